using ModelLang.Diagnostics;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Core;

using static Scanning.TokenRules;

/// <summary>A run of statements, with their semicolons. It reports each mistake once and goes on at the next statement.</summary>
sealed class Block(Lexer lexer, bool nested)
{
    readonly ParseState state = lexer.State;
    readonly DiagnosticBag diagnostics = lexer.State.Context.Diagnostics;
    readonly Layout layout = new(lexer);

    /// <summary>The body of a loop or a branch.</summary>
    public static Parser<List<Statement>> Nested => input =>
    {
        var at = (Token)input;
        using var level = at.Descend();
        var statements = new Block(at.Lexer, nested: true).Read(ref at);
        return Result.Success(statements, at);
    };

    public static List<Statement> File(Lexer lexer)
    {
        var at = lexer.TokenAt(0);
        return new Block(lexer, nested: false).Read(ref at);
    }

    List<Statement> Read(ref Token at)
    {
        while (true)
        {
            while (at.Key == ";")
                at = at.Next;
            if (state.GaveUp || diagnostics.IsFull)
                at = lexer.TokenAt(lexer.Text.Length);
            layout.Approach(at.Position);
            if (at.AtEnd || (nested && Keywords.EndsBlock(at)))
                return layout.Finish();
            state.Context.Cancellation.ThrowIfCancellationRequested();
            ReadStatement(ref at);
        }
    }

    void ReadStatement(ref Token at)
    {
        var first = at;
        int errors = diagnostics.ErrorCount;
        try
        {
            if (first.Key == ")")
                throw new DiagnosticException(SyntaxMessages.UnopenedBracket(first.Span));
            var statements = StatementGrammar.At(first).Read(ref at);
            int end = ExpectEnd(at);

            // Starting afresh cuts the chain of tokens, which would otherwise carry them all through each collection.
            at = lexer.TokenAt(end);
            layout.Add(statements, end, at.Position);
        }
        catch (DiagnosticException mistake)
        {
            // A block with a mistake inside often has its brackets thrown out too, which is no second mistake.
            if (diagnostics.ErrorCount == errors && (first.Key != ")" || errors == 0))
                diagnostics.Add(mistake.Diagnostic);
            at = state.GaveUp ? first : Skip(first);
        }
    }

    /// <summary>The offset after the semicolon. Without one, a statement that is plainly whole is kept.</summary>
    int ExpectEnd(Token at)
    {
        if (at.Key == ";")
            return at.End;
        if (nested && Keywords.EndsBlock(at))
            return at.Gap;
        if (at.AtEnd || Keywords.StartsStatement(at) || (at.IsWord && at.StartsLine && Keywords.StartsAssignment(at)))
        {
            if (lexer.Language.MissingSemicolon(at.EndOfPrevious) is { } error)
                diagnostics.Add(error);
            return at.Gap;
        }
        throw new DiagnosticException(lexer.Unreadable(at) ?? at.Key switch
        {
            ")" or "}" => SyntaxMessages.UnopenedBracket(at.Span),
            "where" => SyntaxMessages.MisplacedWhere(at.Span),
            _ when at.StartsLine && OperandGrammar.StartsOperand(at) => SyntaxMessages.MissingSemicolon(at.EndOfPrevious),
            _ when OperandGrammar.StartsOperand(at) => SyntaxMessages.MissingOperator(at.Span, at.Found),
            _ => SyntaxMessages.Expected(at.Span, "';'", at.Found),
        });
    }

    /// <summary>Passes over a statement that could not be read, noting the names that it may have declared.</summary>
    Token Skip(Token first)
    {
        bool holdsStatements = first.Key is "loop" or "if" or "while" or "for";
        bool declares = first.Next.IsWord || first.Key == "alias";
        bool isComment = !first.IsWord && first.Key != ")" && first.StartsLine;
        List<string> names = [];
        var at = first;
        for (int depth = 0; !at.AtEnd; at = lexer.TokenAt(at.End))
        {
            depth += at.Key == "(" ? 1 : at.Key == ")" ? -1 : 0;
            bool inside = holdsStatements && depth > 0;
            if (at != first
                && ((at.Key == ";" && !inside) || (nested && depth < 0) || (at.StartsLine && (isComment || Resumes(at, first, inside)))))
                break;
            if (at.IsWord && names.Count < BadStatement.MostNames
                && (at == first || (declares && (depth == 0 || first.Key == "alias"))))
                names.Add(at.Text);
        }
        var bad = new BadStatement([.. names], first.Until(at));
        layout.Add([lexer.IsLenient ? bad : Salvage.Of(bad, first)], at.Gap, at.Position);
        return at;
    }

    static bool Resumes(Token at, Token first, bool insideBlock) =>
        insideBlock ? Keywords.StartsDeclaration(at) : Keywords.StartsStatement(at) && first.Key != "repeat";
}
