using System.Collections.Immutable;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Porting;

/// <summary>Gathers the entries of one symbol, and gives them back as a list or, where that reads better, as a table.</summary>
sealed class DataEntries(int arity, Span span, int expected = 4)
{
    const int MostCells = 20_000;
    const int MostColumns = 60;
    readonly ImmutableArray<DataLabel>.Builder labels = ImmutableArray.CreateBuilder<DataLabel>(arity * expected);
    readonly ImmutableArray<double>.Builder values = ImmutableArray.CreateBuilder<double>(expected);
    readonly ImmutableArray<string?>.Builder texts = ImmutableArray.CreateBuilder<string?>();

    public int Count { get; private set; }

    public void Add(ReadOnlySpan<DataLabel> key)
    {
        foreach (var label in key)
            labels.Add(label);
        Count++;
    }

    public void Add(ReadOnlySpan<DataLabel> key, double value)
    {
        Add(key);
        values.Add(value);
    }

    public void Add(ReadOnlySpan<DataLabel> key, string text)
    {
        Add(key);
        texts.Add(text);
    }

    public ImmutableArray<DataItem> ToItems(bool preferTable) => Count == 0
        ? []
        : [(preferTable ? Tabulate() : null)
            ?? (DataItem)new DataRows(arity, labels.DrainToImmutable(), values.DrainToImmutable(), texts.DrainToImmutable(), span)];

    /// <summary>A table with the last position across. Null if it would be huge or mostly blank, or would hide a repeated key.</summary>
    DataTable? Tabulate()
    {
        if (arity < 2 || values.Count is < 2 or > MostCells)
            return null;
        Dictionary<string, int> rows = [], columns = [];
        List<DataLabel> rowLabels = [], columnLabels = [];
        var places = new (int Row, int Column)[Count];
        for (int entry = 0; entry < Count; entry++)
        {
            DataLabel[] head = [.. Enumerable.Range(entry * arity, arity - 1).Select(place => labels[place])];
            var last = labels[entry * arity + arity - 1];
            string row = string.Join('\0', head.Select(label => label.Text));
            if (rows.TryAdd(row, rows.Count))
                rowLabels.AddRange(head);
            if (columns.TryAdd(last.Text, columns.Count))
                columnLabels.Add(last);
            places[entry] = (rows[row], columns[last.Text]);
        }
        if (columns.Count > MostColumns || rows.Count * columns.Count > 3 * Count || places.Distinct().Count() < Count)
            return null;
        var cells = new double?[rows.Count * columns.Count];
        for (int entry = 0; entry < Count; entry++)
            cells[places[entry].Row * columns.Count + places[entry].Column] = values[entry];
        return new(arity - 1, 1, [.. rowLabels], [.. columnLabels], [.. cells], span);
    }
}
