using System.Runtime.InteropServices;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>The head of a row or a column. A range or a group gives it several keys, which share its cells.</summary>
sealed record TableHead(List<DataLabel[]> Keys, Span Span)
{
    /// <summary>Heads are spelled out in memory, so their limit is lower than that of a set.</summary>
    const int MostKeys = 1_000_000;

    public static TableHead Read(DataCursor cursor, EntryScanner entries)
    {
        int start = cursor.At;
        if (entries.TryPlainKey())
            return new([entries.PlainKey.ToArray()], cursor.Since(start));
        var expansion = new KeyExpansion(MostKeys, set => throw new DiagnosticException(SyntaxMessages.SetInTableHead(set.Span)));
        return new(expansion.Of(entries.ReadProducts()[0].Key), cursor.Since(start));
    }

    /// <summary>The head of a row that has a cell for each of its labels.</summary>
    public TableHead Then(TableHead next) =>
        (long)Keys.Count * next.Keys.Count > MostKeys
            ? throw new DiagnosticException(SyntaxMessages.TooManyLabels(Span.To(next.Span), MostKeys))
            : new([.. Keys.SelectMany(head => next.Keys.Select(DataLabel[] (tail) => [.. head, .. tail]))], Span.To(next.Span));
}

/// <summary>Gathers one block of a table, row by row.</summary>
sealed class TableBuilder
{
    readonly List<TableHead> columns;
    readonly List<DataLabel> rowLabels = [], columnLabels = [];
    readonly List<double?[]> rows = [];
    readonly ParseContext context;
    readonly int columnArity, width;
    int rowArity;

    public TableBuilder(List<TableHead> columns, Span header, ParseContext context)
    {
        if (columns.Count == 0)
            throw new DiagnosticException(SyntaxMessages.TableWithoutColumns(header));
        (this.columns, this.context) = (columns, context);
        foreach (var column in columns)
            Append(column, columnLabels, ref columnArity);
        width = columnLabels.Count / columnArity;
    }

    /// <summary>Adds a row, with one cell for each head of a column.</summary>
    public void Add(TableHead head, double?[] cells)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if ((long)(rows.Count + head.Keys.Count) * width > Math.Min(context.Limits.Elements, Array.MaxLength))
            throw new DiagnosticException(SyntaxMessages.TooManyLabels(head.Span, context.Limits.Elements));
        Append(head, rowLabels, ref rowArity);
        var spread = width == cells.Length ? cells : Spread(cells);
        for (int copy = 0; copy < head.Keys.Count; copy++)
            rows.Add(spread);
    }

    /// <summary>Adds the block to a symbol's data, unless it has no rows.</summary>
    public void Finish(Span span, List<DataItem> data)
    {
        if (rows.Count == 0)
            return;
        var cells = new double?[rows.Count * width];
        for (int row = 0; row < rows.Count; row++)
            Array.Copy(rows[row], 0, cells, row * width, width);
        data.Add(new DataTable(rowArity, columnArity, [.. rowLabels], [.. columnLabels],
            ImmutableCollectionsMarshal.AsImmutableArray(cells), span));
    }

    double?[] Spread(double?[] cells) => [.. columns.SelectMany((column, index) => column.Keys.Select(_ => cells[index]))];

    static void Append(TableHead head, List<DataLabel> labels, ref int arity)
    {
        foreach (var key in head.Keys)
        {
            arity = arity == 0 ? key.Length : arity;
            if (key.Length != arity)
                throw new DiagnosticException(SyntaxMessages.UnevenHeads(head.Span, key.Length, arity));
            foreach (var label in key)
                labels.Add(label);
        }
    }
}
