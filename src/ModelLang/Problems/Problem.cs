using System.Runtime.InteropServices;
using ModelLang.Data;
using ModelLang.Text;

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

    /// <summary>For an export of a nonlinear problem, the level of each column to start from; else empty.</summary>
    public double[] Start { get; set; } = [];

    public int ColumnCount => ColumnNames.Count;

    public FlatList<EntryName> ColumnNames { get; } = new();

    public FlatList<double> ColumnLower { get; } = new();

    public FlatList<double> ColumnUpper => UpperBounds.List;

    /// <summary>Most large problems have none, and an export then never lists them.</summary>
    public DeferredList UpperBounds { get; } = new(double.PositiveInfinity);

    public FlatList<double> Cost { get; private set; } = new();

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

    public List<DistinctForms> Distinct { get; } = [];

    /// <summary>Whether anything is left that rows, bounds and integrality do not say.</summary>
    public bool HasLogic =>
        Implications.Count + Circuits.Count + Definitions.Count + SosSets.Count + Distinct.Count > 0
        || KindCodes.ContainsAnyExceptInRange<byte>(0, 1);

    /// <summary>Whether any column is other than plain continuous.</summary>
    public bool HasIntegers => KindCodes.ContainsAnyExcept<byte>(0);

    public bool HasContinuous => KindCodes.ContainsAny((byte)ColumnKind.Continuous, (byte)ColumnKind.SemiContinuous);

    /// <summary>1 when minimising and -1 when maximising: an objective times this is always to be made small.</summary>
    public int Sense => Maximize ? -1 : 1;

    ReadOnlySpan<byte> KindCodes => MemoryMarshal.AsBytes(Kinds.Span);

    public bool IsInteger(int column) => Kinds[column] is ColumnKind.Integer or ColumnKind.SemiInteger;

    public bool IsSemi(int column) => Kinds[column] is ColumnKind.SemiContinuous or ColumnKind.SemiInteger;

    public bool IsFreeRow(int row) => double.IsNegativeInfinity(RowLower[row]) && double.IsPositiveInfinity(RowUpper[row]);

    /// <summary>Whether the row need hold only under a condition.</summary>
    public bool IsConditional(int row)
    {
        int from = 0, to = Implications.Count;
        while (from < to)
        {
            int middle = from + ((to - from) / 2);
            (from, to) = Implications[middle].Row < row ? (middle + 1, to) : (from, middle);
        }
        return from < Implications.Count && Implications[from].Row == row;
    }

    /// <summary>A column's bounds, moved inwards to whole numbers if it is an integer.</summary>
    public Interval BoundsOf(int column)
    {
        var bounds = new Interval(ColumnLower[column], UpperOf(column));
        return IsInteger(column) ? bounds.Whole() : bounds;
    }

    public double UpperOf(int column) => UpperBounds.Uniform ?? ColumnUpper[column];

    /// <summary>A problem with the same columns, objective and families, and no rows or logic yet.</summary>
    public Problem CopyColumns()
    {
        var copy = new Problem(Name, Labels) { Maximize = Maximize, ObjectiveName = ObjectiveName, ObjectiveConstant = ObjectiveConstant };
        copy.Families.AddRange(Families);
        copy.ColumnNames.AddRange(ColumnNames.Span);
        copy.ColumnLower.AddRange(ColumnLower.Span);
        copy.ColumnUpper.AddRange(ColumnUpper.Span);
        copy.Cost.AddRange(Cost.Span);
        copy.Kinds.AddRange(Kinds.Span);
        return copy;
    }

    /// <summary>The same problem with another objective. All else is shared, so neither may be added to.</summary>
    public Problem WithObjective(ReadOnlySpan<double> costs, double constant)
    {
        var other = (Problem)MemberwiseClone();
        (other.Cost, other.ObjectiveConstant) = (new(), constant);
        other.Cost.AddRange(costs);
        return other;
    }

    /// <summary>A problem with the same rows and logic too, which can be added to.</summary>
    public Problem Copy()
    {
        var copy = CopyColumns();
        for (int row = 0; row < RowCount; row++)
            copy.CopyRow(this, row);
        copy.Implications.AddRange(Implications);
        copy.Circuits.AddRange(Circuits);
        copy.Definitions.AddRange(Definitions);
        copy.SosSets.AddRange(SosSets);
        return copy;
    }

    /// <summary>For each column, whether it is whole in every solution: an integer, or defined from integers.</summary>
    public bool[] WholeColumns()
    {
        bool[] whole = [.. Enumerable.Range(0, ColumnCount).Select(IsInteger)];
        foreach (var definition in Definitions)
            whole[definition.Column] = definition.IsWhole(form => form.HasWholeNumbers && form.Columns.All(column => whole[column]));
        return whole;
    }

    public LinearForm FormOf(int row) => new(ColumnsOf(row).ToArray(), ValuesOf(row).ToArray(), 0);

    public Interval SidesOf(int row) => new(RowLower[row], RowUpper[row]);

    public LinearForm ObjectiveForm()
    {
        int[] columns = [.. Enumerable.Range(0, ColumnCount).Where(column => Cost[column] != 0)];
        return new(columns, Array.ConvertAll(columns, column => Cost[column]), ObjectiveConstant);
    }

    public void SetObjective(LinearForm objective)
    {
        for (int column = 0; column < ColumnCount; column++)
            Cost[column] = 0;
        foreach (var (column, cost) in objective.Columns.Zip(objective.Values))
            Cost[column] = cost;
        ObjectiveConstant = objective.Constant;
    }

    public Span SpanOf(EntryName name) => Families[name.Family].Span;

    public string DescribeRow(int row) => Describe(RowNames[row]);

    public string DescribeColumn(int column) => Describe(ColumnNames[column]);

    public IGrowing[] Lists =>
        [RowNames, RowLower, RowUpper, RowStart, ColumnNames, ColumnLower, UpperBounds, Cost, Kinds, TermColumns, TermValues];

    public void ExpectRows(double count)
    {
        foreach (var list in (IGrowing[])[RowNames, RowLower, RowUpper, RowStart])
            list.Expect(count + 1, isLasting: true);
    }

    /// <summary>Empties a problem that has no logic, and keeps its room.</summary>
    public void ClearPlainRows()
    {
        Families.Clear();
        foreach (var list in Lists)
            list.Truncate(0);
        RowStart.Add(0);
    }

    /// <summary>Makes room for a problem of a size that is known, or likely.</summary>
    public void Reserve(int rows, int columns, int terms)
    {
        RowNames.Reserve(rows);
        RowLower.Reserve(rows);
        RowUpper.Reserve(rows);
        RowStart.Reserve(rows + 1L);
        ColumnNames.Reserve(columns);
        ColumnLower.Reserve(columns);
        UpperBounds.Reserve(columns);
        Cost.Reserve(columns);
        Kinds.Reserve(columns);
        TermColumns.Reserve(terms);
        TermValues.Reserve(terms);
    }

    public int AddFamily(Family family)
    {
        Families.Add(family);
        return Families.Count - 1;
    }

    public int AddColumn(EntryName name, double lower, double upper, ColumnKind kind)
    {
        ColumnNames.Add(name);
        ColumnLower.AddMostlyZero(lower);
        UpperBounds.Add(upper);
        Cost.AddMostlyZero(0);
        Kinds.Add(kind);
        return ColumnCount - 1;
    }

    public int AddRow(EntryName name, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double lower, double upper)
    {
        TermColumns.AddRange(columns);
        TermValues.AddRange(values);
        return EndRow(name, lower, upper);
    }

    public int AddRow(EntryName name, LinearForm form, Interval sides) =>
        AddRow(name, form.Columns, form.Values, sides.Lower - form.Constant, sides.Upper - form.Constant);

    public int CopyRow(Problem other, int row) =>
        AddRow(other.RowNames[row], other.ColumnsOf(row), other.ValuesOf(row), other.RowLower[row], other.RowUpper[row]);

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
