using System.Collections.Immutable;
using System.Runtime.InteropServices;
using ModelLang.Data;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Core.InlineData;

/// <summary>Gathers a list's entries in order, joining each run of plain ones into one <see cref="DataRows"/>.</summary>
sealed class RowsBuilder(SourceText? source)
{
    /// <summary>A long list of values is cut into runs, so that the buffers are used again and do not keep doubling.</summary>
    const int LongestRun = 1 << 15;

    readonly List<DataItem> items = [];
    readonly List<DataLabel> labels = [];
    readonly FlatList<double> values = new();
    readonly List<string?> texts = [];
    int arity, count, start, end;

    public void Add(ReadOnlySpan<DataLabel> key, double? value, string? text, int from, int to)
    {
        if (key.Length != arity || values.Count == LongestRun)
            Flush();
        if (count == 0)
            (arity, start) = (key.Length, from);
        foreach (var label in key)
            labels.Add(label);
        if (value is { } number)
            values.Add(number);
        if (text is not null)
        {
            PadTexts();
            texts.Add(text);
        }
        (count, end) = (count + 1, to);
    }

    public void Add(DataProduct product)
    {
        if (product.Key.All(part => part is KeyLabel))
        {
            DataLabel[] key = [.. product.Key.Select(part => new DataLabel(((KeyLabel)part).Text, part.Span.Start))];
            Add(key, product.Value, product.Text, product.Span.Start, product.Span.End);
            return;
        }
        Flush();
        items.Add(product);
    }

    public ImmutableArray<DataItem> Finish()
    {
        Flush();
        return [.. items];
    }

    void PadTexts()
    {
        while (texts.Count < count)
            texts.Add(null);
    }

    void Flush()
    {
        if (count == 0)
            return;
        if (texts.Count > 0)
            PadTexts();
        items.Add(new DataRows(
            arity,
            ImmutableCollectionsMarshal.AsImmutableArray(labels.ToArray()),
            ImmutableCollectionsMarshal.AsImmutableArray(values.Span.ToArray()),
            [.. texts],
            new(source, start, end - start)));
        labels.Clear();
        values.Truncate(0);
        texts.Clear();
        count = 0;
    }
}
