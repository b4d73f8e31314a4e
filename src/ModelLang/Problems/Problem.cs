using ModelLang.Data;

namespace ModelLang.Problems;

/// <summary>A semi-continuous column is 0 or lies within its bounds. A binary is an integer column within 0 and 1.</summary>
enum ColumnKind : byte { Continuous, Integer, SemiContinuous, SemiInteger }

/// <summary>
/// A sparse problem in compressed rows, with the logic that the model wrote beside it. Whoever generates or reformulates a problem adds
/// to it; everyone else only reads. Within a row, columns are distinct and coefficients are finite and nonzero.
/// </summary>
sealed class Problem
{
    public Problem(string name, LabelPool labels)
    {
        (Name, Labels) = (name, labels);
        RowStart.Add(0);
    }

    public string Name { get; }

    public LabelPool Labels { get; }

    public List<Family> Families { get; } = [];

    public bool Maximize { get; set; }

    /// <summary>Null when the solve only seeks feasibility.</summary>
    public EntryName? ObjectiveName { get; set; }

    public double ObjectiveConstant { get; set; }

    public int ColumnCount => ColumnNames.Count;

    public FlatList<EntryName> ColumnNames { get; } = new();

    public FlatList<double> ColumnLower { get; } = new();

    public FlatList<double> ColumnUpper { get; } = new();

    public FlatList<double> Cost { get; } = new();

    public FlatList<ColumnKind> Kinds { get; } = new();

    public int RowCount => RowNames.Count;

    public FlatList<EntryName> RowNames { get; } = new();

    public FlatList<double> RowLower { get; } = new();

    public FlatList<double> RowUpper { get; } = new();

    /// <summary>One more than the rows. A row with no terms is false, is a circuit's, or is enforced; true ones are never added.</summary>
    public FlatList<int> RowStart { get; } = new();

    public FlatList<int> TermColumns { get; } = new();

    public FlatList<double> TermValues { get; } = new();

    /// <summary>In order of row.</summary>
    public List<Implication> Implications { get; } = [];

    public List<Circuit> Circuits { get; } = [];

    /// <summary>Inner ones come first: an operand mentions only plain columns and columns defined earlier.</summary>
    public List<DefinedColumn> Definitions { get; } = [];

    public List<SosSet> SosSets { get; } = [];

    public int AddFamily(Family family)
    {
        Families.Add(family);
        return Families.Count - 1;
    }

    public int AddColumn(EntryName name, double lower, double upper, ColumnKind kind)
    {
        ColumnNames.Add(name);
        ColumnLower.Add(lower);
        ColumnUpper.Add(upper);
        Cost.Add(0);
        Kinds.Add(kind);
        return ColumnCount - 1;
    }

    public int AddRow(EntryName name, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double lower, double upper)
    {
        TermColumns.AddRange(columns);
        TermValues.AddRange(values);
        return EndRow(name, lower, upper);
    }

    /// <summary>Makes a row of the terms added since the last one.</summary>
    public int EndRow(EntryName name, double lower, double upper)
    {
        RowNames.Add(name);
        RowLower.Add(lower);
        RowUpper.Add(upper);
        RowStart.Add(TermColumns.Count);
        return RowCount - 1;
    }

    public ReadOnlySpan<int> ColumnsOf(int row) => TermColumns.Slice(RowStart[row], RowStart[row + 1] - RowStart[row]);

    public ReadOnlySpan<double> ValuesOf(int row) => TermValues.Slice(RowStart[row], RowStart[row + 1] - RowStart[row]);

    public ReadOnlySpan<int> TupleOf(EntryName name) => Families[name.Family].Tuples[name.Entry];

    /// <summary>A name for a person, with no escapes: <c>ship(Lyon,Basel)</c>.</summary>
    public string Describe(EntryName name) => Labels.Entry(Families[name.Family].Name, TupleOf(name));
}
