using ModelLang.Binding;
using ModelLang.Syntax;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Limits on a remainder, <c>mod(key + shift, period)</c>, where only the key depends on one loop's own indices. That is how a window
/// wraps round the end of a week: <c>mod(h - s + n, n) &lt; 8</c>.
/// </summary>
/// <param name="Remainder">The call of <c>mod</c> or <c>floorMod</c>.</param>
/// <param name="Key">The terms of its dividend that read the loop's indices.</param>
/// <param name="Shift">The other terms.</param>
/// <param name="Limits">The orderings whose key is that call.</param>
sealed record Cycle(Call Remainder, Addend[] Key, Addend[] Shift, Ordering[] Limits)
{
    public Bound Period => Remainder.Arguments[1];

    /// <summary>All that the entries' places in the cycle rest on.</summary>
    public Bound[] KeyValues => [Period, .. Key.Select(term => term.Value)];

    /// <summary>Null unless some ordering limits a remainder that another loop shifts.</summary>
    public static Cycle? Of(Ordering[] orderings, IReadOnlySet<IndexVariable> own)
    {
        foreach (var ordering in orderings)
        {
            if (ordering.Key is not [{ Value: Call { Function: Function.Mod or Function.FloorMod } remainder }])
                continue;
            var terms = Terms(remainder.Arguments[0], negated: false).ToLookup(term => own.Overlaps(term.Value.FreeVariables()));
            bool isShifted = terms[false].Any(term => term.Value.FreeVariables().Count > 0);
            if (!isShifted || own.Overlaps(remainder.Arguments[1].FreeVariables()))
                continue;
            var limits = Array.FindAll(orderings, other => other.Key is [var only] && only.Value == remainder);
            return new(remainder, [.. terms[true]], [.. terms[false]], limits);
        }
        return null;
    }

    static IEnumerable<Addend> Terms(Bound value, bool negated) => value is Sum sum
        ? sum.Terms.SelectMany((term, k) => Terms(term, negated != sum.Subtracted[k]))
        : [new(Ordering.AsNumber(value), negated)];
}
