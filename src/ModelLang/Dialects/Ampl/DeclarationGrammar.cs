using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using Sprache;
using static ModelLang.Dialects.Ampl.TermGrammar;
using static ModelLang.Dialects.Porting.TokenRules;

namespace ModelLang.Dialects.Ampl;

/// <summary>The declarations of AMPL and MathProg, without their final semicolons.</summary>
static class DeclarationGrammar
{
    static readonly string[] Flags = ["integer", "binary", "logical", "symbolic", "ordered", "circular", "reversed"];

    static readonly string[] Valued = ["<", "<=", "=", "<>", ">=", ">", ":=", "in", "within", "default", "dimen", "by"];

    static readonly string[] Columnwise = ["from", "to", "obj", "coeff"];

    static readonly Parser<Term?> Coefficient =
        Choose(token => Columnwise.Contains(token.Key) || Flags.Contains(token.Key) || token.Key == "default" ? null : Value).Maybe();

    static readonly Parser<Phrase> Phrase = Key(",").Many().Then(_ => Choose<Phrase>(token => token.Key switch
    {
        "by" when token.Next.Key == "reversed" =>
            from words in Key("by").Then(_ => Key("reversed"))
            from order in Value.Required("a set")
            select new Phrase("by reversed", order, token.Span),
        var key when Flags.Contains(key) => Key(key).Select(_ => new Phrase(key, null, token.Span)),
        var key when Valued.Contains(key) => Key(key).Then(_ => Value.Required("an expression")).Select(value => new Phrase(key, value, token.Span)),
        var key when Columnwise.Contains(key) =>
            from keyword in Key(key)
            from over in Braces.Maybe()
            from target in Reference.Required("the name of a constraint or objective")
            from coefficient in Coefficient
            select new Phrase(key, coefficient, token.Span) { Over = over, Target = target },
        _ => null,
    }));

    /// <summary>MathProg allows a comma before each relation: <c>x + y, &lt;= 5</c>.</summary>
    static readonly Parser<Term> Relation =
        from first in Logical.Required("a constraint")
        from more in (
            from comma in Key(",")
            from sign in Key("<=", "=", ">=").Required("'<=', '=' or '>='")
            from side in Logical.Required("an expression")
            select (sign.Key, Side: side)).Many()
        select more.Aggregate(first, (left, next) => Compare(left, next.Key, next.Side));

    public static readonly Parser<Command> Set = WithPhrases(SymbolKind.Set, "set");

    public static readonly Parser<Command> Parameter = WithPhrases(SymbolKind.Parameter, "param");

    public static readonly Parser<Command> Variable = WithPhrases(SymbolKind.Variable, "var", "arc");

    public static readonly Parser<Command> Objective =
        from head in Key("minimize", "maximize").Then(keyword => Head(SymbolKind.Objective, keyword))
        from body in Key(":").Then(_ => Logical.Required("an expression")).Maybe()
        select head with { Term = body };

    static readonly Parser<Token?> SubjectTo = Key("s.t.", "node").Or(Key("subject", "subj").Then(_ => Key("to"))).Maybe();

    public static readonly Parser<Command> Constraint =
        from first in Peek
        from keyword in SubjectTo
        from head in Head(SymbolKind.Constraint, keyword ?? first)
        from dual in Key(":=", "default").Then(_ => Value.Required("a number")).Maybe()
        from body in Choose(token => keyword?.Key == "node" && token.Key != ":" ? null : Expect(":").Then(_ => Relation)).Maybe()
        from otherwise in Key("else").Then(_ => Logical.Required("a constraint")).Maybe()
        select head with { Term = body, Otherwise = otherwise, Keyword = keyword?.Key == "node" ? "node" : "s.t." };

    public static readonly Parser<Command> Problem =
        from head in Key("problem").Then(keyword => Head(SymbolKind.Problem, keyword))
        from colon in Expect(":")
        from members in Item.Commas("a variable, objective or constraint")
        select head with { Members = members };

    static Parser<Declare> Head(SymbolKind kind, Token keyword) =>
        from name in Identifier.Required("a name")
        from alias in Kind(TokenKind.Text).Maybe()
        from domain in Braces.Maybe()
        select new Declare(kind, keyword.Key, name, alias?.Text, domain, name.Span);

    static Parser<Command> WithPhrases(SymbolKind kind, params string[] keywords) =>
        from head in Key(keywords).Then(keyword => Head(kind, keyword))
        from phrases in Phrase.Many()
        from comma in Key(",").Maybe()
        select head with { Phrases = [.. phrases] };

    static InfixTerm Compare(Term left, string sign, Term right)
    {
        var (first, second) = (Sides(left), Sides(right));
        return new([.. first.Operands, .. second.Operands], [.. first.Signs, sign, .. second.Signs], left.Span.To(right.Span));

        static (ImmutableArray<Term> Operands, ImmutableArray<string> Signs) Sides(Term term) =>
            term is InfixTerm { Operators: ["<=" or "=" or ">="] } relation ? (relation.Operands, relation.Operators) : ([term], []);
    }
}
