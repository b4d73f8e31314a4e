using System.Runtime.InteropServices;
using ModelLang.Problems;

namespace ModelLang.Routing.Recognition;

/// <summary>Guesses at the arcs in a problem, from its circuits and from variables that have two indices over the same labels.</summary>
static class ArcFinder
{
    const int LeastNodes = 4;

    enum Seen : byte
    {
        Never,
        InLimit,
        InEquality,
        Twice,
    }

    /// <summary>
    /// A quick test that most problems fail. Routes need a circuit, or else integers that each lie in two rows of ones, one of them
    /// an equality, as an arc does at its two ends; and other columns that can accumulate.
    /// </summary>
    public static bool MayHaveRoutes(Problem problem)
    {
        if (problem.Circuits.Count > 0 || !problem.HasIntegers)
            return problem.Circuits.Count > 0;
        ReadOnlySpan<double> lower = problem.RowLower.Span,
            upper = problem.RowUpper.Span;
        if (!HasColumnsToAccumulate(problem) || !HasRowsForArcs(problem))
            return false;
        var seen = new Seen[problem.ColumnCount];
        int inTwo = 0;
        for (int row = 0; row < lower.Length && inTwo < 2 * LeastNodes; row++)
        {
            bool isEquality = lower[row] == upper[row];
            bool hasUnitSide = Math.Abs(lower[row]) <= 1 || Math.Abs(upper[row]) <= 1;
            if (!hasUnitSide || !IsOfOnes(problem, row, leastTerms: isEquality ? 1 : LeastNodes - 1))
                continue;
            foreach (int column in problem.ColumnsOf(row))
            {
                var before = seen[column];
                bool isSecond = before == Seen.InEquality || (before == Seen.InLimit && isEquality);
                inTwo += isSecond && IsCount(problem, column) ? 1 : 0;
                seen[column] = isSecond || before == Seen.Twice ? Seen.Twice : isEquality ? Seen.InEquality : Seen.InLimit;
            }
        }
        return inTwo >= LeastNodes;
    }

    /// <summary>A binary that a script has fixed may have become continuous.</summary>
    public static bool IsBinary(Problem problem, int column) =>
        problem.ColumnLower[column] >= 0
        && problem.ColumnUpper[column] <= 1
        && (problem.Kinds[column] == ColumnKind.Integer || problem.BoundsOf(column) is (0, 0) or (1, 1));

    public static IEnumerable<ArcSet> Guesses(Problem problem)
    {
        if (OfCircuits(problem) is { } circuits)
            yield return circuits;
        var families = Enumerable
            .Range(0, problem.ColumnCount)
            .Where(column => IsBinary(problem, column) && problem.TupleOf(problem.ColumnNames[column]).Length >= 2)
            .GroupBy(column => problem.ColumnNames[column].Family)
            .Where(family => !problem.Families[family.Key].IsHelper)
            .Select(family => family.ToArray())
            .ToList();
        foreach (int[] columns in families)
        {
            foreach (var (tail, head) in Ends(problem, columns))
                yield return OfLabels(problem, columns, tail, head, families);
        }
    }

    /// <summary>
    /// What accumulates takes a row or a product for most pairs of nodes. So a variable of two indices with many times more entries than
    /// that, as in a large assignment, has no arcs. Any other integer variable may.
    /// </summary>
    static bool HasRowsForArcs(Problem problem)
    {
        const int MostArcsToARow = 8;
        long most = MostArcsToARow * ((long)problem.RowCount + problem.Definitions.Count);
        var kinds = problem.Kinds.Span;
        if (MemoryMarshal.AsBytes(kinds).Count((byte)ColumnKind.Integer) <= most)
            return true;
        int[] counts = new int[problem.Families.Count];
        var names = problem.ColumnNames.Span;
        for (int column = 0; column < names.Length; column++)
            counts[names[column].Family] += kinds[column] == ColumnKind.Integer ? 1 : 0;
        return counts.Index().Any(family => family.Item > 0 && (problem.Families[family.Index].Tuples.Arity != 2 || family.Item <= most));
    }

    static bool HasColumnsToAccumulate(Problem problem)
    {
        var upper = problem.ColumnUpper.Span;
        var kinds = problem.Kinds.Span;
        int count = 0;
        for (int column = 0; column < upper.Length && count < LeastNodes - 1; column++)
            count += kinds[column] != ColumnKind.Integer || upper[column] > 1 ? 1 : 0;
        return count == LeastNodes - 1;
    }

