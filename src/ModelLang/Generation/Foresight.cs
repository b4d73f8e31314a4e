using ModelLang.Binding;
using ModelLang.Evaluation;
using ModelLang.Syntax;

namespace ModelLang.Generation;

/// <summary>
/// Counts the terms that a row is certain to have, so that a dense product too large for any machine is refused before it is tried.
/// </summary>
readonly struct Foresight(Store store)
{
    public double Terms(BoundNode row) => Terms(row, []);

    /// <summary>
    /// Only whole named sets are summed over for certain, and only a variable that has every summed index gives a new column each time.
    /// </summary>
    double Terms(BoundNode node, IndexVariable[] summed)
    {
        switch (node)
        {
            case EntryRead { Kind: ValueKind.Linear, Symbol.IsDefined: false } read:
                return Array.TrueForAll(summed, index => Array.Exists(read.Subscripts, part => (part as IndexRead)?.Variable == index))
                    ? 1
                    : 0;
            case Aggregate { Reduction: ReductionKind.Sum, Kind: ValueKind.Linear, Space.Conditions: [] } sum
                when sum.Space.Binders.All(IsWholeSet):
                double terms = Terms(sum.Body, [.. summed, .. sum.Space.Variables]);
                foreach (var binder in sum.Space.Binders)
                    terms *= terms == 0 ? 0 : store[((SetRead)binder.Source).Symbol].Members.Count;
                return terms;
            case Product { Factors: [Constant { Value: not 0 }, var scaled] }:
                return Terms(scaled, summed);
            case Sum { Kind: ValueKind.Linear } or Relation or Between:
                double most = 0;
                foreach (var part in node.Children)
                    most = Math.Max(most, Terms(part!, summed));
                return most;
            default:
                return 0;
        }
    }

    static bool IsWholeSet(Binder binder) => binder.Source is SetRead { Keys: [] } && binder.Pattern.Length == binder.Variables.Length;
}
