using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>What an LP or MPS file says. Names are as the file spells them, and case matters.</summary>
sealed class MatrixFile
{
    readonly Dictionary<string, int> columnNumbers = new(StringComparer.Ordinal);

    public bool Maximize { get; set; }

    public FileRow Objective { get; } = new("");

    public double Constant { get; set; }

    public List<FileRow> Rows { get; } = [];

    public List<FileColumn> Columns { get; } = [];

    /// <summary>A problem as its export reads back, so that it compares equal to that export by construction.</summary>
    public static MatrixFile Of(Problem problem, CancellationToken cancellation) =>
        MatrixReader.Parse(new(problem.Name, MatrixExport.ToText(problem, MatrixFormat.Lp, cancellation)), MatrixFormat.Lp);

    public int? FindColumn(ReadOnlySpan<char> name) =>
        columnNumbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int number) ? number : null;

    /// <summary>The number of a column, which its first mention makes continuous and non-negative.</summary>
    public int Column(ReadOnlySpan<char> name)
    {
        if (FindColumn(name) is { } known)
            return known;
        Columns.Add(new(name.ToString()));
        return columnNumbers[Columns[^1].Name] = Columns.Count - 1;
    }
}

sealed class FileRow(string name)
{
    public string Name { get; set; } = name;

    public Interval Sides { get; set; } = Interval.All;

    /// <summary>Once the file is read, these are nonzero and in order of column.</summary>
    public List<(int Column, double Value)> Terms { get; } = [];
}

sealed class FileColumn(string name)
{
    public string Name { get; } = name;

    /// <summary>Null while the file has not given it.</summary>
    public double? Lower { get; set; }

    public double? Upper { get; set; }

    public bool IsInteger { get; set; }

    public bool IsSemi { get; set; }

    public Interval Bounds =>
        new Interval(Lower ?? 0, Upper ?? double.PositiveInfinity) is var bounds && IsInteger ? bounds.Whole() : bounds;
}
