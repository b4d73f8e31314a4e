using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Routing.Recognition;

/// <summary>
/// Recognises routes in a generated problem. Arcs are routes if each vehicle leaves every customer that it enters, and something keeps
/// them from circling away from the depot: a circuit, or a value that accumulates.
/// </summary>
static class RouteReader
{
    const int LeastCustomers = 4,
        MostGuesses = 6;

    /// <summary>
    /// The search keeps a table of all pairs of nodes for each vehicle, which a sparse network of many nodes would not repay.
    /// </summary>
    const long MostPairs = 20_000_000;

    /// <summary>Null if the problem has none.</summary>
    public static RouteModel? Read(Problem written)
    {
        if (!ArcFinder.MayHaveRoutes(written))
            return null;
        var problem = SwitchedRows.AsImplications(Lowering.Of(written).Problem);
        problem = WithMaximumAsRows(ImpliedBinaries.Stated(problem));
        foreach (var guess in ArcFinder.Guesses(problem).Take(MostGuesses))
        {
            if ((Read(problem, guess) ?? ReadOpen(problem, guess)) is { } routes)
                return routes.IsComplete ? routes : WithOtherReadings(routes, problem, guess);
        }
        return ChainFinder.Guess(problem) is { } chain && chain.Arcs.All(arc => arc.Column < written.ColumnCount)
            ? Read(problem, chain)
            : null;
    }

    /// <summary>An objective that is the largest of some sums is at least each of them.</summary>
    static Problem WithMaximumAsRows(Problem problem)
    {
        var maxima = problem.Definitions.FindAll(each => each.Kind == DefinitionKind.Max && problem.Cost[each.Column] != 0);
        if (maxima is not [var maximum])
            return problem;
        var stated = problem.Copy();
        foreach (var operand in maximum.Operands)
            stated.AddRow(problem.ColumnNames[maximum.Column], LinearForm.Of(maximum.Column) - operand, Interval.AtLeast(0));
        return stated;
    }

    static RouteModel WithOtherReadings(RouteModel routes, Problem problem, ArcSet guess)
    {
        routes = routes with { ReadStrictly = () => ReadStrictly(problem, guess) };
        if (problem.Sense * problem.ObjectiveForm() is not { Columns: [var worst], Values: [> 0] } || !IsMaximum(problem, worst))
            return routes;
        return routes with { ReadBelow = (levels, share) => worst < levels.Length ? ReadHeld(levels[worst] * (1 - share)) : null };

        RouteModel? ReadHeld(double level)
        {
            var held = problem.Copy();
            held.ColumnLower[worst] = held.ColumnUpper[worst] = problem.IsInteger(worst) ? Math.Floor(level) : level;
            return Read(held, guess) ?? ReadOpen(held, guess);
        }
    }

    /// <summary>Whether a column is only held by inequalities, and by several. An objective variable has one row, or an equality.</summary>
    static bool IsMaximum(Problem problem, int column)
    {
        var rows = Enumerable.Range(0, problem.RowCount).Where(row => problem.ColumnsOf(row).Contains(column)).ToList();
        return rows.Count > 1 && rows.TrueForAll(row => problem.RowLower[row] < problem.RowUpper[row]);
    }

    /// <summary>A penalty is a continuous column that starts at zero and has a cost. Null if there is none.</summary>
    static RouteModel? ReadStrictly(Problem problem, ArcSet guess)
    {
        int[] penalties = [.. Enumerable.Range(0, problem.ColumnCount).Where(IsPenalty)];
        if (penalties.Length == 0)
            return null;
        var strict = problem.Copy();
        foreach (int column in penalties)
            strict.ColumnUpper[column] = 0;
        return Read(strict, guess) ?? ReadOpen(strict, guess);

        bool IsPenalty(int column) =>
            !problem.IsInteger(column) && problem.ColumnLower[column] == 0 && problem.Sense * problem.Cost[column] > 0;
    }

    static RouteModel? ReadOpen(Problem problem, ArcSet guess)
    {
        if (OpenEnds.Closed(problem, guess) is not var (closed, arcs) || Read(closed, arcs) is not { } routes)
            return null;
        return routes with { Arcs = Array.FindAll(routes.Arcs, arc => arc.Column < problem.ColumnCount), AreOpen = true };
    }

