using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Steps through one statement of data mode without allocating. Here <c>27sep</c> and <c>a-b</c> are labels, and commas are blanks.
/// </summary>
sealed class DataScanner
{
    readonly SourceText source;
    readonly int end;
    int length;

    public DataScanner(Span text)
    {
        (source, end, Start) = (text.Source!, text.End, text.Start);
        Next();
    }

    public int Start { get; private set; }

    public bool AtEnd => Start >= end;

    /// <summary>Whether the current token is a label or a number, with or without quotes.</summary>
    public bool IsLabel { get; private set; }

    public bool IsQuoted => IsLabel && source.Content[Start] is '\'' or '"';

    public ReadOnlySpan<char> Spelling => source.Content.AsSpan(Start, length);

    public Span Span => new(source, Start, Math.Max(length, 1));

    public bool Is(string spelling) => Spelling.SequenceEqual(spelling);

    public bool Take(string spelling)
    {
        bool found = Is(spelling);
        if (found)
            Next();
        return found;
    }

    public bool TakeAssignment() => Take(":=") || Take("=");

    public void Expect(string spelling)
    {
        if (!Take(spelling))
            throw Unexpected($"'{spelling}'");
    }

    public DiagnosticException Unexpected(string what) => new(AmplMessages.UnexpectedData(Span, what, AtEnd ? ";" : Spelling.ToString()));

    public DataScanner Next()
    {
        string text = source.Content;
        int at = Start + length;
        while (at < end && !IsLabelPart(text[at]))
        {
            List<Comment>? comments = null;
            int after = text[at] is ' ' or '\n' or ',' ? at + 1 : AmplScanner.SkipBlanks(source, at, ref comments);
            if (after == at)
                break;
            at = after;
        }
        Start = at = Math.Min(at, end);
        while (at < end && IsLabelPart(text[at]))
            at++;
        if (at == Start && at < end && text[at] is '\'' or '"')
            at = Math.Clamp(AmplScanner.EndOfQuoted(text, at), at, end);
        IsLabel = at > Start;
        length = IsLabel || AtEnd ? at - Start : text.AsSpan(at).StartsWith(":=") ? 2 : 1;
        return this;
    }

    static bool IsLabelPart(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '.' or '+' or '-'
        || (character > 127 && !char.IsWhiteSpace(character) && character != '\uFEFF');
}
