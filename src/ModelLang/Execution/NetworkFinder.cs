using System.Numerics;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Reports.Page;

namespace ModelLang.Execution;

/// <summary>Finds the variables that have two indices over one set, and where the model's data puts that set's members.</summary>
sealed class NetworkFinder(BoundProgram program, Store store)
{
    const int MostNetworks = 6,
        MostNodes = 300,
        MostArcs = 3000;

    /// <summary>
    /// Those of the last solve come first, and among them the integer variables, since they are the routes. Routes that differ by
    /// variable, and not by an index, share a picture.
    /// </summary>
    public List<Network> Find(IReadOnlySet<string> lastSolved) =>
        [
            .. program
                .Symbols.OfType<VariableSymbol>()
                .Where(variable => !variable.IsDefined && Ends(variable) is not null)
                .OrderBy(variable => !lastSolved.Contains(variable.Name))
                .ThenBy(variable => !IsRoute(variable))
                .GroupBy(variable =>
                    IsRoute(variable) && variable.Arity == 2 && lastSolved.Contains(variable.Name) ? (Symbol)RootAt(variable, 0)! : variable
                )
                .Select(together => Draw([.. together]))
                .OfType<Network>()
                .Take(MostNetworks),
        ];

    static bool IsRoute(VariableSymbol variable) => variable.Type is Syntax.VariableType.Binary or Syntax.VariableType.Integer;

    /// <summary>The first two positions over one set.</summary>
    static int[]? Ends(VariableSymbol variable) =>
        Enumerable
            .Range(0, variable.Arity)
            .GroupBy(position => RootAt(variable, position))
            .FirstOrDefault(same => same.Key is not null && same.Count() >= 2)
            ?.Take(2)
            .ToArray();

    static SetSymbol? RootAt(Symbol symbol, int position)
    {
        var set = symbol.Domain!.SetAt(position);
        while (set?.Parent is { } parent)
            set = parent;
        return set;
    }

    Network? Draw(VariableSymbol[] variables)
    {
        TupleTable nodes = new(1),
            groups = new(1);
        ValueTable arcs = new(3);
        foreach (var variable in variables)
        {
            var (ends, levels) = (Ends(variable)!, store[variable].Levels);
            // The first other index is the vehicle. Any further ones, such as products, are summed.
            int vehicle = Enumerable.Range(0, variable.Arity).Except(ends).FirstOrDefault(-1);
            foreach (int entry in store[variable].Domain.InOrder(levels.Keys, entry => levels[entry] != 0))
            {
                var key = levels.Keys.Tuples[entry];
                int group = vehicle < 0 ? store.Labels.Intern(variable.Name) : key[vehicle];
                if (key[ends[0]] != key[ends[1]])
                    arcs[arcs.Keys.Add([nodes.Add([key[ends[0]]]), nodes.Add([key[ends[1]]]), groups.Add([group])])] += levels[entry];
            }
        }
        if (arcs.Keys.Count is 0 or > MostArcs || nodes.Count > MostNodes)
            return null;
        var found = arcs.Keys.Tuples;
        return new Network(
            string.Join(", ", variables.Select(variable => variable.Name)),
            store.Labels.Texts(nodes.Tuples.Column(0)),
            store.Labels.Texts(groups.Tuples.Column(0)),
            [
                .. Enumerable
                    .Range(0, found.Count)
                    .Select(arc => new NetworkArc(found.Label(arc, 0), found.Label(arc, 1), found.Label(arc, 2), arcs[arc])),
            ]
        )
        {
            Placement = Place(nodes.Tuples.Column(0)),
        };
    }

    /// <summary>
    /// By what <c>option layout</c> names, else by the table that has the most distances between the nodes, else on a circle.
    /// </summary>
    (Complex[], string) Place(int[] labels)
    {
        try
        {
            var named = program.Layout.Where(parameter => Covers(parameter, 0, labels)).ToList();
            if (named.FindAll(parameter => parameter.Arity == 1) is [var x, var y, ..])
                return (Points(labels, label => Value(x, label), label => Value(y, label)), $"placed by {x.Name} and {y.Name}");
            if (
                named.Find(parameter => parameter.Arity == 2 && !IsSquare(parameter, labels)) is { } places
                && Axes(places) is [var across, var up, ..]
            )
                return (
                    Points(labels, label => Value(places, label, across), label => Value(places, label, up)),
                    $"placed by {places.Name}"
                );
            var (table, distances) = (named.Count > 0 ? named : program.Symbols.OfType<ParameterSymbol>())
                .Where(parameter => IsSquare(parameter, labels))
                .Select(parameter => (Table: parameter, Distances: Distances(store[parameter].Table, labels)))
                .OrderByDescending(candidate => candidate.Distances.Cast<double>().Count(distance => distance > 0))
                .FirstOrDefault();
            if (table is not null && labels.Length > 2)
                return (NetworkLayout.ByDistances(distances), $"placed by {table.Name}, not to scale");
        }
        catch (DiagnosticException)
        {
            // A node without a place puts them all on the circle.
        }
        return (NetworkLayout.Circle(labels.Length), "on a circle");
    }

    double Value(ParameterSymbol parameter, params int[] key) => store[parameter].At(key, default);

    bool Covers(ParameterSymbol parameter, int position, int[] labels) =>
        parameter.Domain!.SetAt(position) is not { } set || labels.All(label => store[set].Members.Find(label) >= 0);

    bool IsSquare(ParameterSymbol parameter, int[] labels) =>
        parameter is { Arity: 2, ValueKind: ValueKind.Number }
        && RootAt(parameter, 0) is { } set
        && RootAt(parameter, 1) == set
        && Covers(parameter, 0, labels);

    static Complex[] Points(int[] labels, Func<int, double> x, Func<int, double> y) =>
        Array.ConvertAll(labels, label => new Complex(x(label), y(label)) is var point && Complex.IsFinite(point) ? point : Complex.Zero);

    static double[,] Distances(ValueTable table, int[] labels)
    {
        var distances = new double[labels.Length, labels.Length];
        for (int k = 0; k < distances.Length; k++)
            distances[k / labels.Length, k % labels.Length] = table.At([labels[k / labels.Length], labels[k % labels.Length]]);
        return distances;
    }

    int[] Axes(ParameterSymbol places)
    {
        var (tuples, position) = places.Domain!.SetAt(1) is { } axes
            ? (store[axes].Members.Tuples, 0)
            : (store[places].Table.Keys.Tuples, 1);
        return [.. tuples.Column(position).Distinct()];
    }
}
