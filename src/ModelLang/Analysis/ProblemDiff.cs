using ModelLang.Formats.Matrix;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Analysis;

enum DifferenceKind { Sense, Constant, Cost, Row, Sides, Coefficient, Column, Bounds, Type }

/// <summary>One thing that two problems say differently.</summary>
/// <param name="Kind">What differs. A row or column differs by being in one problem only.</param>
/// <param name="Name">The row or column as a model spells it, or empty for the objective.</param>
/// <param name="Column">For a cost or a coefficient, its column; else empty.</param>
/// <param name="Left">What the first problem says, or null if it lacks the row or column.</param>
/// <param name="Right">The same for the second.</param>
sealed record Difference(DifferenceKind Kind, string Name, string Column, string? Left, string? Right)
{
    /// <summary>The equation or variable.</summary>
    public string Symbol => Name.AsSpan().IndexOfAny('(', '[') is > 0 and var open ? Name[..open] : Name;
}

/// <summary>
/// Compares two problems by the names of their rows and columns. Order does not count, nor the name of the objective, nor which side of
/// a row its terms are on, nor a column that nothing uses.
/// </summary>
sealed class ProblemDiff
{
    /// <summary>Other tools may print only nine digits, and the order of a sum changes the last few.</summary>
    const double Tolerance = 5e-9;

    readonly MatrixFile left, right;
    readonly int?[] rightColumns;
    readonly List<Difference> differences = [];

    ProblemDiff(MatrixFile left, MatrixFile right)
    {
        (this.left, this.right) = (left, right);
        rightColumns = Match([.. left.Columns.Select(column => column.Name)], [.. right.Columns.Select(column => column.Name)]);
        CompareObjectives();
        CompareRows();
        CompareColumns();
    }

    public static IReadOnlyList<Difference> Between(MatrixFile left, MatrixFile right) => new ProblemDiff(left, right).differences;

    /// <summary>Names match exactly or, failing that, apart from escapes, case, quotes and the shape of brackets.</summary>
    static int?[] Match(string[] leftNames, string[] rightNames)
    {
        int?[] partners = new int?[leftNames.Length];
        bool[] taken = new bool[rightNames.Length];
        foreach (var key in new Func<string, string>[] { name => name, Loosely })
        {
            Dictionary<string, int> free = [];
            foreach (int index in Enumerable.Range(0, rightNames.Length).Where(index => !taken[index]))
                free.TryAdd(key(rightNames[index]), index);
            for (int index = 0; index < leftNames.Length; index++)
            {
                if (partners[index] is null && free.Remove(key(leftNames[index]), out int partner))
                    (partners[index], taken[partner]) = (partner, true);
            }
        }
        return partners;
    }

    static string Loosely(string name) =>
        NameEscape.Readable(name).Replace('[', '(').Replace(']', ')').Replace("'", "", StringComparison.Ordinal).ToUpperInvariant();

    static bool Same(double first, double second) => first == second
        || (Math.Abs(first - second) <= Tolerance * Math.Min(Math.Abs(first), Math.Abs(second))
            && !(double.IsInteger(first) && double.IsInteger(second)));

    static bool Same(Interval first, Interval second) => Same(first.Lower, second.Lower) && Same(first.Upper, second.Upper);

    static IEnumerable<int> Unmatched(int?[] partners, int count) => Enumerable.Range(0, count).Except(partners.OfType<int>());

    static bool[] Used(MatrixFile file)
    {
        bool[] used = new bool[file.Columns.Count];
        foreach (var (column, _) in file.Rows.Append(file.Objective).SelectMany(row => row.Terms))
            used[column] = true;
        foreach (var (one, other) in file.Rows.Append(file.Objective).SelectMany(row => (row.Products ?? []).Keys))
            used[one] = used[other] = true;
        return used;
    }

    void Add(DifferenceKind kind, string name, string? inLeft, string? inRight, string column = "") =>
        differences.Add(new(kind, NameEscape.Readable(name), NameEscape.Readable(column), inLeft, inRight));

    void CompareObjectives()
    {
        if (left.Maximize != right.Maximize
            && new[] { left.Objective, right.Objective }.Any(row => row.Terms.Count > 0 || row.Products is not null))
            Add(DifferenceKind.Sense, "", DiffText.Sense(left.Maximize), DiffText.Sense(right.Maximize));
        if (!Same(left.Constant, right.Constant))
            Add(DifferenceKind.Constant, "", Numbers.Exact(left.Constant), Numbers.Exact(right.Constant));
        foreach (var (column, inLeft, inRight) in DifferentTerms(left.Objective, right.Objective, 1))
            Add(DifferenceKind.Cost, "", Numbers.Exact(inLeft), Numbers.Exact(inRight), column);
    }

