namespace ModelLang.Dialects.Gams.Scanning;

sealed record Comment(int Start, int End, string Text);

/// <summary>The comments that have been passed and not yet given to a statement, in order.</summary>
sealed class CommentQueue
{
    readonly List<Comment> comments = [];
    int taken;

    public Comment? First => taken < comments.Count ? comments[taken] : null;

    public int LastTakenEnd => taken > 0 ? comments[taken - 1].End : 0;

    /// <summary>Notes a comment, unless looking ahead has noted it already. The space after the marker is not part of it.</summary>
    public void Add(int start, int end, string text)
    {
        if (comments.Count == 0 || comments[^1].Start < start)
            comments.Add(new(start, end, (text.StartsWith(' ') ? text[1..] : text).TrimEnd()));
    }

    public Comment Take() => comments[taken++];
}
