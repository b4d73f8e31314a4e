using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Mdl;

/// <summary>The characters that <c>.mdl</c> has and GAMS lacks: comments among the tokens, escapes in texts, and braces for sets.</summary>
sealed class MdlLexer(SourceText source, ParseState state, IncludedFiles includes) : Lexer(source, state, MdlLanguage.Instance)
{
    public IncludedFiles Includes => includes;

    /// <summary>A quoted path, in which a backslash is more often a separator than an escape.</summary>
    public static string PathIn(Token text) => Escapes.Resolve(text.Spelling[1..^1], isPath: true);

    public override DataCursor CursorAt(int start) => new MdlDataCursor(this, start);

    public override bool StartsLineComment(int at) => this[at] == '/' && this[at + 1] == '/';

    /// <summary>Each of the comment's lines is noted for the layout.</summary>
    public override int SkipBlockComment(int at)
    {
        int close = StartsBlockComment(at) ? Text.IndexOf("*/", at + 2, StringComparison.Ordinal) : -1;
        if (close < 0)
            return at;
        for (int start = at, from = at + 2; from <= close; start = from)
        {
            int end = Math.Min(close, LineEnd(from));
            if (!Text.AsSpan(from, end - from).IsWhiteSpace())
                Comments.Add(new(Text[from..end].TrimStart(), Between(start, end == close ? close + 2 : end)));
            from = end + 1;
        }
        Pass(new(Text[(at + 2)..close], Between(at, close + 2)));
        return close + 2;
    }

    public override Diagnostic? Unreadable(Token token) => StartsBlockComment(token.Position)
        ? ConstructMessages.UnclosedComment(Between(token.Position, token.Position + 2))
        : base.Unreadable(token);

    protected override Lexer With(ParseState other) => new MdlLexer(Source, other, new());

    protected override int SkipComment(int at)
    {
        if (!StartsLineComment(at))
            return SkipBlockComment(at);
        int end = LineEnd(at);
        var comment = new Comment(Text[(at + 2)..end], Between(at, end));
        Comments.Add(comment);
        Pass(comment);
        return end;
    }

    protected override int AfterBackslash(int at) => this[at + 1] == '\n' ? at + 1 : at + 2;

    /// <summary>A backslash that starts no escape stands for itself.</summary>
    protected override string Unescape(string text) => Escapes.Resolve(text, isPath: false);

    /// <summary>A comment that is never closed takes the rest of the file.</summary>
    protected override (string? Key, int Length) SymbolAt(int at) => Text[at] switch
    {
        '{' => ("{", 1),
        '}' => ("}", 1),
        '/' when StartsBlockComment(at) => (null, Text.Length - at),
        _ => base.SymbolAt(at),
    };

    bool StartsBlockComment(int at) => this[at] == '/' && this[at + 1] == '*';
}
