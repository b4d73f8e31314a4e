using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Mdl;

/// <summary>Puts the rules of <c>.mdl</c>'s own together.</summary>
sealed class MdlLanguage() : Language(new MdlExpressionGrammar(), new MdlDeclarationGrammar())
{
    public static MdlLanguage Instance { get; } = new();

    public override Parser<Token> ItemSeparator => TokenRules.Comma;

    public override Parser<List<Statement>>? OwnStatement(Token first) => MdlStatementGrammar.At(first);

    public override bool StartsOwnStatement(Token word) => word.Key is "printf" or "include" && word.Next.IsText;

    /// <summary>
    /// An index is followed by a comma or <c>where</c>, or has <c>in</c>, before anything that only a statement can hold.
    /// </summary>
    public override bool IsAnotherLoopIndex(Token token)
    {
        bool isCommand = token.Key is "clear" or "data" or "save" && token.Next.IsWord && token.Next.Key != "where";
        if (token.IsWord && (MdlWords.IsReserved(token.Key) || Keywords.StartsStatement(token) || isCommand))
            return token.Next.Key == "in";
        var mark = Brackets.Outermost(token.IsWord ? token.Next : token).FirstOrDefault(next => next.Key is "," or "in" or "where" or "=");
        return mark is { Key: not "=" };
    }

    public override Diagnostic? MissingSemicolon(Span at) => SyntaxMessages.MissingSemicolon(at);
}
