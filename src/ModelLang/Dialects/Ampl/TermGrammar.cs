using System.Collections.Frozen;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using Sprache;

namespace ModelLang.Dialects.Ampl;

using static Scanning.TokenRules;

/// <summary>The expressions of AMPL and MathProg.</summary>
static class TermGrammar
{
    static readonly FrozenSet<string> Reserved =
        FrozenSet.Create("and", "or", "by", "cross", "diff", "symdiff", "union", "inter", "div", "mod", "less", "in", "within", "then",
            "else");

    static readonly TermOperators Operators = new(() => Operand!,
        ["==>", "<==", "<==>"],
        ["or"],
        ["and"],
        ["<", "<=", "=", "<>", ">=", ">"],
        ["in", "not in", "within", "not within"],
        ["union", "diff", "symdiff"],
        ["inter"],
        ["cross"],
        ["..", "by"],
        ["&"],
        ["+", "-", "less"],
        ["*", "/", "div", "mod"],
        ["^"]);

    /// <summary>Any expression, logical ones included.</summary>
    public static readonly Parser<Term> Logical = Operators.From("==>");

    /// <summary>A number, text or set. It stops at a comparison, which may be the next phrase of a declaration, or a redirection.</summary>
    public static readonly Parser<Term> Value = Operators.From("union");

    public static readonly Parser<BracesTerm> Braces =
        from open in Key("{")
        from items in Logical.Commas("a set or a member")
        from condition in Key(":").Then(_ => Logical.Required("a condition")).Maybe()
        from close in Expect("}")
        select items is [ConditionalTerm { Then: null } test]
            ? new BracesTerm([], test.Condition, open.Span.To(close.Span))
            : new BracesTerm(items, condition, open.Span.To(close.Span));

    static readonly Parser<Token?> Suffix = Key(".").Then(_ => Kind(TokenKind.Word).Required("a suffix")).Maybe();

    static readonly Parser<TupleTerm?> Subscripts = (
        from open in Key("[")
        from subscripts in Value.Required("a subscript").Commas("a subscript")
        from close in Expect("]")
        select new TupleTerm(subscripts, close.Span)).Maybe();

    static readonly Parser<NameTerm> Qualified =
        from name in Identifier
        from early in Suffix
        from subscripts in Subscripts
        from late in Suffix
        let suffix = late ?? early
        select new NameTerm(name, subscripts?.Members ?? [], suffix is null ? null : new Name(suffix.Text, suffix.Span),
            name.Span.To(late?.Span ?? subscripts?.Span ?? early?.Span ?? name.Span));

    static readonly Parser<NameTerm> Bare = Identifier.Select(name => new NameTerm(name, [], null, name.Span));

    /// <summary><c>name</c>, <c>name[subscripts]</c> or <c>name[subscripts].suffix</c>.</summary>
    public static readonly Parser<NameTerm> Reference = Choose(token => token.Next.Key is "[" or "." ? Qualified : Bare);

    /// <summary>An item of a list, which an indexing may repeat: <c>{i in S} cost[i]</c>.</summary>
    public static readonly Parser<Term> Item = Iterated(Value);

    static readonly Parser<Term> Number = Kind(TokenKind.Number).Select(token => new NumberTerm(token.Number, token.Span));

    static readonly Parser<Term> Text = Kind(TokenKind.Text).Select(token => new TextTerm(token.Text, token.Span));

    static readonly Parser<Term> Group =
        from open in Key("(")
        from members in Iterated(Logical).Required("an expression").Commas("an expression")
        from close in Expect(")")
        select members.Length == 1 ? members[0] : new TupleTerm(members, open.Span.To(close.Span));

    static readonly Parser<Term> Call =
        from name in Identifier
        from open in Key("(")
        from arguments in Iterated(Logical).Commas("an argument")
        from close in Expect(")")
        select new CallTerm(name.Text, arguments, name.Span.To(close.Span));

    static readonly Parser<Term> CallOnBraces =
        Identifier.Then(name => Braces.Select(set => new CallTerm(name.Text, [set], name.Span.To(set.Span))));

    /// <summary>Nothing is added to a set, so in <c>{i in S} -cost[i]</c> the sign begins an item of a list.</summary>
    static readonly Parser<Term> SetOrSignedList = Braces.Then(over => Choose<Term>(token => token.Key is "+" or "-"
        ? Value.Select(body => new IteratedTerm("", over, body, over.Span.To(body.Span)))
        : Parse.Return(over)));

    static readonly Parser<Term> Conditional =
        from keyword in Key("if")
        from condition in Logical.Required("a condition")
        from then in Choose(token => token.Key == "}" ? null : Expect("then").Then(_ => Value.Required("an expression"))).Maybe()
        from otherwise in Key("else").Then(_ => Value.Required("an expression")).Maybe()
        select new ConditionalTerm(condition, then, otherwise, keyword.Span.To((otherwise ?? then ?? condition).Span));

