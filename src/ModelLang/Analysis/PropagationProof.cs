using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Analysis;

/// <summary>
/// Looks for a chain of implied bounds that ends in a contradiction. It takes a few passes over the matrix, however large that is.
/// </summary>
static class PropagationProof
{
    /// <summary>The rows of the chain, or null if there is none.</summary>
    public static SortedSet<int>? Find(Problem plain, ColumnIndex index, bool rounding)
    {
        var bounds = new Interval[plain.ColumnCount];
        bool[] whole = new bool[plain.ColumnCount];
        for (int column = 0; column < bounds.Length; column++)
            (bounds[column], whole[column]) = (plain.BoundsOf(column), rounding && plain.IsInteger(column));
        List<(int Row, int Column, bool Upper)> trail = [];
        var propagation = new BoundPropagation(plain, index, bounds, whole) { Trail = trail };
        propagation.Run();
        if (!propagation.FoundContradiction)
            return null;

        HashSet<(int Column, bool Upper)> wanted = [(trail[^1].Column, false), (trail[^1].Column, true)];
        SortedSet<int> rows = [];
        foreach (var (row, column, upper) in Enumerable.Reverse(trail).Where(step => wanted.Remove((step.Column, step.Upper))))
        {
            rows.Add(row);
            var form = plain.FormOf(row);
            bool positive = form.Values[Array.IndexOf(form.Columns, column)] > 0;
            // An upper bound rests on the lower bounds of the terms of like sign, and on the upper bounds of the others.
            wanted.UnionWith(form.Columns.Zip(form.Values).Where(term => term.First != column)
                .Select(term => (term.First, upper != (term.Second > 0 == positive))));
        }
        return rows;
    }
}
