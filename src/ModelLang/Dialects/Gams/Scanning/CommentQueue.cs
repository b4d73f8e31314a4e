namespace ModelLang.Dialects.Gams.Scanning;

/// <summary>A comment, and what follows its marker.</summary>
sealed record Comment(int Start, int End, string Written)
{
    public string Text => (Written.StartsWith(' ') ? Written[1..] : Written).TrimEnd();
}

/// <summary>The comments that have been passed and not yet given to a statement, in order.</summary>
sealed class CommentQueue(IReadOnlyList<Comment> known)
{
    readonly List<Comment> comments = [.. known];
    int taken;

    public Comment? First => taken < comments.Count ? comments[taken] : null;

    public int LastTakenEnd => taken > 0 ? comments[taken - 1].End : 0;

    /// <summary>Notes a comment, unless looking ahead has noted it already.</summary>
    public void Add(int start, int end, string text)
    {
        if (comments.Count == 0 || comments[^1].Start < start)
            comments.Add(new(start, end, text));
    }

    public Comment Take() => comments[taken++];
}
