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
    const int MostNetworks = 6, MostNodes = 300, MostArcs = 3000;

    /// <summary>Those of the last solve come first, and among them the integer variables, since they are the routes.</summary>
    public List<Network> Find(IReadOnlySet<string> lastSolved) => [.. program.Symbols.OfType<VariableSymbol>().Where(variable => !variable.IsDefined)
        .OrderBy(variable => lastSolved.Contains(variable.Name) ? 0 : 1)
        .ThenBy(variable => variable.Type is Syntax.VariableType.Binary or Syntax.VariableType.Integer ? 0 : 1)
        .Select(Draw).OfType<Network>().Take(MostNetworks)];

    static SetSymbol? RootAt(Symbol symbol, int position)
    {
        var set = symbol.Domain!.SetAt(position);
        while (set?.Parent is { } parent)
            set = parent;
        return set;
    }

    Network? Draw(VariableSymbol variable)
    {
        int[] positions = [.. Enumerable.Range(0, variable.Arity)];
        if (positions.GroupBy(position => RootAt(variable, position)).FirstOrDefault(same => same.Key is not null && same.Count() >= 2) is not { } ends)
            return null;
        var (tail, head, levels) = (ends.First(), ends.ElementAt(1), store[variable].Levels);
        // The first other index is the vehicle. Any further ones, such as products, are summed.
        int vehicle = positions.FirstOrDefault(position => position != tail && position != head, -1);
        TupleTable nodes = new(1), groups = new(1);
        ValueTable arcs = new(3);
        foreach (int entry in store[variable].Domain.InOrder(levels.Keys, entry => levels[entry] != 0 && levels.Keys.Tuples[entry] is var key && key[tail] != key[head]))
        {
            var key = levels.Keys.Tuples[entry];
            arcs[arcs.Keys.Add([nodes.Add([key[tail]]), nodes.Add([key[head]]), groups.Add([vehicle < 0 ? 0 : key[vehicle]])])] += levels[entry];
        }
        if (arcs.Keys.Count is 0 or > MostArcs || nodes.Count > MostNodes)
            return null;
        int[] labels = [.. Enumerable.Range(0, nodes.Count).Select(node => nodes.Tuples.Label(node, 0))];
        return new Network(variable.Name, store.Labels.Texts(labels), [.. Enumerable.Range(0, groups.Count).Select(group => store.Labels.Text(groups.Tuples.Label(group, 0)))],
            [.. Enumerable.Range(0, arcs.Keys.Count).Select(arc => new NetworkArc(arcs.Keys.Tuples.Label(arc, 0), arcs.Keys.Tuples.Label(arc, 1), arcs.Keys.Tuples.Label(arc, 2), arcs[arc]))])
        {
            Placement = Place(labels),
        };
    }

    /// <summary>By what <c>option layout</c> names, else by the table that has the most distances between the nodes, else on a circle.</summary>
    (Complex[], string) Place(int[] labels)
    {
        try
        {
            var named = program.Layout.Where(parameter => Covers(parameter, 0, labels)).ToList();
            if (named.FindAll(parameter => parameter.Arity == 1) is [var x, var y, ..])
                return (Points(labels, label => Value(x, label), label => Value(y, label)), $"placed by {x.Name} and {y.Name}");
            if (named.Find(parameter => parameter.Arity == 2 && !IsSquare(parameter, labels)) is { } places && Axes(places) is [var across, var up, ..])
                return (Points(labels, label => Value(places, label, across), label => Value(places, label, up)), $"placed by {places.Name}");
            var (table, distances) = (named.Count > 0 ? named : program.Symbols.OfType<ParameterSymbol>())
                .Where(parameter => IsSquare(parameter, labels))
                .Select(parameter => (Table: parameter, Distances: Distances(store[parameter].Table, labels)))
                .OrderByDescending(candidate => candidate.Distances.Cast<double>().Count(distance => distance > 0)).FirstOrDefault();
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
        parameter is { Arity: 2, ValueKind: ValueKind.Number } && RootAt(parameter, 0) is { } set && RootAt(parameter, 1) == set && Covers(parameter, 0, labels);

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
        var (tuples, position) = places.Domain!.SetAt(1) is { } axes ? (store[axes].Members.Tuples, 0) : (store[places].Table.Keys.Tuples, 1);
        return [.. Enumerable.Range(0, tuples.Count).Select(entry => tuples.Label(entry, position)).Distinct()];
    }
}
