using System.Collections.Immutable;
using System.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Syntax.Printing;

/// <summary>Expressions and index lists, with the brackets that their shape needs.</summary>
static class ExpressionPrinter
{
    /// <summary>An expression, in brackets if it holds together less tightly than its place needs.</summary>
    public static Phrase Of(Expression expression, Precedence needed = Precedence.None) =>
        PrecedenceOf(expression) < needed ? new Phrase("(").Add(Bare(expression)).Add(")") : Bare(expression);

    public static IEnumerable<Phrase> Each(ImmutableArray<Expression> expressions) => expressions.Select(expression => Of(expression));

    /// <summary><c>$condition</c>, or nothing.</summary>
    public static Phrase Dollar(Expression? condition) => condition is null ? "" : new Phrase("$").Add(Of(condition, Precedence.Primary));

    /// <summary>What follows a declared or assigned name: <c>(i, j)$c</c> with sets' own names, or <c>(i in s where c)</c>.</summary>
    public static Phrase Subscripts(ImmutableArray<Expression> items, Expression? condition) =>
        items.IsEmpty ? Dollar(condition)
        : items.Any(item => item is Membership) ? new Phrase("(").Add(Named(items, condition)).Add(")")
        : new Phrase("(").AddList(Each(items)).Add(")").Add(Dollar(condition));

    /// <summary>The indices of a sum or a loop: <c>(i, j)$c</c> with sets' own names, or <c>i in s, j in t where c</c>.</summary>
    public static Phrase Indices(IndexList over) =>
        !over.Items.All(item => item is Reference) ? Named(over.Items, over.Condition)
        : over.Items.Length == 1 ? new Phrase().Add(Of(over.Items[0])).Add(Dollar(over.Condition))
        : Subscripts(over.Items, over.Condition);

    static Phrase Named(ImmutableArray<Expression> items, Expression? condition) =>
        Phrase.List(Each(items)).Then(condition is null ? null : new Phrase("where ").Add(Of(condition)));

    static Precedence PrecedenceOf(Expression expression) => expression switch
    {
        Chain chain => MdlWords.PrecedenceOf(chain.Operators[0]),
        Membership or Not { Operand: Membership } => Precedence.In,
        Not => Precedence.Not,
        RangeExpression => Precedence.Range,
        Negation or NumberLiteral { Value: < 0 } => Precedence.Sum,
        _ => Precedence.Primary,
    };

    static Phrase Bare(Expression expression) => expression switch
    {
        NumberLiteral number => Numbers.Exact(number.Value),
        TruthLiteral truth => truth.Value ? "yes" : "no",
        TextLiteral text => Escapes.Quote(text.Value),
        Universe => "*",
        MissingExpression => "?",
        Reference reference => Reference(reference),
        TupleExpression tuple => new Phrase("(").AddList(Each(tuple.Parts)).Add(")"),
        SetLiteral set => new Phrase("{").AddList(Each(set.Members)).Add("}"),
        RangeExpression range => new Phrase().Add(Of(range.First, Precedence.Product)).Add("..").Add(Of(range.Last, Precedence.Product))
            .Then(range.Step is null ? null : new Phrase("by ").Add(Of(range.Step, Precedence.Sum))),
        Negation negation => new Phrase("-").Add(Of(negation.Operand, Precedence.Product)),
        Not { Operand: Membership test } => Test(test, " not in "),
        Not not => new Phrase("not ").Add(Of(not.Operand, Precedence.Primary)),
        Membership test => Test(test, " in "),
        Chain chain => Chain(chain),
        Reduction { Kind: ReductionKind.Piecewise, Body: TupleExpression parts } curve =>
            new Phrase("piecewise(").Add(Indices(curve.Over)).Add(",").Then(Phrase.List(Each(parts.Parts))).Add(")"),
        Reduction reduction =>
            new Phrase(MdlWords.Spelling(reduction.Kind) + "(").Add(Indices(reduction.Over)).Add(",").Then(Of(reduction.Body)).Add(")"),
        _ => throw new UnreachableException($"{expression.GetType().Name} has no .mdl form."),
    };

    static Phrase Reference(Reference reference)
    {
        string name = reference.Suffix is { } suffix ? $"{reference.Name.Text}.{suffix.Text}" : reference.Name.Text;
        return reference.Arguments.IsEmpty ? name : new Phrase(name + "(").AddList(Each(reference.Arguments)).Add(")");
    }

    static Phrase Test(Membership test, string word) =>
        new Phrase().Add(Of(test.Element, Precedence.Union)).Add(word).Add(Of(test.Set, Precedence.Union));

    static Phrase Chain(Chain chain)
    {
        var level = MdlWords.PrecedenceOf(chain.Operators[0]);

        // Brackets round an 'and' inside an 'or' are for the reader.
        Phrase Operand(Expression operand) =>
            Of(operand, level == Precedence.Or && PrecedenceOf(operand) == Precedence.And ? Precedence.Not : level + 1);

        var first = chain.Operands[0];
        var phrase = new Phrase().Add(level == Precedence.Sum && first is Negation or NumberLiteral ? Bare(first) : Operand(first));
        for (int index = 0; index < chain.Operators.Length; index++)
        {
            var op = chain.Operators[index];
            var operand = Operand(chain.Operands[index + 1]);
            _ = op is Operator.Dollar or Operator.CircularPlus or Operator.CircularMinus
                ? phrase.Add(MdlWords.Spelling(op)).Add(operand)
                : phrase.Then(new Phrase(MdlWords.Spelling(op) + " ").Add(operand));
        }
        return phrase;
    }
}
