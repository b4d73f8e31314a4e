using ModelLang.Data;

namespace ModelLang.Formats.Tables;

/// <summary>The entries of a data file in written order.</summary>
abstract class FileEntries(int arity)
{
    public TupleList Keys { get; } = new(arity);

    /// <summary>One for each key, or empty for a set. For <see cref="CellKind.Label"/>, each is a label's id.</summary>
    public FlatList<double> Values { get; } = new();

    /// <summary>The descriptions of a set's members, by entry.</summary>
    public Dictionary<int, string> Texts { get; } = [];

    /// <summary>Moves a diagnostic to the place that gave one position of an entry's key.</summary>
    public abstract Diagnostic At(Diagnostic diagnostic, int entry, int position);
}

/// <summary>Entries that remember their cells.</summary>
/// <param name="sheet">Where they were read.</param>
/// <param name="arity">The labels in a key.</param>
/// <param name="labelAt">The cell that gave a position of the key, from that position and the cell of the entry's value.</param>
sealed class SheetEntries(Sheet sheet, int arity, Func<int, int, int, (int Row, int Column)> labelAt) : FileEntries(arity)
{
    readonly FlatList<int> rows = new();
    readonly FlatList<ushort> columns = new();

    public override Diagnostic At(Diagnostic diagnostic, int entry, int position)
    {
        var (row, column) = labelAt(position, rows[entry], columns[entry]);
        return sheet.At(diagnostic, row, column);
    }

    public void Add(ReadOnlySpan<int> key, int row, int column)
    {
        Keys.Add(key);
        rows.Add(row);
        columns.Add(ushort.CreateSaturating(column));
    }
}
