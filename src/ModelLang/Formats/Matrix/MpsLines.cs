using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>Steps through the lines of an MPS file that hold something, and cuts each into fields.</summary>
sealed class MpsLines(SourceText source, bool fixedColumns)
{
    static readonly (int Start, int End)[] Columns = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)];
    readonly string text = source.Content;
    readonly List<Span> fields = [];
    int next;

    public int Count => fields.Count;

    public bool IsIndented { get; private set; }

    public bool SawNegatedNote { get; private set; }

    public Span End => new(source, text.Length, 0);

    /// <summary>Empty past the last field.</summary>
    public string this[int field] => At(field).Text;

    public Span At(int field) => field < Count ? fields[field] : new(source, fields[^1].End, 0);

    public bool Advance()
    {
        for (fields.Clear(); fields.Count == 0 && next < text.Length;)
        {
            int start = next, end = text.AsSpan(start).IndexOfAny('\n', '\r') is >= 0 and var length ? start + length : text.Length;
            next = end + 1;
            IsIndented = char.IsWhiteSpace(text[start]);
            if (text[start] == '*')
                SawNegatedNote |= text.AsSpan(start..end).TrimEnd().SequenceEqual(MpsWriter.NegatedNote);
            else if (fixedColumns && IsIndented && FitsColumns(text.AsSpan(start..end)))
                CutByColumns(start, end);
            else
                CutByBlanks(start, end);
        }
        return fields.Count > 0;
    }

    static bool FitsColumns(ReadOnlySpan<char> line)
    {
        for (int field = 1; field < Columns.Length && Columns[field - 1].End < line.Length; field++)
        {
            if (!line[Columns[field - 1].End..Math.Min(Columns[field].Start, line.Length)].IsWhiteSpace())
                return false;
        }
        return line.TrimEnd().Length <= Columns[^1].End;
    }

    void CutByColumns(int start, int end)
    {
        foreach (var (from, to) in Columns.TakeWhile(column => start + column.Start < end))
        {
            var field = text.AsSpan(start + from, Math.Min(to, end - start) - from);
            if (!field.IsWhiteSpace())
                fields.Add(new(source, start + from + field.Length - field.TrimStart().Length, field.Trim().Length));
        }
    }

    /// <summary>A dollar sign after the second field begins a comment.</summary>
    void CutByBlanks(int start, int end)
    {
        foreach (var range in text.AsSpan(start..end).SplitAny(' ', '\t'))
        {
            var (offset, length) = range.GetOffsetAndLength(end - start);
            if (length > 0 && fields.Count >= 2 && text[start + offset] == '$')
                return;
            if (length > 0)
                fields.Add(new(source, start + offset, length));
        }
    }
}
