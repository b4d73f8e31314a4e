using System.Text;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>Which parts of a line are code: the comment marks, the margins and the tab stops that a listing has chosen.</summary>
sealed class LineFormat
{
    int openComments;

    public char CommentMark { get; set; } = '*';

    public char DollarMark { get; set; } = '$';

    public string EndOfLineMark { get; set; } = "!!";

    public bool HasEndOfLineComments { get; set; }

    public (string Open, string Close) InlineMarks { get; set; } = ("/*", "*/");

    public bool HasInlineComments { get; set; }

    public bool CommentsNest { get; set; }

    public int FirstColumn { get; set; } = 1;

    public int LastColumn { get; set; } = int.MaxValue;

    public int TabWidth { get; set; } = 8;

    /// <summary>The line on which an inline comment that is still open began.</summary>
    public Span? OpenComment { get; private set; }

    /// <summary>The line after its dollar sign, or null if it is no directive. An indented one has two signs.</summary>
    public string? Directive(string line)
    {
        var indented = line.AsSpan().TrimStart();
        return OpenComment is not null || indented.IsEmpty || indented[0] != DollarMark ? null
            : indented.Length > 1 && indented[1] == DollarMark ? indented[2..].ToString()
            : line[0] == DollarMark && line.AsSpan(1).TrimStart() is [] or [not ('(' or '[' or '{'), ..] ? line[1..]
            : null;
    }

    /// <summary>The line's code, in its own columns, and the text of any comments on it.</summary>
    public (string Code, string? Comment) Split(string line, Span written)
    {
        if (OpenComment is null && line.StartsWith(CommentMark))
            return ("", line[1..]);
        if (!HasEndOfLineComments && !HasInlineComments && (FirstColumn, LastColumn, TabWidth) is (1, int.MaxValue, 8))
            return (line, null);

        line = WithoutTabs(line);
        int from = Math.Min(FirstColumn - 1, line.Length), to = Math.Clamp(LastColumn, from, line.Length);
        var (code, comment) = (new StringBuilder().Append(' ', from), new StringBuilder(line[..from]));
        SplitMarks(line[from..to], written, code, comment);
        string text = comment.Append(' ').Append(line.AsSpan(to)).ToString().Trim();
        return (code.ToString().TrimEnd(), text.Length > 0 ? text : null);
    }

    /// <summary>A directive without its comments, unless it sets the marks themselves or gives a title.</summary>
    public string WithoutComments(string directive, Span written)
    {
        if (new Words(directive).Name().ToLowerInvariant() is "eolcom" or "inlinecom" or "title" or "stitle")
            return directive;
        var code = new StringBuilder();
        SplitMarks(directive, written, code, new());
        return code.ToString();
    }

    /// <summary>The offset after the quoted text that starts at an offset, or after its one character. An apostrophe starts none.</summary>
    public static int SkipQuoted(string line, int at) =>
        line[at] is '"' or '\'' && (at == 0 || !Characters.ContinuesName(line[at - 1]))
            && line.IndexOf(line[at], at + 1) is >= 0 and var close
            ? close + 1
            : at + 1;

    void SplitMarks(string line, Span written, StringBuilder code, StringBuilder comment)
    {
        for (int at = 0, end; at < line.Length; at = end)
        {
            bool Has(string mark) => line.AsSpan(at).StartsWith(mark, StringComparison.Ordinal);
            bool closes = openComments > 0 && Has(InlineMarks.Close);
            if (closes || (HasInlineComments && (openComments == 0 || CommentsNest) && Has(InlineMarks.Open)))
            {
                end = at + (closes ? InlineMarks.Close : InlineMarks.Open).Length;
                openComments += closes ? -1 : 1;
                OpenComment = openComments > 0 ? OpenComment ?? written : null;
                code.Append(' ', end - at);
            }
            else if (openComments > 0)
            {
                end = at + 1;
                code.Append(' ');
                comment.Append(line[at]);
            }
            else if (HasEndOfLineComments && Has(EndOfLineMark))
            {
                end = line.Length;
                comment.Append(line.AsSpan(at + EndOfLineMark.Length));
            }
            else
            {
                end = SkipQuoted(line, at);
                code.Append(line, at, end - at);
            }
        }
    }

    string WithoutTabs(string line)
    {
        if (!line.Contains('\t'))
            return line;
        var spaced = new StringBuilder();
        foreach (char c in line)
            spaced.Append(c == '\t' ? ' ' : c, c == '\t' ? TabWidth - spaced.Length % TabWidth : 1);
        return spaced.ToString();
    }
}
