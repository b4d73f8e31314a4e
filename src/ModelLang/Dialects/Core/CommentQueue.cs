using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Core;

/// <summary>The lines of comment that have been passed and not yet given to a statement, in order.</summary>
sealed class CommentQueue
{
    readonly List<Comment> comments = [];
    int taken;

    public Span? First => taken < comments.Count ? comments[taken].Span : null;

    public int LastTakenEnd => taken > 0 ? comments[taken - 1].Span.End : 0;

    /// <summary>Notes a line, unless looking ahead has noted it already.</summary>
    public void Add(Comment line)
    {
        if (comments.Count == 0 || comments[^1].Span.Start < line.Span.Start)
            comments.Add(line);
    }

    /// <summary>The first line, without the blank that follows its marker.</summary>
    public Comment Take()
    {
        var line = comments[taken++];
        return line with { Text = (line.Text.StartsWith(' ') ? line.Text[1..] : line.Text).TrimEnd() };
    }
}
