using ModelLang.Data;

namespace ModelLang.Formats.Tables;

/// <summary>The entries of a data file in written order, each of which remembers its cells.</summary>
sealed class FileEntries(Sheet sheet, TableLayout layout)
{
    readonly FlatList<int> rows = new();
    readonly FlatList<int> gridColumns = new();

    public TupleList Keys { get; } = new(layout.Arity);

    /// <summary>One for each key, or empty for a set. For <see cref="CellKind.Label"/>, each is a label's id.</summary>
    public FlatList<double> Values { get; } = new();

    /// <summary>Moves a diagnostic to the cell that gave one position of an entry's key.</summary>
    public Diagnostic At(Diagnostic diagnostic, int entry, int position) =>
        position >= 0 && position < layout.KeyColumns.Length ? sheet.At(diagnostic, rows[entry], layout.KeyColumns[position])
        : layout.IsGrid ? sheet.At(diagnostic, layout.Header.Number, gridColumns[entry])
        : sheet.At(diagnostic, rows[entry], layout.ValueColumns.FirstOrDefault());

    public void Add(ReadOnlySpan<int> key, int row, int column)
    {
        Keys.Add(key);
        rows.Add(row);
        if (layout.IsGrid)
            gridColumns.Add(column);
    }
}
