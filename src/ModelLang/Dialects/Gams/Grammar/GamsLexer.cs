using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary>
/// The symbols that GAMS has and <c>.mdl</c> lacks, and what it knows while compiling. Dollar control has already set the comments aside.
/// </summary>
sealed class GamsLexer : Lexer
{
    public GamsLexer(SourceText source, ParseState state) : base(source, state, GamsLanguage.Instance)
    {
        foreach (var comment in (source as ExpandedText)?.Comments ?? [])
            Comments.Add(comment);
    }

    /// <summary>The acronyms, which data may hold in place of numbers.</summary>
    public Dictionary<string, double> Acronyms => field ??= new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Every declaration and alias so far.</summary>
    public List<Statement> Declarations { get; } = [];

    /// <summary>Gives the values that GAMS knows at an offset, from the declarations before it.</summary>
    public Func<List<Statement>, int, Func<Reference, double?>>? Compiled { get; init; }

    public override DataCursor CursorAt(int start) => new GamsDataCursor(this, start);

    public override Diagnostic? Unreadable(Token token) => UnsetVariableAt(token.Position) ?? base.Unreadable(token);

    /// <summary>The message for a <c>%name%</c> that dollar control left, if one starts here.</summary>
    public Diagnostic? UnsetVariableAt(int at)
    {
        int close = this[at] == '%' ? Text.IndexOf('%', at + 1) : -1;
        string name = close < 0 ? "" : Text[(at + 1)..close];
        return MdlWords.IsName(name) ? GamsMessages.UnsetVariable(Between(at, close + 1), name) : null;
    }

    protected override Lexer With(ParseState other) => new GamsLexer(Source, other);

    protected override (string? Key, int Length) SymbolAt(int at) => (Text[at], this[at + 1]) switch
    {
        ('-', '>') => ("->", 2),
        ('<', '=') when this[at + 2] == '>' => ("<=>", 3),
        ('=', '<') => ("<=", 2),
        ('$', '=') => ("$=", 2),
        (':', '=') => (":=", 2),
        ('=', 'x' or 'X' or 'c' or 'C' or 'b' or 'B') when this[at + 2] == '=' => ("=x=", 3),
        ('{', _) => ("(", 1),
        ('}', _) => (")", 1),
        ('@', _) => ("@", 1),
        ('#', _) => ("#", 1),
        _ => base.SymbolAt(at),
    };
}
