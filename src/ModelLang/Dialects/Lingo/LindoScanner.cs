using System.Buffers;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>The tokens of LINDO's format, in which a comment ends with its line and <c>3x</c> is a number and a name.</summary>
sealed class LindoScanner(SourceText source, Nesting nesting) : TokenScanner(nesting)
{
    static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\r\n\0\x1a\u00A0!)+-=<>;*");

    public Token First => At(0);

    public static bool EndsSum(string key) => key is "ST" or "S.T." or "S.T" or "ST." or "SUBJECT" or "SUCH" or "END";

    public override Token After(Token previous) => At(previous.Span.End);

    /// <summary>
    /// In <c>2e1 + 3e2</c> the letters begin names. An exponent is followed by a name, or ends a right-hand side or a bound.
    /// </summary>
    static int NumberLength(ReadOnlySpan<char> before, ReadOnlySpan<char> rest)
    {
        int plain = Numerals.Length(rest, exponent: false), full = Numerals.Length(rest);
        if (full == plain)
            return plain;
        bool beforeName = rest[full..] is [' ' or '\t', ..] && rest[full..].TrimStart(" \t") is [var next, ..] and var after
            && char.IsLetter(next)
            && !EndsSum(after[..(after.IndexOfAny(NameEnds) is >= 0 and var end ? end : after.Length)].ToString().ToUpperInvariant());
        return rest[plain] is 'e' or 'E' && (beforeName || before.TrimEnd(" \t\n+-") is [.., '=' or '<' or '>'] || IsBound(before))
            ? full
            : plain;
    }

    static bool IsBound(ReadOnlySpan<char> before) => before[Math.Max(0, before.Length - 100)..] is var near
        && near[(near.LastIndexOf('\n') + 1)..].TrimStart() is ['S' or 's', 'L' or 'l' or 'U' or 'u', 'B' or 'b', ' ' or '\t', ..];

    Token At(int gap)
    {
        int at = gap;
        string text = source.Content;
        List<Comment>? comments = null;
        for (; at < text.Length
            && (text[at] is '!' or '\0' or '\x1a' or ';' || char.IsWhiteSpace(text[at]) || IsTitle(text.AsSpan(at))); at++)
        {
            if (text[at] is not ('!' or 'T' or 't'))
                continue;
            int end = text.IndexOf('\n', at) is >= 0 and var close ? close : text.Length;
            (comments ??= []).Add(new(text[(at + (text[at] == '!' ? 1 : "TITLE".Length))..end], new(source, at, end - at)));
            at = end - 1;
        }
        var rest = text.AsSpan(at);
        int name = rest.IndexOfAny(NameEnds) is >= 0 and var found ? found : rest.Length;
        bool isLabel = name > 0 && rest[name..].TrimStart(" \t").StartsWith(')');
        var (kind, length) = rest switch
        {
            [] => (TokenKind.End, 0),
            _ when !isLabel && NumberLength(text.AsSpan(0, at), rest) is > 0 and var digits => (TokenKind.Number, digits),
            ['<' or '>', '=', ..] or ['=', '<' or '>', ..] => (TokenKind.Symbol, 2),
            _ => name > 0 ? (TokenKind.Word, name) : (TokenKind.Symbol, 1),
        };
        string spelling = kind == TokenKind.Number ? "" : rest[..length].ToString();
        return new(this, kind, spelling, new(source, at, length))
        {
            Key = spelling switch { "<" or "=<" => "<=", ">" or "=>" => ">=", _ => spelling.ToUpperInvariant() },
            Gap = gap,
            Number = kind == TokenKind.Number ? Numerals.Read(rest[..length]) ?? 0 : 0,
            Comments = comments ?? (IReadOnlyList<Comment>)[],
        };
    }

    static bool IsTitle(ReadOnlySpan<char> rest) => rest.StartsWith("TITLE ", StringComparison.OrdinalIgnoreCase)
        && rest[6..].TrimStart(' ') is not ['+' or '-' or '<' or '>' or '=', ..];
}