    static RouteModel? Read(Problem problem, ArcSet guess)
    {
        if (
            guess.Nodes <= LeastCustomers
            || (long)guess.Nodes * guess.Nodes * guess.Vehicles > MostPairs
            || !HasDegreeRows(problem, guess)
        )
            return null;
        if (AroundDepot(WaitingTimes.AsStarts(problem), guess) is not { Arcs.Nodes: > LeastCustomers } rules)
            return null;
        var degrees = new Degrees(rules);
        bool areRoutes =
            Enumerable.Range(1, rules.Arcs.Nodes - 1).All(degrees.IsBalanced)
            && rules.Arcs.Arcs.Any(arc => arc.Tail == 0)
            && rules.Arcs.Arcs.Any(arc => arc.Head == 0);
        string name = problem.Families[problem.ColumnNames[guess.Arcs[0].Column].Family].Name;
        return areRoutes ? new RouteAssembly(rules, degrees).Model(name) : null;
    }

    /// <summary>The rules with the depot as node 0, or null if there is none.</summary>
    static Rules? AroundDepot(Problem problem, ArcSet guess)
    {
        // A node that no arc enters and one that no arc leaves are the depot's start and end, which spares reading the rules twice.
        var nodes = Enumerable.Range(0, guess.Nodes);
        int[] starts = [.. nodes.Except(guess.Arcs.Select(arc => arc.Head))],
            ends = [.. nodes.Except(guess.Arcs.Select(arc => arc.Tail))];
        if (starts.Length == 1 && ends.Length == 1)
        {
            var merged = new Rules(problem, guess.WithDepot([starts[0], ends[0]]));
            return Accumulates(merged, Through(merged, new(merged)).Nodes) ? merged : null;
        }
        var rules = new Rules(problem, guess);
        int[] depots = Depots(rules);
        if (depots.Length != 1)
            return depots.Length == 0 ? null : new(problem, rules.Arcs.WithDepot(depots));
        rules.Renumber(rules.Arcs.WithDepot(depots));
        return rules;
    }

    /// <summary>The nodes that something accumulates through, and the arcs that it passes along.</summary>
    static (HashSet<int> Nodes, List<Arc> Arcs) Through(Rules rules, Degrees degrees)
    {
        var linked = new Accumulation(rules, degrees).LinkedArcs.ToList();
        var through = linked.Select(arc => arc.Head).Intersect(linked.Select(arc => arc.Tail)).ToHashSet();
        through.UnionWith(new CarriedLoads(rules, degrees).Customers());
        return (through, linked);
    }

    static bool Accumulates(Rules rules, HashSet<int> through) =>
        rules.Arcs.AreCircuits || 2 * through.Count >= rules.Arcs.Nodes - 1;

    /// <summary>A quick test of a guess: most nodes have an equality that is mostly of their arcs.</summary>
    static bool HasDegreeRows(Problem problem, ArcSet guess)
    {
        int count = 0;
        for (int row = 0; row < problem.RowCount && !guess.AreCircuits; row++)
        {
            var columns = problem.ColumnsOf(row);
            count +=
                problem.RowLower[row] == problem.RowUpper[row]
                && columns.Length > 0
                && guess.Has(columns[columns.Length / 2])
                    ? 1
                    : 0;
        }
        return guess.AreCircuits || 2 * count >= guess.Nodes;
    }

    /// <summary>
    /// A depot is a node that nothing accumulates through. If it may be visited only once, as on one tour, there is just one.
    /// </summary>
    static int[] Depots(Rules rules)
    {
        var degrees = new Degrees(rules);
        int[] nodes = [.. Enumerable.Range(0, rules.Arcs.Nodes)];
        if (2 * nodes.Count(degrees.IsBalanced) < nodes.Length)
            return [];
        var (through, linked) = Through(rules, degrees);
        if (!Accumulates(rules, through))
            return [];
        int[] ends = [.. nodes.Where(node => !through.Contains(node))];
        int[] unlike = [.. ends.Where(node => !degrees.IsBalanced(node) || degrees.Visits(node).Upper > 1)];
        if (unlike.Length > 0 && 2 * unlike.Length <= nodes.Length)
            return unlike;
        var links = linked.SelectMany(arc => new[] { arc.Tail, arc.Head }).CountBy(node => node).ToDictionary();
        return [.. ends.OrderBy(links.GetValueOrDefault).ThenByDescending(node => degrees.Visits(node).Lower).Take(1)];
    }
}
