using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Syntax.Printing;
using Sprache;

namespace ModelLang.Dialects.Mdl;

/// <summary>Declarations in <c>.mdl</c>, which has objectives too, and wants a comma between two names.</summary>
sealed class MdlDeclarationGrammar : DeclarationGrammar
{
    protected override Parser<IEnumerable<Token>> AliasNames => NewName.DelimitedBy(TokenRules.Comma);

    public override string? Noun(string key) => key switch
    {
        "minimize" or "minimise" => "minimize",
        "maximize" or "maximise" => "maximize",
        _ => base.Noun(key),
    };

    protected override bool IsReserved(string key) => MdlWords.IsReserved(key);

    /// <summary>A symbol may be called <c>table</c>, and then a clause follows it.</summary>
    protected override bool IsNameAfterTable(Token word) =>
        !word.StartsLine && !FileGrammar.StartsFile(word) && word.Key is not ("within" or "default" or "required" or "in");

    protected override Parser<Declaration> Clauses(Declaration blank, bool isGrid) => new ClauseGrammar(blank, isGrid).Read;

    protected override bool CanShareKeyword(Declaration last, Declaration next) => DeclarationPrinter.CanShareKeyword(last, next);

    protected override bool SkipSeparator(ref Token at, Declaration last)
    {
        if (at.Key == ",")
        {
            at = at.Next;
            return true;
        }
        if (at.IsWord && !at.StartsLine && !Keywords.StartsStatement(at) && !Keywords.EndsBlock(at) && EndsWithoutExpression(last))
            throw new DiagnosticException(SyntaxMessages.UnquotedDescription(at.Span, last.Name.Text));
        return false;
    }

    static bool EndsWithoutExpression(Declaration declaration) => declaration is
        SetDeclaration { Definition: null } or ParameterDeclaration { Definition: null } or EquationDeclaration { Body: null }
        or VariableDeclaration { Definition: null, Lower: null, Upper: null };
}
