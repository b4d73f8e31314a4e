using ModelLang.Dialects.Core;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Gams.Grammar;

using static Scanning.TokenRules;

/// <summary>Puts GAMS's own rules together.</summary>
sealed class GamsLanguage() : Language(new GamsExpressionGrammar(), new GamsDeclarationGrammar())
{
    public static GamsLanguage Instance { get; } = new();

    /// <summary>No comma is needed after a text or at the end of a line.</summary>
    public override Parser<Token> ItemSeparator =>
        Comma.Or(Peek.Where(next => (next.IsText || next.IsWord) && !GamsStatementGrammar.EndsStatement(next)));

    public override Parser<List<Statement>>? OwnStatement(Token first) => GamsStatementGrammar.At(first);

    public override bool StartsOwnStatement(Token word) => word.Key switch
    {
        "alias" or "loop" or "if" or "while" or "for" => HasEndWords(word),
        "file" or "files" or "acronym" or "acronyms" => word.Next.IsWord && word.Declared is null,
        "execute" or "execute_unload" or "execute_load" or "execute_loaddc" or "execute_loadpoint" or "put_utility" or "repeat" =>
            word.Declared is null,
        _ => GamsStatementGrammar.IsPut(word.Key) && word.Declared is null,
    };

    public override bool EndsOwnBlock(Token token) => token.Key is "endloop" or "endif" or "endwhile" or "endfor" && HasEndWords(token);

    public override Diagnostic? MissingSemicolon(Span at) => null;

    /// <summary>Whether <c>$onEnd</c> holds at a token.</summary>
    public static bool HasEndWords(Token token) => ExpandedText.IsOn(Switches.End, token.Span);
}
