using ModelLang.Problems;
using ModelLang.Text;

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

    public List<FileSet> Sets { get; } = [];

    /// <summary>Whether it has special ordered sets or conditional rows, which our exports restate as plain rows.</summary>
    public bool HasLogic => Sets.Count > 0 || Rows.Exists(row => row.OnlyIf is not null);

    /// <summary>A problem as its export reads back, so that it compares equal to that export by construction.</summary>
    public static MatrixFile Of(Problem problem, CancellationToken cancellation) =>
        MatrixReader.Parse(new(problem.Name, MatrixExport.ToText(problem, MatrixFormat.Lp, cancellation)), MatrixFormat.Lp);

    public int? FindColumn(ReadOnlySpan<char> name) =>
        columnNumbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int number) ? number : null;

    /// <summary>The number of a column, which its first mention makes continuous and non-negative.</summary>
    public int Column(Span at)
    {
        var name = at.Source!.Content.AsSpan(at.Start, at.Length);
        if (FindColumn(name) is { } known)
            return known;
        Columns.Add(new(name.ToString(), at));
        return columnNumbers[Columns[^1].Name] = Columns.Count - 1;
    }
}

sealed class FileRow(string name)
{
    public string Name { get; set; } = name;

    public Span Span { get; set; }

    /// <summary>The binary column, and its value, under which alone the row must hold.</summary>
    public (int Column, int Value)? OnlyIf { get; set; }

    public Interval Sides { get; set; } = Interval.All;

    /// <summary>Once the file is read, these are nonzero and in order of column.</summary>
    public List<(int Column, double Value)> Terms { get; } = [];

    /// <summary>The coefficient of each product of two columns, the lower-numbered first. Null if it has none.</summary>
    public SortedDictionary<(int Left, int Right), double>? Products { get; private set; }

    public void AddProduct(int left, int right, double value)
    {
        var pair = (Math.Min(left, right), Math.Max(left, right));
        (Products ??= [])[pair] = Products.GetValueOrDefault(pair) + value;
    }
}

/// <summary>A special ordered set. Its members' weights give their order.</summary>
sealed record FileSet(string Name, int Type, Span Span)
{
    public List<(int Column, double Weight)> Members { get; } = [];
}

sealed class FileColumn(string name, Span span)
{
    public string Name { get; } = name;

    /// <summary>Where the file first mentions it.</summary>
    public Span Span { get; } = span;

    /// <summary>Null while the file has not given it.</summary>
    public double? Lower { get; set; }

    public double? Upper { get; set; }

    public bool IsInteger { get; set; }

    public bool IsSemi { get; set; }

    public Interval Bounds => IsInteger ? Written.Whole() : Written;

    Interval Written => new(Lower ?? 0, Upper ?? double.PositiveInfinity);
}
