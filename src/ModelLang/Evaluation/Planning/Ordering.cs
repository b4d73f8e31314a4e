using ModelLang.Binding;
using ModelLang.Syntax;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Something that a comparison implies, in the form <c>key + rest &lt;= 0</c>, where only the key depends on one loop's own indices.
/// <c>s &gt; h - 8</c> in a loop over s gives <c>-s + (h - 8) &lt;= 0</c>; an equality, or <c>abs(s - h) &lt;= k</c>, gives two.
/// </summary>
sealed record Ordering(Addend[] Key, Addend[] Rest)
{
    const int MostTerms = 32;

    public IEnumerable<Bound> KeyValues => Key.Select(term => term.Value);

    /// <summary>The comparisons that a clue of a <see cref="Support"/> implies.</summary>
    public static Compare[] ComparisonsOf(Bound clue) => clue switch
    {
        Compare compare => [compare],
        Contains { Set: NumberRange { Step: null } range, Operands: [var member] } =>
            [Within(range.First, member, clue.Span), Within(member, range.Last, clue.Span)],
        _ => [],
    };

    public static IEnumerable<Ordering> Of(Compare compare, IReadOnlySet<IndexVariable> own)
    {
        if (compare.Relation == Operator.NotEqual || compare.Left.Kind is not (ValueKind.Number or ValueKind.Label))
            return [];
        bool byId = compare is { Relation: Operator.Equal, Left.Kind: ValueKind.Label, Right.Kind: ValueKind.Label };
        Addend[] difference = byId
            ? [new(compare.Left, false), new(compare.Right, true)]
            : [.. Terms(AsNumber(compare.Left), false, own), .. Terms(AsNumber(compare.Right), true, own)];
        if (difference.Length > MostTerms)
            return [];
        Addend[][] atMostZero = compare.Relation switch
        {
            Operator.Less or Operator.LessOrEqual => [difference],
            Operator.Equal => [difference, Negated(difference)],
            _ => [Negated(difference)],
        };
        return atMostZero
            .SelectMany(terms => WithoutAbs(terms, own))
            .Select(terms => new Ordering(
                [.. terms.Where(term => Reads(term.Value, own))],
                [.. terms.Where(term => !Reads(term.Value, own))]
            ));
    }

    public static Bound AsNumber(Bound side) => side.Kind == ValueKind.Label ? new Conversion(side, ValueKind.Number) : side;

    /// <summary>A range forgives a little rounding at its ends, and half a step covers that.</summary>
    static Compare Within(Bound below, Bound above, Text.Span at)
    {
        var widened = new Sum([AsNumber(above), new Constant(0.5, at)], [false, false], ValueKind.Number, at);
        return new(Operator.LessOrEqual, AsNumber(below), widened, at);
    }

    static Addend[] Negated(IEnumerable<Addend> terms) => [.. terms.Select(term => term with { IsNegated = !term.IsNegated })];

    static bool Reads(Bound value, IReadOnlySet<IndexVariable> own) => own.Overlaps(value.FreeVariables());

    /// <summary>Takes sums apart, also where something that the loop does not change multiplies one.</summary>
    static IEnumerable<Addend> Terms(Bound value, bool negated, IReadOnlySet<IndexVariable> own)
    {
        if (value is Sum sum)
            return sum.Terms.SelectMany((term, k) => Terms(term, negated != sum.Subtracted[k], own));
        if (value is not Product product || Array.FindAll(product.Factors, factor => Reads(factor, own)) is not [Sum inner])
            return [new(value, negated)];
        int position = Array.IndexOf(product.Factors, inner);
        return product.Divided[position]
            ? [new(value, negated)]
            : Terms(inner, negated, own).Select(term => term with { Value = Scaled(term.Value) });

        Product Scaled(Bound term) =>
            new(
                [.. product.Factors[..position], term, .. product.Factors[(position + 1)..]],
                product.Divided,
                ValueKind.Number,
                product.Span
            );
    }

    /// <summary><c>abs(a) + b &lt;= 0</c> implies both <c>a + b &lt;= 0</c> and <c>-a + b &lt;= 0</c>.</summary>
    static Addend[][] WithoutAbs(Addend[] terms, IReadOnlySet<IndexVariable> own)
    {
        int found = Array.FindIndex(
            terms,
            term => term is { IsNegated: false, Value: Call { Function: Function.Abs } } && Reads(term.Value, own)
        );
        if (found < 0)
            return [terms];
        Addend[] others = [.. terms[..found], .. terms[(found + 1)..]],
            inside = [.. Terms(((Call)terms[found].Value).Arguments[0], false, own)];
        return
        [
            [.. others, .. inside],
            [.. others, .. Negated(inside)],
        ];
    }
}
