using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using Sprache;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>Brackets of every shape have one key, so it is here that a closing one is matched with its opening one.</summary>
static class Brackets
{
    public static Parser<Token> Closing(Token open) => input => Result.Success((Token)input, Close(open, (Token)input));

    public static Parser<T> Bracketed<T>(Parser<T> rule) =>
        from open in Expect("(")
        from inside in rule
        from close in Closing(open)
        select inside;

    /// <summary>The token after the bracket that must close an open one.</summary>
    public static Token Close(Token open, Token close)
    {
        var lexer = open.Lexer;
        char wanted = lexer[open.Position] switch { '(' => ')', '[' => ']', _ => '}' };
        if (lexer[close.Position] == wanted)
            return close.Next;
        if (lexer.IsLenient)
            return close;
        if (close.Key == "where")
            throw new DiagnosticException(SyntaxMessages.MisplacedWhere(close.Span));
        throw new DiagnosticException(lexer.Unreadable(close) ?? (OperandGrammar.StartsOperand(close) && !close.StartsLine
            ? SyntaxMessages.MissingOperator(close.Span, close.Found)
            : SyntaxMessages.UnclosedBracket(close.Span, open.Span, wanted.ToString(), close.Found)));
    }

    /// <summary>The tokens from here to the end of the brackets or statement in hand, without those inside further brackets.</summary>
    public static IEnumerable<Token> Outermost(Token token)
    {
        for (int depth = 0; depth >= 0 && !token.AtEnd && token.Key != ";"; token = token.Next)
        {
            if (depth == 0)
                yield return token;
            depth += token.Key is "(" or "{" ? 1 : token.Key is ")" or "}" ? -1 : 0;
        }
    }
}