    static bool IsCount(Problem problem, int column) =>
        (problem.Kinds[column] == ColumnKind.Integer && problem.ColumnLower[column] >= 0) || IsBinary(problem, column);

    static bool IsOfOnes(Problem problem, int row, int leastTerms)
    {
        var columns = problem.ColumnsOf(row);
        return columns.Length >= leastTerms
            && IsCount(problem, columns[columns.Length / 2])
            && !problem.ValuesOf(row).ContainsAnyExcept(1.0, -1.0);
    }

    static ArcSet? OfCircuits(Problem problem)
    {
        Dictionary<int, int> nodes = [];
        List<Arc> arcs = [];
        foreach (var (vehicle, circuit) in problem.Circuits.Index())
        {
            foreach (var (tail, head, chosen) in circuit.Arcs.Where(arc => arc.Tail != arc.Head))
            {
                if (chosen is not { Columns: [var column], Values: [1], Constant: 0 } || !IsBinary(problem, column))
                    return null;
                arcs.Add(new(column, Number(nodes, circuit.Nodes[tail]), Number(nodes, circuit.Nodes[head]), vehicle));
            }
        }
        bool isSound = nodes.Count >= LeastNodes && arcs.DistinctBy(arc => arc.Column).Count() == arcs.Count;
        return isSound
            ? new([.. arcs], nodes.Count, problem.Circuits.Count, problem.ColumnCount) { AreCircuits = true }
            : null;
    }

    /// <summary>
    /// Pairs of positions that have nearly the same labels, the largest sets first. A depot may be in one of the two only.
    /// </summary>
    static IEnumerable<(int Tail, int Head)> Ends(Problem problem, int[] columns)
    {
        int arity = problem.TupleOf(problem.ColumnNames[columns[0]]).Length;
        var labels = Enumerable
            .Range(0, arity)
            .Select(position =>
                columns.Select(column => problem.TupleOf(problem.ColumnNames[column])[position]).ToHashSet()
            )
            .ToArray();
        return from tail in Enumerable.Range(0, arity)
               from head in Enumerable.Range(tail + 1, arity - tail - 1)
               let shared = labels[tail].Count(labels[head].Contains)
               where shared >= LeastNodes - 1 && shared >= 0.75 * Math.Max(labels[tail].Count, labels[head].Count)
               orderby shared descending
               select (tail, head);
    }

    /// <summary>The labels in the other positions tell the vehicles apart.</summary>
    static ArcSet OfLabels(Problem problem, int[] columns, int tailAt, int headAt, List<int[]> families)
    {
        Dictionary<int, int> nodes = [];
        Dictionary<long, int> vehicles = [];
        List<Arc> arcs = [];
        foreach (int column in columns)
        {
            var tuple = problem.TupleOf(problem.ColumnNames[column]);
            long vehicle = 0;
            for (int position = 0; position < tuple.Length; position++)
                vehicle = position == tailAt || position == headAt ? vehicle : vehicle * int.MaxValue + tuple[position];
            if (tuple[tailAt] != tuple[headAt])
                arcs.Add(
                    new(column, Number(nodes, tuple[tailAt]), Number(nodes, tuple[headAt]), Number(vehicles, vehicle))
                );
        }
        var others = families.Where(family => family != columns).SelectMany(family => Between(problem, family, nodes));
        return new([.. arcs], nodes.Count, vehicles.Count, problem.ColumnCount) { Others = [.. others] };
    }

    static IEnumerable<Arc> Between(Problem problem, int[] columns, Dictionary<int, int> nodes)
    {
        if (columns.Length < 2 * nodes.Count)
            yield break;
        foreach (var (tailAt, headAt) in Ends(problem, columns).Take(1))
        {
            foreach (int column in columns)
            {
                int[] tuple = problem.TupleOf(problem.ColumnNames[column]).ToArray();
                if (nodes.TryGetValue(tuple[tailAt], out int tail) && nodes.TryGetValue(tuple[headAt], out int head))
                    yield return new(column, tail, head, 0);
            }
        }
    }

    public static int Number<T>(Dictionary<T, int> numbers, T key)
        where T : notnull => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];
}
