using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>The dollar control options that change how later statements are read.</summary>
[Flags]
enum Switches { None = 0, Delim = 1, Multi = 2, MultiReplace = 4, Eps = 8, End = 16, DotL = 32 }

/// <summary>A line of expanded text: where it starts, the line that the user wrote, and the switches then on.</summary>
readonly record struct ExpandedLine(int Start, Span Written, Switches Switches);

/// <summary>A GAMS listing after dollar control: its includes read, its variables and macros replaced and its comments set aside.</summary>
sealed class ExpandedText(string path, string content, List<ExpandedLine> lines, List<Comment> comments) : SourceText(path, content)
{
    public IReadOnlyList<Comment> Comments => comments;

    public static bool IsOn(Switches wanted, Span at) => at.Source is ExpandedText text && (text.LineAt(at.Start).Switches & wanted) != 0;

    /// <summary>Where a line was changed, text before the first change and after the last keeps its place.</summary>
    public override Span Origin(int start, int length)
    {
        var (lineStart, written, _) = LineAt(start);
        int lineEnd = Content.IndexOf('\n', Math.Min(lineStart, Content.Length)) is >= 0 and var end ? end : Content.Length;
        var expanded = Content.AsSpan(lineStart, lineEnd - lineStart);
        var original = written.Source is null ? "" : written.Source.Content.AsSpan(written.Start, written.Length);
        int column = start - lineStart, same = expanded.CommonPrefixLength(original);
        if (column > same && column <= expanded.Length && !original[Math.Min(column, original.Length)..].StartsWith(expanded[column..]))
            column = original.EndsWith(expanded[column..]) ? original.Length - (expanded.Length - column) : same;
        column = Math.Min(column, original.Length);
        return written with { Start = written.Start + column, Length = Math.Min(length, original.Length - column) };
    }

    ExpandedLine LineAt(int offset)
    {
        int low = 0, high = lines.Count - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = lines[middle].Start <= offset ? (middle, high) : (low, middle - 1);
        }
        return lines.Count == 0 ? default : lines[low];
    }
}
