namespace ModelLang.Text;

/// <summary>A stretch of source text. The default span has no place.</summary>
readonly record struct Span(SourceText? Source, int Start, int Length)
{
    public int End => Start + Length;

    public string Text => Source?.Content.Substring(Start, Length) ?? "";

    /// <summary>From the start of this span to the end of another in the same text.</summary>
    public Span To(Span last) => ReferenceEquals(Source, last.Source) && last.End >= Start ? this with { Length = last.End - Start } : this;

    /// <summary>The file, line and column that the user would look at.</summary>
    public (string File, int Line, int Column) Locate()
    {
        if (Source?.Origin(Start, Length) is not { Source: { } file } origin)
            return ("", 0, 0);
        var (line, column) = file.Locate(origin.Start);
        return (file.Path, line, column);
    }
}