    void CompareRows()
    {
        int?[] partners = Match([.. left.Rows.Select(row => row.Name)], [.. right.Rows.Select(row => row.Name)]);
        foreach (var (row, partner) in left.Rows.Zip(partners))
        {
            if (partner is { } index)
                Compare(row, right.Rows[index]);
            else
                Add(DifferenceKind.Row, row.Name, DiffText.Limits(row.Sides), null);
        }
        foreach (var row in Unmatched(partners, right.Rows.Count).Select(index => right.Rows[index]))
            Add(DifferenceKind.Row, row.Name, null, DiffText.Limits(row.Sides));
    }

    void Compare(FileRow row, FileRow other)
    {
        var (terms, sides) = (DifferentTerms(row, other, 1), other.Sides);
        int count = terms.Count + (Same(row.Sides, sides) ? 0 : 1);
        if (count > 0 && DifferentTerms(row, other, -1) is var turned && turned.Count + (Same(row.Sides, -1 * sides) ? 0 : 1) < count
            && (turned.Count == 0 || turned.Count + 1 < terms.Count))
            (terms, sides) = (turned, -1 * sides);
        if (!Same(row.Sides, sides))
            Add(DifferenceKind.Sides, row.Name, DiffText.Limits(row.Sides), DiffText.Limits(sides));
        foreach (var (column, inLeft, inRight) in terms)
            Add(DifferenceKind.Coefficient, row.Name, Numbers.Exact(inLeft), Numbers.Exact(inRight), column);
    }

    List<(string Column, double Left, double Right)> DifferentTerms(FileRow row, FileRow other, int sign)
    {
        var unseen = other.Terms.ToDictionary(term => term.Column, term => sign * term.Value);
        List<(string, double, double)> found = [];
        foreach (var (column, value) in row.Terms)
        {
            double theirs = rightColumns[column] is { } partner && unseen.Remove(partner, out double known) ? known : 0;
            if (!Same(value, theirs))
                found.Add((left.Columns[column].Name, value, theirs));
        }
        found.AddRange(unseen.Select(term => (right.Columns[term.Key].Name, 0.0, term.Value)));
        if (row.Products is not null || other.Products is not null)
            found.AddRange(DifferentProducts(row, other, sign));
        return found;
    }

    IEnumerable<(string Columns, double Left, double Right)> DifferentProducts(FileRow row, FileRow other, int sign)
    {
        var unseen = (other.Products ?? []).ToDictionary(product => product.Key, product => sign * product.Value);
        foreach (var (pair, value) in row.Products ?? [])
        {
            var (one, two) = (rightColumns[pair.Left] ?? -1, rightColumns[pair.Right] ?? -1);
            unseen.Remove((Math.Min(one, two), Math.Max(one, two)), out double theirs);
            if (!Same(value, theirs))
                yield return (Name(left, pair), value, theirs);
        }
        foreach (var (pair, value) in unseen.Where(product => product.Value != 0))
            yield return (Name(right, pair), 0, value);

        static string Name(MatrixFile file, (int Left, int Right) pair) =>
            $"{file.Columns[pair.Left].Name} * {file.Columns[pair.Right].Name}";
    }

    void CompareColumns()
    {
        bool[] leftUses = Used(left), rightUses = Used(right);
        foreach (var (index, column) in left.Columns.Index())
        {
            if (rightColumns[index] is not { } partner)
            {
                if (leftUses[index] || column.Bounds.IsEmpty)
                    Add(DifferenceKind.Column, column.Name, TypeOf(column), null);
                continue;
            }
            var (ours, theirs) = (column.Bounds, right.Columns[partner].Bounds);
            if (TypeOf(column) != TypeOf(right.Columns[partner]))
                Add(DifferenceKind.Type, column.Name, TypeOf(column), TypeOf(right.Columns[partner]));
            if (!Same(ours, theirs))
                Add(DifferenceKind.Bounds, column.Name, DiffText.Limits(ours), DiffText.Limits(theirs));
        }
        foreach (int index in Unmatched(rightColumns, right.Columns.Count)
            .Where(index => rightUses[index] || right.Columns[index].Bounds.IsEmpty))
            Add(DifferenceKind.Column, right.Columns[index].Name, null, TypeOf(right.Columns[index]));

        static string TypeOf(FileColumn column) => (column.IsSemi ? "semi-" : "") + (column.IsInteger ? "integer" : "continuous");
    }
}
