using ModelLang.Diagnostics;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Core;

/// <summary>
/// What <c>.mdl</c> or GAMS adds to the grammar that they share. Its characters are the business of its <see cref="Lexer"/>, and its
/// data that of its <see cref="DataCursor"/>.
/// </summary>
abstract class Language(ExpressionGrammar expressions, DeclarationGrammar declarations)
{
    public ExpressionGrammar Expressions { get; } = expressions;

    public DeclarationGrammar Declarations { get; } = declarations;

    /// <summary>What stands between the items of a <c>display</c>.</summary>
    public abstract Parser<Token> ItemSeparator { get; }

    /// <summary>The rule for a statement of this language's own that starts here, or null.</summary>
    public abstract Parser<List<Statement>>? OwnStatement(Token first);

    /// <summary>Whether a statement of this language's own surely starts at a word.</summary>
    public abstract bool StartsOwnStatement(Token word);

    /// <summary>Whether a word of this language's own closes a block.</summary>
    public virtual bool EndsOwnBlock(Token token) => false;

    /// <summary>Whether what follows a comma in a loop's head is one more index, and not the first statement.</summary>
    public virtual bool IsAnotherLoopIndex(Token token) => false;

    /// <summary>The error, if it is one, for a whole statement that has no semicolon.</summary>
    public abstract Diagnostic? MissingSemicolon(Span at);
}

/// <summary>The way from a token of <c>.mdl</c> or GAMS to what read it.</summary>
static class CoreTokens
{
    extension(Token token)
    {
        public Lexer Lexer => (Lexer)token.Scanner;

        public Language Language => token.Lexer.Language;

        /// <summary>The token as a message names it.</summary>
        public string Found => SyntaxMessages.Found(token.Spelling);

        /// <summary>The symbol of this name, if one has been declared so far.</summary>
        public Declaration? Declared => token.Lexer.State.Declared(token.Text);

        /// <summary>Goes one level into brackets or blocks.</summary>
        public Nesting.Level Descend() => token.Scanner.Nesting.Enter(token.Span);
    }
}
