namespace ModelLang.Reports;

/// <summary>
/// Spaces what is printed: a table stands between blank lines, single values follow one another, and printf's text is left as it is.
/// </summary>
sealed class Transcript(TextWriter writer)
{
    /// <summary>How many line breaks the text ends in. The start counts as a blank line.</summary>
    int breaks = 2;
    bool afterBlock;

    public void Print(string text) => Write(text, breaksBefore: afterBlock && text[0] != '\n' ? 2 : 0, isBlock: false);

    /// <summary>Whole lines.</summary>
    public void Show(string text)
    {
        bool isBlock = text.AsSpan().Count('\n') > 1;
        Write(text, breaksBefore: isBlock || afterBlock ? 2 : 1, isBlock);
    }

    void Write(string text, int breaksBefore, bool isBlock)
    {
        text = new string('\n', Math.Max(0, breaksBefore - breaks)) + text;
        writer.Write(text);
        int ending = text.Length - text.AsSpan().TrimEnd('\n').Length;
        (breaks, afterBlock) = (Math.Min(2, ending == text.Length ? breaks + ending : ending), isBlock);
    }
}
