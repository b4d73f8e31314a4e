using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>The tokens of LINGO. It follows the sections, so that a list of members or values is one token however long it is.</summary>
sealed class LingoScanner(SourceText source, ParseContext context) : TokenScanner(new(context.Limits.Nesting))
{
    readonly LingoInput input = new(source, context);
    readonly Dictionary<string, (string Text, string Key)> words = [];
    string section = "";

    /// <summary>The first key of the statement in hand, or <c>|</c> once a set's filter has begun.</summary>
    string? opener;

    /// <summary>Where the last token ended.</summary>
    Span gap;

    public Token First() => Scan(null);

    public override Token After(Token previous) => Scan(previous);

    public static bool IsWordPart(char character) => char.IsLetterOrDigit(character) || character == '_';

    Token Scan(Token? previous)
    {
        input.Comments = null;
        gap = input.Take(0);
        try
        {
            var token = (section, previous?.Key) switch
            {
                ("SETS", "/") when opener != "|" => List('/'),
                ("DATA" or "INIT", "=") when opener is not ['@', ..] && !IsAtWorkbook() => List(';'),
                _ => Plain(),
            };
            if (token.Key == ":" && previous?.Key is "SETS" or "DATA" or "INIT" && opener == previous.Key)
                (section, opener) = (opener, null);
            else if (token.Key is "ENDSETS" or "ENDDATA" or "ENDINIT" || (token.Key == ":" && opener == "MODEL"))
                (section, opener) = ("", null);
            else
                opener = token.Key is ";" or "ENDCALC" or "ENDSUBMODEL" or "ENDPROCEDURE" ? null : token.Key == "|" ? "|"
                    : opener ?? token.Key;
            return token;
        }
        catch (DiagnosticException failure)
        {
            return new(this, TokenKind.Verbatim, "", input.Take(0)) { Content = failure.Diagnostic };
        }
    }

    Token Make(TokenKind kind, string text, string key, Span span, double number = 0, object? content = null) =>
        new(this, kind, text, span)
        {
            Key = key,
            Number = number,
            Content = content,
            Gap = gap.Source == span.Source ? gap.Start : 0,
            Comments = input.Comments ?? (IReadOnlyList<Comment>)[],
        };

    Token Plain()
    {
        for (input.Skip(); opener is null && IsTitle(input.Rest); input.Skip())
            input.Comment("TITLE".Length);
        var rest = input.Rest;
        if (rest.IsEmpty)
            return Make(TokenKind.End, "", "", input.Take(0));
        if (Numerals.Length(rest) is > 0 and var digits)
            return Make(TokenKind.Number, "", "", input.Take(digits), Numerals.Read(rest[..digits]) ?? 0);
        if (rest[0] is '\'' or '"')
        {
            int close = rest[1..].IndexOfAny(rest[0], '\n') + 1;
            return close > 0 && rest[close] != '\n'
                ? Make(TokenKind.Text, rest[1..close].ToString(), "", input.Take(close + 1))
                : throw new DiagnosticException(PortingMessages.Unclosed(input.Take(1), "text", "a quote"));
        }
        bool word = IsWordPart(rest[0]) || rest[0] is '@' or '&';
        int length = 1;
        while ((word || rest[0] == '#') && length < rest.Length && IsWordPart(rest[length]))
            length++;
        length += rest is ['<' or '>', '=', ..] or ['=', '<' or '>', ..] || (rest[0] == '#' && rest[length..].StartsWith('#')) ? 1 : 0;
        var (text, key) = Intern(rest[..length]);
        var span = input.Take(length);
        return Make(word ? TokenKind.Word : TokenKind.Symbol, text, key, span, content: key switch
        {
            "@TEXT" => input.FileName(span),
            "@OLE" => input.Workbook(span),
            _ => null,
        });
    }

    bool IsAtWorkbook()
    {
        input.Skip();
        return input.Rest.StartsWith("@OLE", StringComparison.OrdinalIgnoreCase);
    }

    static bool IsTitle(ReadOnlySpan<char> rest) => rest.StartsWith("TITLE", StringComparison.OrdinalIgnoreCase)
        && rest[5..] is [' ' or '\t' or ':' or '\n', ..] && rest[5..].TrimStart() is not ['=' or '+' or '*' or '<' or '>' or '/', ..];

    (string Text, string Key) Intern(ReadOnlySpan<char> spelling)
    {
        if (words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out var known))
            return known;
        string text = spelling.ToString();
        return words[text] = (text, text switch { "<" or "=<" => "<=", ">" or "=>" => ">=", _ => text.ToUpperInvariant() });
    }

    /// <summary>Items up to a closing character. A comma with nothing before it leaves a blank.</summary>
    Token List(char closer)
    {
        List<Datum> items = [];
        var start = input.Take(0);
        for (char last = ','; ;)
        {
            input.Skip();
            var rest = input.Rest;
            char next = rest.IsEmpty || IsSectionEnd(rest) ? ';' : rest[0];
            if (next is ',' or ';' && last == ',' && closer == ';')
                items.Add(new(input.Take(0), double.NaN));
            if (next == closer || next == ';')
                break;
            last = next;
            if (next is ',' or '(' or ')')
                input.Take(1);
            else if (next == '@')
                Import(rest);
            else
                items.Add(Item(rest, closer));
        }
        if (closer == '/' && !input.Rest.StartsWith('/'))
            throw new DiagnosticException(PortingMessages.Unclosed(start, "list of members", "'/'"));
        input.Take(closer == '/' ? 1 : 0);
        return Make(TokenKind.Verbatim, "", "", start, content: items);
    }

    static bool IsSectionEnd(ReadOnlySpan<char> rest) => rest[0] is 'E' or 'e'
        && (rest.StartsWith("ENDDATA", StringComparison.OrdinalIgnoreCase)
            || rest.StartsWith("ENDINIT", StringComparison.OrdinalIgnoreCase));

    void Import(ReadOnlySpan<char> rest)
    {
        int length = 1;
        while (length < rest.Length && IsWordPart(rest[length]))
            length++;
        var function = input.Take(length);
        if (function.Text.ToUpperInvariant() is not "@TEXT" and var name)
            throw new DiagnosticException(LingoMessages.Function(function, name, []));
        input.Open(function);
    }

    Datum Item(ReadOnlySpan<char> rest, char closer)
    {
        int length = 1;
        if (rest[0] is '\'' or '"' && rest[1..].IndexOfAny(rest[0], '\n') is > 0 and var close && rest[close + 1] != '\n')
        {
            var quoted = input.Take(close + 2);
            return new(quoted with { Start = quoted.Start + 1, Length = close }, double.NaN);
        }
        while (length < rest.Length && rest[length] is not (<= ' ' or ',' or ';' or '!' or '~' or '(' or ')' or '\u00A0' or '\u3000')
            && rest[length] != closer)
            length++;
        return new(input.Take(length), Numerals.Read(rest[..length]) ?? double.NaN);
    }
}
