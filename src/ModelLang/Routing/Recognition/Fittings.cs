using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>What a few binaries of one vehicle's own allow it to carry, and what using the vehicle costs.</summary>
/// <param name="Vehicle">The vehicle.</param>
/// <param name="Demands">For each rule that the binaries share with the arcs, the demand of each node.</param>
/// <param name="Capacities">For each setting of the binaries that no other beats, the capacity of each such rule.</param>
/// <param name="Cost">The cost of the one binary that says that the vehicle is used.</param>
sealed record Fitting(int Vehicle, double[][] Demands, double[][] Capacities, double Cost);

/// <summary>
/// Finds groups of binaries that concern only one vehicle: a switch that hires it, or which product each compartment takes. A group is
/// small enough to try all its settings.
/// </summary>
sealed class Fittings(Rules rules, VehicleLimits limits)
{
    const int MostBinaries = 40,
        MostTrials = 400_000,
        MostSettings = 3000;

    /// <summary>
    /// Takes a binary that a rule ties to one vehicle's visit to be that visit, as it is when each customer has one vehicle.
    /// </summary>
    public static void AssumeVisits(Rules rules, Degrees degrees)
    {
        var ties = rules
            .All.Where(rule =>
                rule is { IsRead: false, Conditions: [], OnArcs.Columns.Length: > 0, Rest.Columns: [var only] }
                && rules.IsBinary(only)
            )
            .Where(rule =>
                !rule.OnArcs.Values.AsSpan().ContainsAnyExcept(-rule.Rest.Values[0])
                && rule.Sides is { Lower: 0 } or { Upper: 0 }
            )
            .Where(rule => degrees.VisitOf(rule.OnArcs.Columns) is not null)
            .GroupBy(rule => rule.Rest.Columns[0])
            .Where(same => same.Select(rule => degrees.VisitOf(rule.OnArcs.Columns)).Distinct().Count() == 1)
            .ToList();
        if (ties.Count > 0)
            rules.Assume(ties.Select(same => (same.Key, -1 / same.First().Rest.Values[0] * same.First().OnArcs)));
    }

    public List<Fitting> Find()
    {
        var open = rules.All.FindAll(rule => rule is { IsRead: false, Rest.Columns.Length: > 0 });
        var groups = new Partition(open.Select(rule => rule.Rest.Columns.Max()).DefaultIfEmpty().Max() + 1);
        foreach (int[] columns in open.Select(rule => rule.Rest.Columns))
            Array.ForEach(columns, column => groups.Join(column, columns[0]));
        return
        [
            .. open.GroupBy(rule => groups.Find(rule.Rest.Columns[0]))
                .Select(group => Read([.. group]))
                .OfType<Fitting>(),
        ];
    }

    Fitting? Read(List<Rule> group)
    {
        int[] binaries = [.. group.SelectMany(rule => rule.Rest.Columns).Distinct().Take(MostBinaries + 1)];
        if (
            binaries.Length > MostBinaries
            || !binaries.All(rules.IsBinary)
            || group.Exists(rule => rule.Conditions.Length > 0)
        )
            return null;
        var shared = group.FindAll(rule => rule.OnArcs.Columns.Length > 0);
        // Binaries that no arc has to do with can be set whatever the routes are.
        group.ForEach(rule => rule.IsRead = shared.Count == 0);
        if (shared.Select(limits.VehicleOf).Distinct().ToArray() is not [{ } vehicle])
            return null;
        var sides = shared.SelectMany(rule => rule.AsLowerLimits()).ToList();
        var fitting =
            binaries is [var hired] && sides.TrueForAll(side => side.Others.Values[0] > 0)
                ? new(vehicle, [], [[]], Math.Max(0, CostOf(hired)))
                : Compartments(vehicle, binaries, sides, [.. group.Except(shared)]);
        if (fitting is not null)
            group.ForEach(rule => rule.IsRead = true);
        return fitting;
    }

