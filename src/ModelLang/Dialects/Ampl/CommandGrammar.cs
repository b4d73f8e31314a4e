using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Ampl.TermGrammar;

namespace ModelLang.Dialects.Ampl;

using static Scanning.TokenRules;

/// <summary>The statements of AMPL and MathProg outside data mode.</summary>
static class CommandGrammar
{
    /// <summary>A statement with its comments.</summary>
    public static readonly Parser<Command> Statement =
        from first in Peek
        from command in Nested(() => AnyStatement!)
        from following in Peek
        select (command is ForCommand or RepeatCommand or IfCommand ? Layout.Before(first) : Layout.Between(first, following)) is var layout
            && layout != Layout.None ? command with { Layout = layout } : command;

    /// <summary>The last statement of a block or file needs no semicolon.</summary>
    static readonly Parser<Token> Semicolon = Key(";").Or(Peek.Where(token => token.AtEnd || token.Key == "}")).Required("';'");

    static readonly Parser<Token> Word = Kind(TokenKind.Word);

    static readonly Parser<Token> FileName = input =>
        input is Token { Scanner: AmplScanner scanner } before && scanner.FileName(before) is var name
        ? Result.Success(name, name.Next)
        : Miss<Token>(input);

    /// <summary>A keyword and all that follows it, as one token.</summary>
    static readonly Parser<Token> Rest = input =>
        input is Token { Scanner: AmplScanner scanner } before && scanner.RestOfStatement(before) is var rest
        ? Result.Success(rest, rest.Next)
        : Miss<Token>(input);

    public static readonly Parser<Command> Data = Terminated(
        from keyword in Peek
        from rest in Rest
        select new DataCommand(keyword.Key, rest.Span, keyword.Span));

    static readonly Parser<Command> Verbatim = Terminated(
        from keyword in Peek
        from rest in Rest
        select new VerbatimCommand(keyword.Key, rest.Span, keyword.Span));

    static readonly Parser<Command> File =
        from keyword in Peek
        from path in keyword.Next.Key == ";" || keyword.Next.AtEnd ? Word.Return<Token, Term?>(null)
            : keyword.Next.Key == "(" ? Word.Then(_ => Value)
            : FileName.Select(Term? (name) => new TextTerm(name.Text, name.Span))
        from semicolon in Key(";").Maybe()
        select new FileCommand(keyword.Key, path, keyword.Span);

    static readonly Parser<Term> Redirection = Choose(token => token.Key is not (">" or ">>") ? null
        : token.Next.Key == "(" || token.Next.Kind == TokenKind.Text || IsExpression(token.Next) ? Key(token.Key).Then(_ => Value)
        : FileName.Select(Term (name) => new TextTerm(name.Text, name.Span)));

    /// <summary>
    /// An indexing before a list applies to all of it if a colon follows, or if the command is not <c>display</c> or <c>print</c>.
    /// </summary>
    static readonly Parser<Command> List = Terminated(
        from keyword in Word
        from over in Braces.Then(over => Key(":").Return(over)
            .Or(Parse.Return(over).Where(_ => keyword.Key is not ("display" or "print")))).Maybe()
        from colon in Key(":").Maybe()
        from items in (keyword.Key == "check" ? Logical : Item).Commas("an expression")
        from value in Key(":=").Then(_ => Value.Required("an expression")).Maybe()
        from arrow in Peek
        from file in Redirection.Maybe()
        select new ListCommand(keyword.Key, over, items, keyword.Span) { Value = value, File = file, Appends = arrow.Key == ">>" });

    static readonly Parser<Command> Reset = Terminated(
        from keyword in Word
        from part in Key("data", "options", "suffix", "function", "initial", "problem").Maybe()
        from items in Item.Commas("a name")
        select new ListCommand(part is null ? keyword.Key : $"{keyword.Key} {part.Key}", null, items, keyword.Span));

    static readonly Parser<ImmutableArray<Command>> Block =
        from open in Key("{")
        from commands in Statement.Many()
        from close in Key("}").Required("a statement or '}'")
        select ImmutableArray.Create([.. commands, new EmptyCommand(close.Span) { Layout = Layout.Before(close) }]);

