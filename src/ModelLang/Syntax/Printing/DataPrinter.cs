using System.Collections.Immutable;
using System.Diagnostics;
using System.Text;
using ModelLang.Text;

namespace ModelLang.Syntax.Printing;

/// <summary>Data lists, pipe tables and <c>from</c> clauses.</summary>
static class DataPrinter
{
    /// <summary>Splits data into runs that one clause can hold: a list, blocks of a table, or a file.</summary>
    public static List<ImmutableArray<DataItem>> Runs(ImmutableArray<DataItem> data)
    {
        List<ImmutableArray<DataItem>> runs = [];
        for (int start = 0, end = 1; end <= data.Length; end++)
        {
            if (end < data.Length && data[start] is not DataFile && data[end] is not DataFile
                && data[start] is DataTable == data[end] is DataTable)
                continue;
            runs.Add(data[start..end]);
            start = end;
        }
        return runs;
    }

    /// <summary>Appends one run to the line that declares it, or under that line if it is long.</summary>
    /// <param name="output">Ends with the declaration so far.</param>
    /// <param name="run">One of <see cref="Runs"/>.</param>
    /// <param name="isSet">Entries need no values.</param>
    /// <param name="indent">The indent of any further lines.</param>
    public static void Write(StringBuilder output, ImmutableArray<DataItem> run, bool isSet, int indent)
    {
        if (run is [DataFile file])
            output.Append(' ').Append("from ").Append(Place(file));
        else if (run is [DataTable, ..])
            WriteTables(output, run, indent);
        else
            WriteList(output, [.. run.SelectMany(item => Entries(item, isSet))], indent);
    }

    static string Label(string text) => MdlWords.IsPlainLabel(text) ? text : Escapes.Quote(text);

    static string Key(ImmutableArray<DataLabel> labels, int entry, int arity) =>
        arity == 1 ? Label(labels[entry].Text) : string.Join('.', labels.Slice(entry * arity, arity).Select(label => Label(label.Text)));

    static string Key(ImmutableArray<KeyPart> key) => string.Join('.', key.Select(part => part switch
    {
        KeyLabel label => Label(label.Text),
        KeyRange range => $"{Label(range.First)}*{Label(range.Last)}",
        KeyGroup group => $"({string.Join(", ", group.Choices.Select(Key))})",
        KeySet set => "#" + set.Set.Text,
        _ => throw new UnreachableException($"{part.GetType().Name} has no .mdl form."),
    }));

    static IEnumerable<Entry> Entries(DataItem item, bool isSet) => item switch
    {
        DataRows rows => Enumerable.Range(0, rows.Count).Select(index => Entry.Of(
            Key(rows.Labels, index, rows.Arity), rows.Values.IsEmpty ? null : rows.Values[index],
            rows.Texts.IsEmpty ? null : rows.Texts[index], isSet)),
        DataProduct product => [Entry.Of(Key(product.Key), product.Value, product.Text, isSet)],
        _ => [],
    };

    static void WriteList(StringBuilder output, List<Entry> entries, int indent)
    {
        long width = entries.Sum(entry => entry.Width + 2L) + 4;
        int column = 0;
        while (column < output.Length && column <= Phrase.LineWidth && output[^(column + 1)] != '\n')
            column++;
        if (column + width <= Phrase.LineWidth || entries.Count == 0)
        {
            output.Append(" /").AppendJoin(',', entries.Select(entry => " " + entry)).Append(" /");
            return;
        }

        // A name was padded to line up with its neighbours' lists, and nothing follows it after all.
        while (output is [.., ' '])
            output.Length--;
        output.Append('\n').Append(' ', indent).Append('/');
        column = indent + 1;
        int keyWidth = entries.Exists(entry => entry.Tail.StartsWith('"')) ? entries.Max(entry => entry.Key.Length) : 0;
        for (int index = 0; index < entries.Count; index++)
        {
            var entry = entries[index];
            if (index > 0 && (keyWidth > 0 || column + entry.Width + 4 > Phrase.LineWidth))
            {
                output.Append('\n').Append(' ', indent + 1);
                column = indent + 1;
            }
            output.Append(' ').Append(entry.Tail.Length > 0 ? entry with { Key = entry.Key.PadRight(keyWidth) } : entry);
            output.Append(index + 1 < entries.Count ? "," : " /");
            column += entry.Width + 2;
        }
    }

    static void WriteTables(StringBuilder output, ImmutableArray<DataItem> blocks, int indent)
    {
        for (int block = 0; block < blocks.Length; block++)
        {
            if (block > 0)
                output.Append('\n').Append(' ', indent).Append('+');
            var lines = Cells((DataTable)blocks[block]);
            int[] widths = [.. lines[0].Select((_, column) => lines.Max(line => line[column].Length))];
            foreach (string[] line in lines)
            {
                output.Append('\n').Append(' ', indent).Append("| ").Append(line[0].PadRight(widths[0])).Append(" |");
                for (int column = 1; column < line.Length; column++)
                    output.Append(' ', 1 + widths[column] - line[column].Length).Append(line[column]).Append(" |");
            }
        }
    }

    static List<string[]> Cells(DataTable table)
    {
        int columns = table.ColumnLabels.Length / table.ColumnArity, rows = table.RowLabels.Length / table.RowArity;
        List<string[]> lines = [["", .. Enumerable.Range(0, columns).Select(column => Key(table.ColumnLabels, column, table.ColumnArity))]];
        for (int row = 0; row < rows; row++)
        {
            var cells = table.Cells.Slice(row * columns, columns).Select(cell => cell is { } value ? Numbers.Exact(value) : "");
            lines.Add([Key(table.RowLabels, row, table.RowArity), .. cells]);
        }
        return lines;
    }

    /// <summary>A file's path and its clauses.</summary>
    public static string Place(DataFile file)
    {
        string path = file.Computed is null ? Escapes.Quote(file.Path, isPath: true) : $"({ExpressionPrinter.Of(file.Computed)})";
        return path + string.Concat(file.Clauses.Select(clause => $" {clause.Word} {clause.Text}".TrimEnd()));
    }

    sealed record Entry(string Key, string Tail)
    {
        public int Width => Key.Length + Tail.Length + (Key.Length > 0 && Tail.Length > 0 ? 1 : 0);

        public static Entry Of(string key, double? value, string? text, bool isSet) =>
            new(key, text is not null ? Escapes.Quote(text) : value is { } number ? Numbers.Exact(number) : isSet ? "" : "1");

        public override string ToString() => Key.Length > 0 && Tail.Length > 0 ? $"{Key} {Tail}" : Key + Tail;
    }
}
