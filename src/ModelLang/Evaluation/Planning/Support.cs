using ModelLang.Binding;
using ModelLang.Syntax;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Where an expression can be nonzero: wherever all the clues of one alternative hold. A clue is a membership, a nonzero entry, a
/// comparison, or some other test that can be sieved. The support may be too wide but never too narrow, so it only saves work.
/// </summary>
sealed class Support
{
    const int MostAlternatives = 8;
    const int MostClues = 12;

    Support(Bound[][] alternatives, IndexVariable[] inner) => (Alternatives, Inner) = (alternatives, inner);

    public static Support Anything { get; } =
        new(
            [
                [],
            ],
            []
        );

    static Support Nothing { get; } = new([], []);

    public Bound[][] Alternatives { get; }

    /// <summary>Indices of nested sums, for some value of which the clues hold.</summary>
    public IndexVariable[] Inner { get; }

    public bool IsAnything => Alternatives is [[]];

    /// <summary>The expressions that are all zero outside it. Null if it is anything.</summary>
    public Bound[]? Values { get; private init; }

    /// <summary>The divisors of those expressions. It holds only while none of them is zero or <c>na</c>.</summary>
    public IEnumerable<Bound> Divisors =>
        (Values ?? [])
            .SelectMany(value => value.Descendants())
            .OfType<Product>()
            .SelectMany(product => product.Factors.Where((factor, k) => product.Divided[k] && factor.FreeVariables().Count == 0));

    /// <summary>Each alternative has a set or a sparse symbol to be driven from, which is worth more than a test.</summary>
    bool IsSparseThroughout => Array.TrueForAll(Alternatives, clues => clues.Any(IsSparseSource));

    /// <summary>An expression that draws random numbers has to be evaluated everywhere, or the sequence would depend on the plan.</summary>
    public static Support Of(Bound value) =>
        Find(value) is { IsAnything: false } found && !value.IsRandom
            ? new(found.Alternatives, found.Inner) { Values = [value] }
            : Anything;

    public static bool KeepsZero(Function function) =>
        function
            is Function.Abs
                or Function.Sqr
                or Function.Sqrt
                or Function.Sign
                or Function.Round
                or Function.Floor
                or Function.Ceil
                or Function.Trunc;

    /// <summary>A comparison with a number that is false at zero needs its other side to be nonzero.</summary>
    public static Bound? SideThatMustBeNonzero(Compare compare)
    {
        return (compare.Left, compare.Right) switch
        {
            ({ Kind: ValueKind.Number } side, Constant { Value: var limit }) when IsFalseAtZero(limit, -1) => side,
            (Constant { Value: var limit }, { Kind: ValueKind.Number } side) when IsFalseAtZero(limit, 1) => side,
            _ => null,
        };

        bool IsFalseAtZero(double limit, int direction) =>
            !double.IsNaN(limit) && !TestCompiler.Holds(compare.Relation, direction * Math.Sign(Text.Numbers.Flush(limit)));
    }

    public Support And(Support other)
    {
        if (IsAnything || other.IsAnything)
            return IsAnything ? other : this;
        if (Alternatives.Length * other.Alternatives.Length > MostAlternatives || Alternatives.Any(clues => clues.Length > MostClues))
            return (IsSparseThroughout == other.IsSparseThroughout ? Alternatives.Length <= other.Alternatives.Length : IsSparseThroughout)
                ? this
                : other;
        return new(
            [.. Alternatives.SelectMany(_ => other.Alternatives, (mine, theirs) => (Bound[])[.. mine, .. theirs])],
            [.. Inner, .. other.Inner]
        );
    }

    public Support Or(Support other) =>
        IsAnything || other.IsAnything || Alternatives.Length + other.Alternatives.Length > MostAlternatives
            ? Anything
            : new([.. Alternatives, .. other.Alternatives], [.. Inner, .. other.Inner])
            {
                Values = Values is null || other.Values is null ? null : [.. Values, .. other.Values],
            };

    static bool IsSparseSource(Bound clue) => clue is Contains { Set: not NumberRange } || (clue is EntryRead read && IsSparse(read));

    static Support Clue(Bound clue) =>
        new(
            [
                [clue],
            ],
            []
        );

    static Support Find(Bound value) =>
        value switch
        {
            Constant { Value: 0 } => Nothing,
            Contains { Set: SetRead or ListedSet or NumberRange { Step: null } } => Clue(value),
            EntryRead { Subscripts.Length: > 0 } read when IsSparse(read) => Clue(value),
            Sum sum => AnyOf(sum.Terms) is { IsAnything: false } terms ? terms : AwayFromDefault(sum),
            Product product => Find(product),
            Choice { Condition: Truth } => Anything,
            Choice choice => Find(choice.Condition).And(Find(choice.Then)).Or(choice.Otherwise is null ? Nothing : Find(choice.Otherwise)),
            Logical logical => logical.Connective == Operator.And ? AllOf(logical.Operands) : AnyOf(logical.Operands),
            Compare compare => Find(compare),
            Call call when KeepsZero(call.Function) => Find(call.Arguments[0]),
            Aggregate { Reduction: ReductionKind.Sum or ReductionKind.Exists } nested => Find(nested),
            Denial when value.FreeVariables().Count > 0 => Clue(value),
            EntryRead { Symbol: ParameterSymbol { Default: not (null or Constant) } } or Call => AwayFromDefault(value),
            _ => Anything,
        };

    public static bool IsSparse(EntryRead read) =>
        read.Symbol is ParameterSymbol parameter ? parameter.IsSparse : read is { Suffix: Suffix.L or Suffix.M, Symbol.IsDefined: false };

    /// <summary>Something like <c>yield(i, j) - 1</c> may be zero wherever the parameter has its default.</summary>
    static Support AwayFromDefault(Bound value) =>
        value.Kind == ValueKind.Number && EntrySieve.OnlyEntry(value) is { Symbol: ParameterSymbol { Default: not null } }
            ? Clue(value)
            : Anything;

    /// <summary>Skipping a zero dividend must not hide 0/0, so the places where an indexed divisor is zero count too.</summary>
    static Support Find(Product product)
    {
        var dividend = AllOf(product.Factors.Where((_, k) => !product.Divided[k]));
        var indexed = product.Factors.Where((factor, k) => product.Divided[k] && factor.FreeVariables().Count > 0);
        return indexed.Aggregate(dividend, (support, divisor) => support.Or(Clue(new UnfitDivisor(divisor))));
    }

    static Support AllOf(IEnumerable<Bound> parts) => parts.Aggregate(Anything, (support, part) => support.And(Find(part)));

    static Support AnyOf(Bound[] parts)
    {
        var support = Nothing;
        for (int k = 0; k < parts.Length && !support.IsAnything; k++)
            support = support.Or(Find(parts[k]));
        return support;
    }

    static Support Find(Compare compare)
    {
        var nonzero = SideThatMustBeNonzero(compare) is { } side ? Find(side) : Anything;
        bool saysNoMore = !nonzero.IsAnything && (compare.Left is Constant { Value: 0 } || compare.Right is Constant { Value: 0 });
        return saysNoMore || compare.FreeVariables().Count == 0 ? nonzero : nonzero.And(Clue(compare));
    }

    static Support Find(Aggregate nested)
    {
        var members = nested
            .Space.Binders.Where(binder => binder.Pattern.Length > 1)
            .Select(binder => new Contains(binder.Source, binder.Pattern, binder.Span));
        var support = AllOf([.. members, .. nested.Space.Conditions, nested.Body]);
        return support.IsAnything ? support : new(support.Alternatives, [.. support.Inner, .. nested.Space.Variables]);
    }
}
