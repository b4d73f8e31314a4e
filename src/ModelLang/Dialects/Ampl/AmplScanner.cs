using System.Buffers;
using System.Collections.Frozen;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// The tokens of AMPL's model mode. Each depends only on where the last one ended, so the grammar can ask for a verbatim stretch.
/// </summary>
sealed class AmplScanner(SourceText source, Nesting nesting) : TokenScanner(nesting)
{
    static readonly string[] Symbols =
        ["<==>", "==>", "<==", "s.t.", ":=", "..", "<=", ">=", "<>", "!=", "==", "**", "&&", "||", "<<", ">>"];

    static readonly FrozenDictionary<string, string> Synonyms =
        new Dictionary<string,
            string>
        { ["!="] = "<>", ["=="] = "=", ["**"] = "^", ["&&"] = "and", ["||"] = "or", ["!"] = "not" }.ToFrozenDictionary();

    static readonly SearchValues<char> DataStops = SearchValues.Create(";#/'\"");
    readonly HashSet<string> spellings = [];

    public SourceText Source { get; } = source;

    public Token First => At(0);

    public override Token After(Token previous) => At(previous.Span.End);

    /// <summary>The offset of the first character that is neither blank nor in a comment.</summary>
    public static int SkipBlanks(SourceText source, int at, ref List<Comment>? comments)
    {
        string text = source.Content;
        while (at < text.Length)
        {
            bool line = text[at] == '#';
            if (char.IsWhiteSpace(text[at]) || text[at] is '\0' or '\x1a' or '\uFEFF')
                at++;
            else if (line || text.AsSpan(at).StartsWith("/*"))
            {
                int start = at + (line ? 1 : 2),
                    close = line ? text.IndexOf('\n', at) : text.IndexOf("*/", start, StringComparison.Ordinal);
                if (close < 0 && !line)
                    break;
                int end = close < 0 ? text.Length : line ? close : close + 2;
                (comments ??= []).Add(new(text[start..(close < 0 ? end : close)].TrimStart('#'), new(source, at, end - at)));
                at = end;
            }
            else
                break;
        }
        return at;
    }

    /// <summary>
    /// The offset after the quoted text that starts here, or -1. A doubled quote stands for one, and a backslash joins lines.
    /// </summary>
    public static int EndOfQuoted(string text, int start)
    {
        for (int at = start + 1; at < text.Length && (text[at] != '\n' || text[at - 1] == '\\'); at++)
        {
            if (text[at] == text[start] && (++at == text.Length || text[at] != text[start]))
                return at;
        }
        return -1;
    }

    public static string Unquote(ReadOnlySpan<char> quoted) => quoted[1..^1].ToString()
        .Replace(new string(quoted[0], 2), quoted[0].ToString(), StringComparison.Ordinal).Replace("\\\n", "\n", StringComparison.Ordinal);

    /// <summary>A file name, which needs no quotes and ends at a semicolon, a comment or the end of the line.</summary>
    public Token FileName(Token before)
    {
        string text = Source.Content;
        int start = before.Next.Span.Start, length = text.AsSpan(start).IndexOfAny(";#\n}");
        string name = text.Substring(start, length < 0 ? text.Length - start : length).TrimEnd();
        if (before.Next.Kind != TokenKind.Text)
            before.Next = new(this, TokenKind.Verbatim, name, new(Source, start, name.Length)) { Comments = before.Next.Comments };
        return before.Next;
    }

    /// <summary>Everything up to the next semicolon that is outside quotes and comments, with those comments.</summary>
    public Token RestOfStatement(Token before)
    {
        string text = Source.Content;
        List<Comment>? comments = null;
        int at = before.Span.End;
        while (at < text.Length && text[at] != ';')
        {
            int skipped = text[at] is '\'' or '"' ? EndOfQuoted(text, at) : SkipBlanks(Source, at, ref comments);
            at = Math.Max(at + 1, skipped);
            at = text.AsSpan(at).IndexOfAny(DataStops) is >= 0 and var ahead ? at + ahead : text.Length;
        }
        return before.Next = new(this, TokenKind.Verbatim, "",
            new(Source, before.Span.End, at - before.Span.End))
        { Comments = comments ?? [] };
    }