    static readonly Parser<ImmutableArray<Command>> Body = Block.Or(Statement.Select(ImmutableArray.Create)).Required("a statement");

    static readonly Parser<Name?> Label = Match(token => token.Kind == TokenKind.Word && token.Key is not ("while" or "until")).Maybe()
        .Select(word => word is null ? (Name?)null : new Name(word.Text, word.Span));

    static readonly Parser<Command> For =
        from keyword in Key("for")
        from label in Label
        from over in Braces.Required("'{'")
        from colon in Key(":").Maybe()
        from body in Body
        select new ForCommand(label, over, body, keyword.Span);

    static readonly Parser<LoopTest?> Test =
        Key("while", "until").Then(keyword => Logical.Required("a condition").Select(test => new LoopTest(keyword.Key == "until", test)))
            .Maybe();

    static readonly Parser<Command> Repeat =
        from keyword in Key("repeat")
        from label in Label
        from before in Test
        from body in Block.Required("'{'")
        from after in Test
        select new RepeatCommand(label, before, body, after, keyword.Span);

    static readonly Parser<Command> If =
        from keyword in Key("if")
        from condition in Logical.Required("a condition")
        from then in Expect("then").Then(_ => Body)
        from otherwise in Key(";").Maybe().Then(_ => Key("else")).Then(_ => Body).Optional()
        select new IfCommand(condition, then, otherwise.GetOrElse([]), keyword.Span);

    static readonly Parser<Command> Constraint = Terminated(DeclarationGrammar.Constraint);

    static readonly Parser<Command> Variable = Terminated(DeclarationGrammar.Variable);

    static readonly Parser<Command> Redeclare =
        from keyword in Key("redeclare")
        from declaration in Statement.Where(command => command is Declare).Required("a declaration")
        select (Declare)declaration with { Replaces = true };

    static readonly Parser<Command> AnyStatement = Choose(token => token.Key switch
    {
        ";" => Key(";").Select(Command (empty) => new EmptyCommand(empty.Span)),
        "s.t." => Constraint,
        _ when token.Kind != TokenKind.Word => null,
        not ("check" or "display" or "print" or "printf") when token.Next.Key == ":" => Constraint,
        "set" => Terminated(DeclarationGrammar.Set),
        "param" => Terminated(DeclarationGrammar.Parameter),
        "var" or "arc" => Variable,
        "minimize" or "maximize" => Terminated(DeclarationGrammar.Objective),
        "problem" when token.Next.Next.Key is ":" or "{" => Terminated(DeclarationGrammar.Problem),
        "model" or "data" or "include" or "commands" => File,
        "for" => For,
        "repeat" => Repeat,
        "if" => If,
        "reset" or "update" => Reset,
        "redeclare" => Redeclare,
        "table" => Terminated(TableGrammar.Declaration),
        "read" or "write" when token.Next.Key == "table" => Terminated(TableGrammar.Use),
        "check" or "display" or "print" or "printf" or "let" or "fix" or "unfix" or "drop" or "restore" or "objective" or "problem"
            or "solve" or "break" or "continue" or "delete" or "purge" or "exit" or "quit" or "end" => List,
        "option" or "options" or "shell" or "read" or "write" or "expand" or "solexpand" or "show" or "xref" or "close" or "remove"
            or "suffix"
            or "function" or "load" or "unload" or "call" or "cd" or "environ" or "solution" or "csvdisplay" or "_display" => Verbatim,
        "node" => Terminated(DeclarationGrammar.Node),
        "subject" or "subj" => Constraint,
        _ => token.Next.Key == "{" || token.Next.Kind == TokenKind.Text ? Constraint : null,
    });

    /// <summary>Whether a word after <c>&gt;</c> starts an expression, and not a path such as <c>out/plan.txt</c>.</summary>
    static bool IsExpression(Token word) => word.Kind == TokenKind.Word && (word.Key == "if" || word.Next.Key is "&" or "[" or "(" or ";");

    static Parser<Command> Terminated(Parser<Command> statement) =>
        from command in statement
        from semicolon in Semicolon
        select command;
}
