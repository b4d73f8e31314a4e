using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>Undoes what writers do because a format cannot say a thing, so that one problem reads the same from any file.</summary>
static class Workarounds
{
    public static MatrixFile Undo(MatrixFile file)
    {
        if (file.FindColumn(MatrixLayout.One) is { } one && file.Columns[one].Bounds == Interval.Exactly(1))
        {
            file.Constant += Take(file.Objective, one);
            file.Rows.ForEach(row => row.Sides -= Take(row, one));
        }
        foreach (var row in file.Rows.Append(file.Objective))
            MergeTerms(row.Terms);
        JoinSlackRanges(file);
        JoinSplitRanges(file.Rows);
        file.Rows.RemoveAll(row => row.Sides == Interval.All || (row.Terms.Count == 0 && row.Products is null && row.Sides.Contains(0)));
        return file;
    }

    /// <summary>Whether a column only served to write the file, and is in no row once that is undone.</summary>
    public static bool IsSpent(FileColumn column) =>
        (column.Name == MatrixLayout.One && column.Bounds == Interval.Exactly(1)) || IsSlack(column);

    static bool IsSlack(FileColumn column) => column.Name.StartsWith("~r_", StringComparison.Ordinal);

    static double Take(FileRow row, int column)
    {
        double total = 0;
        for (int term = row.Terms.Count - 1; term >= 0; term--)
        {
            if (row.Terms[term].Column != column)
                continue;
            total += row.Terms[term].Value;
            row.Terms.RemoveAt(term);
        }
        return total;
    }

    static void MergeTerms(List<(int Column, double Value)> terms)
    {
        terms.Sort();
        for (int term = 1; term < terms.Count; term++)
        {
            if (terms[term].Column == terms[term - 1].Column)
                (terms[term - 1], terms[term]) = ((0, 0), (terms[term].Column, terms[term].Value + terms[term - 1].Value));
        }
        terms.RemoveAll(term => term.Value == 0);
    }

    /// <summary>GLPK writes a range as an equality less a bounded column named <c>~r_1</c>.</summary>
    static void JoinSlackRanges(MatrixFile file)
    {
        foreach (var row in file.Rows)
        {
            if (row.Terms is [.., var (slack, value)] && IsSlack(file.Columns[slack]))
            {
                row.Terms.RemoveAt(row.Terms.Count - 1);
                row.Sides += -value * file.Columns[slack].Bounds;
            }
        }
    }

    /// <summary>We write a range as <c>band.lo(i)</c> and <c>band.up(i)</c>. The second is left free, to be removed.</summary>
    static void JoinSplitRanges(List<FileRow> rows)
    {
        Dictionary<string, FileRow> uppers = [];
        foreach (var row in rows)
        {
            if (double.IsNegativeInfinity(row.Sides.Lower) && Without(row.Name, MatrixLayout.UpperSide) is { } name)
                uppers[name] = row;
        }
        foreach (var row in rows.Where(row => uppers.Count > 0 && double.IsPositiveInfinity(row.Sides.Upper)))
        {
            if (Without(row.Name, MatrixLayout.LowerSide) is { } name && uppers.TryGetValue(name, out var upper)
                && upper.Terms.SequenceEqual(row.Terms) && upper.OnlyIf == row.OnlyIf
                    && (upper.Products ?? []).SequenceEqual(row.Products ?? []))
                (row.Name, row.Sides, upper.Sides) = (name, row.Sides.Intersect(upper.Sides), Interval.All);
        }
    }

    static string? Without(string name, string suffix)
    {
        int end = name.IndexOf('(', StringComparison.Ordinal) is >= 0 and var open ? open : name.Length;
        return name.AsSpan(0, end).EndsWith(suffix, StringComparison.Ordinal) ? name.Remove(end - suffix.Length, suffix.Length) : null;
    }
}