    static bool IsWordPart(char character) => char.IsLetterOrDigit(character) || character == '_';

    Token At(int from)
    {
        List<Comment>? comments = null;
        int start = SkipBlanks(Source, from, ref comments);
        var rest = Source.Content.AsSpan(start);
        var (kind, length) = Measure(rest, start);
        var span = new Span(Source, start, Math.Abs(length));
        if (length < 0)
        {
            var unclosed = rest[0] == '/'
                ? PortingMessages.Unclosed(span, "comment", "*/")
                : PortingMessages.Unclosed(span, "text", "a quote");
            return new(this, TokenKind.Verbatim, "", span) { Content = unclosed };
        }
        string text = kind == TokenKind.Text ? Unquote(rest[..length]) : kind == TokenKind.Number ? "" : Intern(rest[..length]);
        string key = kind is TokenKind.Word or TokenKind.Symbol ? Synonyms.GetValueOrDefault(text, text) : "";
        if (key == "not" && NegatedTest(rest[length..]) is { } test)
            (key, kind, span) = ($"not {test.Word}", TokenKind.Symbol, span with { Length = length + test.Length });
        return new(this, kind, text, span)
        {
            Key = key,
            Gap = from,
            Comments = comments ?? (IReadOnlyList<Comment>)[],
            Number = kind == TokenKind.Number ? Numerals.Read(rest[..length]) ?? 0 : 0,
        };
    }

    /// <summary>A name may start with digits, as <c>1st_shift</c> does. A keyword straight after a number is still a keyword.</summary>
    static bool StartsName(ReadOnlySpan<char> rest, int digits)
    {
        int end = digits;
        while (end < rest.Length && IsWordPart(rest[end]))
            end++;
        return end > digits && !rest[..digits].ContainsAny(".+-") && rest[digits..end] is not
            ("then" or "else" or "by" or "and" or "or" or "in" or "mod" or "div" or "less" or "union" or "cross" or "integer" or "default");
    }

    static (string Word, int Length)? NegatedTest(ReadOnlySpan<char> rest)
    {
        var next = rest.TrimStart();
        string word = next.StartsWith("in") ? "in" : "within";
        return next.StartsWith(word) && (next.Length == word.Length || !IsWordPart(next[word.Length]))
            ? (word, rest.Length - next.Length + word.Length)
            : null;
    }

    /// <summary>The kind and length of the token here. A negative length marks the opening of something that is never closed.</summary>
    (TokenKind Kind, int Length) Measure(ReadOnlySpan<char> rest, int start)
    {
        if (rest.IsEmpty)
            return (TokenKind.End, 0);
        if (rest[0] is '\'' or '"')
            return (TokenKind.Text, EndOfQuoted(Source.Content, start) is >= 0 and var end ? end - start : -1);
        if (Numerals.Length(rest) is > 0 and var digits && !StartsName(rest, digits))
            return (TokenKind.Number, digits);
        foreach (string symbol in rest[0] is '<' or '=' or 's' or ':' or '.' or '>' or '!' or '*' or '&' or '|' ? Symbols : [])
        {
            if (rest[0] == symbol[0] && rest.StartsWith(symbol))
                return (TokenKind.Symbol, symbol.Length);
        }
        int length = 0;
        while (length < rest.Length && IsWordPart(rest[length]))
            length++;
        return length > 0 ? (TokenKind.Word, length) : (TokenKind.Symbol, rest.StartsWith("/*") ? -rest.Length : 1);
    }

    string Intern(ReadOnlySpan<char> spelling)
    {
        if (!spellings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out string? text))
            spellings.Add(text = spelling.ToString());
        return text;
    }
}
