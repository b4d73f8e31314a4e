using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;
using static ModelLang.Dialects.Ampl.TermGrammar;

namespace ModelLang.Dialects.Ampl;

using static Scanning.TokenRules;

/// <summary>The declarations of AMPL and MathProg, without their final semicolons.</summary>
static class DeclarationGrammar
{
    static readonly string[] Flags = ["integer", "binary", "logical", "symbolic", "ordered", "circular", "reversed"];

    static readonly string[] Valued = ["<", "<=", "=", "<>", ">=", ">", ":=", "in", "within", "default", "dimen", "by"];

    static readonly string[] Columnwise = ["from", "to", "obj", "coeff"];

    static readonly Parser<Term?> Coefficient =
        Choose(token => Columnwise.Contains(token.Key) || Flags.Contains(token.Key) || token.Key == "default" ? null : Value).Maybe();

    static readonly Parser<Term> Operand = Value.Required("an expression");

    static readonly Parser<Phrase> Setting =
        from keyword in Key(Valued)
        from value in Operand
        select new Phrase(keyword.Key, value, keyword.Span);

    static readonly Parser<Phrase> Phrase = Choose<Phrase>(token => token.Key switch
    {
        "," when token.Next.Key != "," => Key(",").Then(_ => Phrase!),
        "by" when token.Next.Key == "reversed" =>
            from words in Key("by").Then(_ => Key("reversed"))
            from order in Value.Required("a set")
            select new Phrase("by reversed", order, token.Span),
        "suffix" =>
            from name in Key("suffix").Then(_ => Identifier.Required("a suffix"))
            from value in Value.Required("an expression")
            select name.Text is "sosno" or "ref" or "relax"
                ? throw new DiagnosticException(AmplMessages.Suffix(name.Span, name.Text))
                : new Phrase("suffix", null, token.Span),
        var key when Flags.Contains(key) => Key(key).Select(_ => new Phrase(key, null, token.Span)),
        var key when Valued.Contains(key) => Setting,
        var key when Columnwise.Contains(key) =>
            from keyword in Key(key)
            from over in Braces.Maybe()
            from target in TermGrammar.Reference.Required("the name of a constraint or objective")
            from coefficient in Coefficient
            select new Phrase(key, coefficient, token.Span) { Over = over, Target = target },
        _ => null,
    });

    static readonly Parser<Term> Side = Logical.Required("an expression");

    /// <summary>MathProg allows a comma before each relation: <c>x + y, &lt;= 5</c>.</summary>
    static readonly Parser<IEnumerable<(string Sign, Term Side)>> FurtherSides = (
        from comma in Key(",")
        from sign in Key("<=", "=", ">=").Required("'<=', '=' or '>='")
        from side in Side
        select (sign.Key, side)).Many();

    static readonly Parser<Term> Relation =
        from colon in Expect(":")
        from first in Side
        from more in FurtherSides
        select more.Aggregate(first, (left, next) => Compare(left, next.Sign, next.Side));

    static readonly Parser<Name> NewName = Identifier.Required("a name");

    static readonly Parser<Token?> Alias = Kind(TokenKind.Text).Maybe();

    static readonly Parser<BracesTerm?> Domain = Braces.Maybe();

    static readonly Parser<Declare> Head =
        from name in NewName
        from alias in Alias
        from domain in Domain
        select new Declare(SymbolKind.Constraint, "s.t.", name, alias?.Text, domain, name.Span);

    static readonly Parser<IEnumerable<Phrase>> Phrases = Phrase.Many();

    static readonly Parser<Token?> Comma = Key(",").Maybe();

    public static readonly Parser<Command> Set = WithPhrases(SymbolKind.Set, "set");

    public static readonly Parser<Command> Parameter = WithPhrases(SymbolKind.Parameter, "param");

    public static readonly Parser<Command> Variable = WithPhrases(SymbolKind.Variable, "var", "arc");

    public static readonly Parser<Command> Objective =
        from keyword in Key("minimize", "maximize")
        from head in Head
        from body in Key(":").Then(_ => Side).Maybe()
        select head with { Kind = SymbolKind.Objective, Keyword = keyword.Key, Term = body };

    public static readonly Parser<Command> Node =
        from keyword in Key("node")
        from head in Head
        from body in Choose(token => token.Key == ":" ? Relation : null).Maybe()
        select head with { Keyword = "node", Term = body };

    static readonly Parser<Term?> StartingDual = Key(":=", "default").Then(_ => Value.Required("a number")).Maybe();

    static readonly Parser<Term?> Otherwise = Choose(token => token.Key == "complements"
        ? throw new DiagnosticException(AmplMessages.Logic(token.Span, "complementarity constraints"))
        : token.Key == "else" ? Key("else").Then(_ => Side) : null).Maybe();

    public static readonly Parser<Command> Constraint =
        from keyword in Key("s.t.").Or(Key("subject", "subj").Then(_ => Key("to"))).Maybe()
        from head in Head
        from dual in StartingDual
        from body in Relation
        from otherwise in Otherwise
        select head with { Term = body, Otherwise = otherwise };

    public static readonly Parser<Command> Problem =
        from keyword in Key("problem")
        from head in Head
        from colon in Expect(":")
        from members in Item.Commas("a variable, objective or constraint")
        select head with { Kind = SymbolKind.Problem, Members = members };

    static Parser<Command> WithPhrases(SymbolKind kind, params string[] keywords) =>
        from keyword in Key(keywords)
        from head in Head
        from phrases in Phrases
        from comma in Comma
        select head with { Kind = kind, Phrases = [.. phrases] };

    static InfixTerm Compare(Term left, string sign, Term right)
    {
        var (first, second) = (Sides(left), Sides(right));
        return new([.. first.Operands, .. second.Operands], [.. first.Signs, sign, .. second.Signs], left.Span.To(right.Span));

        static (ImmutableArray<Term> Operands, ImmutableArray<string> Signs) Sides(Term term) =>
            term is InfixTerm { Operators: ["<=" or "=" or ">="] } relation ? (relation.Operands, relation.Operators) : ([term], []);
    }
}