    static readonly Parser<Term> Piecewise =
        from open in Key("<<")
        from breakpoints in Item.Commas("a breakpoint")
        from semicolon in Expect(";")
        from slopes in Item.Required("a slope").Commas("a slope")
        from close in Expect(">>")
        from argument in Operators.From("^").Required("a variable")
        select new PiecewiseTerm(breakpoints, slopes, argument, open.Span.To(argument.Span));

    static readonly Parser<Term> Interval =
        from keyword in Key("interval", "integer")
        from open in Key("[", "(")
        from lower in Value.Required("a number")
        from comma in Expect(",")
        from upper in Value.Required("a number")
        from close in Key("]", ")").Required("']'")
        select new IntervalTerm(keyword.Key == "integer", lower, open.Key == "(", upper, close.Key == ")", keyword.Span.To(close.Span));

    static readonly Parser<Term> Signed = Prefix("^", "+", "-");
    static readonly Parser<Term> Negated = Prefix("<", "not");
    static readonly Parser<Term> Arithmetic = Reduction("*");
    static readonly Parser<Term> Quantified = Reduction("and");

    /// <summary><c>exactly 2 {i in S} (condition)</c> and its kin, which compare a count.</summary>
    static readonly Parser<Term> Counted =
        from keyword in Kind(TokenKind.Word)
        from bound in Operators.From("+").Required("a number")
        from over in Braces.Required("'{'")
        from body in Operators.From("*").Required("a condition")
        let span = keyword.Span.To(body.Span)
        select new InfixTerm(
            [new IteratedTerm("count", over, body, span), bound], [keyword.Key switch { "atmost" => "<=", "atleast" => ">=", _ => "=" }],
                span);

    static readonly Parser<Term> NumberOf =
        from keyword in Key("numberof")
        from value in Value.Required("a value")
        from word in Expect("in")
        from list in Group.Required("'('")
        select new CallTerm(keyword.Key, [value, list], keyword.Span.To(list.Span));

    static readonly Parser<Term> SetOf = Reduction("&");
    static readonly Parser<Term> Union = Reduction("inter");
    static readonly Parser<Term> Intersection = Reduction("cross");

    static readonly Parser<Term> Operand = Choose(token => token.Key switch
    {
        "" => token.Kind == TokenKind.Number ? Number : Text,
        "(" => Group,
        "{" => SetOrSignedList,
        "+" or "-" => Signed,
        "not" => Negated,
        "if" => Conditional,
        "<<" => Piecewise,
        "sum" or "prod" or "min" or "max" or "count" when token.Next.Key == "{" => Arithmetic,
        "alldiff" when token.Next.Key == "{" => SetOf,
        "card" or "first" or "last" when token.Next.Key == "{" => CallOnBraces,
        "atmost" or "atleast" or "exactly" or "numberof"
            when token.Next.Key == "(" || (token.Next.Kind is TokenKind.Number or TokenKind.Word && !Reserved.Contains(token.Next.Key)) =>
            token.Key == "numberof" ? NumberOf : Counted,
        "forall" or "exists" when token.Next.Key == "{" => Quantified,
        "setof" when token.Next.Key == "{" => SetOf,
        "union" when token.Next.Key == "{" => Union,
        "inter" when token.Next.Key == "{" => Intersection,
        "interval" or "integer" when token.Next.Key is "[" or "(" && IsInterval(token) => Interval,
        // AMPL lets a model declare these names for itself, and where an operand is due they cannot be operators.
        "diff" or "symdiff" or "inter" or "cross" or "div" or "less" => Reference,
        _ when token.Kind != TokenKind.Word || Reserved.Contains(token.Key) => null,
        _ => token.Next.Key == "(" ? Call : Reference,
    });

    /// <summary>A symbol may be called <c>interval</c> too, so the word only counts after an operator that takes a set.</summary>
    static bool IsInterval(Token token) =>
        token.Key == "integer" || token.Span.Source!.Content.AsSpan(0, token.Span.Start).TrimEnd() is var before
        && (before.EndsWith("in") || before.EndsWith("union"));

    static Parser<Term> Iterated(Parser<Term> item) => item.Then(first => first is BracesTerm over
        ? Nested(() => Iterated(item)).Select(body => (Term)new IteratedTerm("", over, body, over.Span.To(body.Span)))
            .Or(Parse.Return(first))
        : Parse.Return(first));

    static Parser<Term> Prefix(string loosest, params string[] keys)
    {
        var tighter = Operators.From(loosest).Required("an expression");
        return from sign in Key(keys)
               from operand in tighter
               select sign.Key == "+" ? operand : new PrefixTerm(sign.Key, operand, sign.Span.To(operand.Span));
    }

    static Parser<Term> Reduction(string loosest)
    {
        var tighter = Operators.From(loosest).Required("an expression");
        return from keyword in Kind(TokenKind.Word)
               from over in Braces
               from body in tighter
               select new IteratedTerm(keyword.Key, over, body, keyword.Span.To(body.Span));
    }
}