    double CostOf(int column) =>
        rules.Objective.Columns.Zip(rules.Objective.Values).FirstOrDefault(term => term.First == column).Second;

    Fitting? Compartments(
        int vehicle,
        int[] binaries,
        List<(LinearForm OnArcs, LinearForm Others, double Least)> sides,
        List<Rule> own
    )
    {
        double[]?[] demands = [.. sides.Select(side => limits.DemandsOf(vehicle, -side.OnArcs))];
        if (demands.Any(each => each is null || each.Any(demand => demand < 0)))
            return null;
        var settings = new Settings(binaries, own, [.. sides.Select(side => side.Others - side.Least)]);
        if (!settings.TryAll(0))
            return null;
        List<double[]> best = [];
        foreach (double[] capacities in settings.Found.Values.OrderByDescending(each => each.Sum()))
        {
            if (best.Count < MostSettings && !best.Exists(other => Covers(other, capacities)))
                best.Add(capacities);
        }
        return best.Count == 0 ? null : new(vehicle, demands!, [.. best], 0);
    }

    static bool Covers(double[] larger, double[] smaller)
    {
        for (int kind = 0; kind < larger.Length; kind++)
        {
            if (larger[kind] < smaller[kind])
                return false;
        }
        return true;
    }

    /// <summary>Tries the settings of the binaries that keep their own rules, and notes the value of some forms under each.</summary>
    sealed class Settings(int[] binaries, List<Rule> own, LinearForm[] forms)
    {
        readonly double[][] inRules =
        [
            .. binaries.Select(binary => own.Select(rule => WeightOf(rule.Rest, binary)).ToArray()),
        ];
        readonly double[][] inForms =
        [
            .. binaries.Select(binary => forms.Select(form => WeightOf(form, binary)).ToArray()),
        ];
        readonly Interval[] reach =
        [
            .. own.Select(rule => rule.Rest.Values.Aggregate(default(Interval), (sum, value) => sum + value * Open)),
        ];
        readonly double[] values = [.. forms.Select(form => form.Constant)];
        int trials;

        /// <summary>By a hash of the values: a collision only loses a setting.</summary>
        public Dictionary<long, double[]> Found { get; } = [];

        static Interval Open => new(0, 1);

        /// <summary>False if there are too many.</summary>
        public bool TryAll(int next)
        {
            if (next == binaries.Length)
            {
                long hash = values.Aggregate(
                    0L,
                    (sum, value) => (sum ^ (sum >>> 29) ^ BitConverter.DoubleToInt64Bits(value)) * 1099511628211
                );
                if (!Found.ContainsKey(hash))
                    Found[hash] = [.. values];
                return true;
            }
            foreach (int level in (ReadOnlySpan<int>)[1, 0])
            {
                bool holds = Shift(next, level, 1);
                if (++trials > MostTrials || (holds && !TryAll(next + 1)))
                    return false;
                Shift(next, level, -1);
            }
            return true;
        }

        static double WeightOf(LinearForm form, int column) =>
            form.Columns.Contains(column) ? form.Values[form.Columns.IndexOf(column)] : 0;

        /// <summary>Sets a binary, or with the direction -1 opens it again. False if a rule can no longer hold.</summary>
        bool Shift(int binary, int level, int direction)
        {
            for (int form = 0; form < values.Length; form++)
                values[form] += direction * level * inForms[binary][form];
            bool holds = true;
            for (int rule = 0; rule < reach.Length; rule++)
            {
                double weight = inRules[binary][rule];
                var open = weight * Open;
                reach[rule] += new Interval(
                    direction * (level * weight - open.Lower),
                    direction * (level * weight - open.Upper)
                );
                holds &=
                    reach[rule].Lower <= own[rule].Sides.Upper + 1e-9
                    && reach[rule].Upper >= own[rule].Sides.Lower - 1e-9;
            }
            return holds;
        }
    }
}
