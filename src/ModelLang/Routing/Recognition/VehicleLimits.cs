using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>Reads the rules that limit a sum over one vehicle's arcs: its capacity, or the length of its route.</summary>
sealed class VehicleLimits(Rules rules, Degrees degrees)
{
    /// <summary>For each vehicle, its arcs.</summary>
    readonly Arc[][] arcs =
    [
        .. Enumerable
            .Range(0, rules.Arcs.Vehicles)
            .Select(vehicle => Array.FindAll(rules.Arcs.Arcs, arc => arc.Vehicle == vehicle)),
    ];

    public List<(int Vehicle, Load Load)> Loads { get; } = [];

    public List<(int Vehicle, Resource Resource)> Lengths { get; } = [];

    public Arc[] ArcsOf(int vehicle) => arcs[vehicle];

    /// <summary>Reads the rules that nothing else has. Any other column in one counts as far as its bounds let it help.</summary>
    public void Read()
    {
        foreach (var rule in rules.All.Where(rule => rule is { IsRead: false, Conditions: [] }))
        {
            if (VehicleOf(rule) is not { } vehicle)
                continue;
            bool hasLowerSide = false,
                found = false;
            foreach (var (onArcs, rest, least) in rule.AsLowerLimits())
            {
                double most = rules.RangeOf(rest).Upper - least;
                if (onArcs.Values.All(value => value < 0) && most > 0 && double.IsFinite(most))
                    found = Add(vehicle, -onArcs, most);
                else
                    hasLowerSide |= rules.RangeOf(onArcs).Lower + rules.RangeOf(rest).Lower < least;
            }
            rule.IsRead = found && rule.IsPure && !hasLowerSide;
        }
    }

    /// <summary>The one vehicle whose arcs a rule is about. With no index for vehicles, that needs there to be only one route.</summary>
    public int? VehicleOf(Rule rule)
    {
        int[] columns = rule.OnArcs.Columns;
        if (columns.Length == 0)
            return null;
        int vehicle = rules.Arcs[columns[0]].Vehicle;
        bool isOneRoute = rules.Arcs.Vehicles > 1 || degrees.Visits(0).Upper <= 1;
        return isOneRoute && columns.All(column => rules.Arcs[column].Vehicle == vehicle) ? vehicle : null;
    }

    /// <summary>Each node's demand, if the form weighs all of a vehicle's arcs into a node alike, or all those out of it.</summary>
    public double[]? DemandsOf(int vehicle, LinearForm form)
    {
        var weights = form.Columns.Zip(form.Values).ToDictionary();
        return By(arc => arc.Head) ?? By(arc => arc.Tail);

        double[]? By(Func<Arc, int> end)
        {
            double[] demands = new double[rules.Arcs.Nodes];
            foreach (int column in form.Columns)
                demands[end(rules.Arcs[column])] = weights[column];
            return
                demands[0] == 0 && arcs[vehicle].All(arc => weights.GetValueOrDefault(arc.Column) == demands[end(arc)])
                ? demands
                : null;
        }
    }

    /// <summary>A short form is left to be a side row, which costs the search less.</summary>
    bool Add(int vehicle, LinearForm form, double most)
    {
        if (form.Columns.Length < rules.Arcs.Nodes)
            return false;
        if (DemandsOf(vehicle, form) is { } demands)
        {
            Loads.Add((vehicle, new(demands, most)));
            return true;
        }
        var length = new Resource(rules.Arcs.Nodes);
        Array.Clear(length.Steps);
        foreach (var (column, value) in form.Columns.Zip(form.Values))
            length.Step(rules.Arcs[column].Tail, rules.Arcs[column].Head) = value;
        for (int node = 1; node < length.Nodes; node++)
        {
            (length.Earliest[node], length.Latest[node]) = (0, most);
            length.Step(node, 0) -= most;
        }
        Lengths.Add((vehicle, length));
        return true;
    }
}
