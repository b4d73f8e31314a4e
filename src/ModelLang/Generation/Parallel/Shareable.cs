using ModelLang.Binding;
using ModelLang.Syntax;

namespace ModelLang.Generation.Parallel;

/// <summary>
/// Says which equations other threads may write: plain linear rows over data, which change nothing but their own terms. It lists what is
/// allowed, so that a new kind of node stays on one thread until someone has looked at it.
/// </summary>
static class Shareable
{
    /// <summary>This also bounds the depth, for the smaller stacks of those threads.</summary>
    const int MostNodes = 2000;

    public static bool Is(EquationSymbol equation)
    {
        var body = equation.Body!;
        Stack<BoundNode?> pending = new([body.Constraint, equation.Domain!.Space, .. body.Subscripts]);
        HashSet<Symbol> seen = [];
        for (int count = 0; pending.TryPop(out var node); count++)
        {
            if (node is null)
                continue;
            if (count > MostNodes || !IsPlain(node))
                return false;
            foreach (var child in node.Children)
                pending.Push(child);
            // Each thread checks subscripts against the domain, and writes out a defined variable.
            if (node is EntryRead read && seen.Add(read.Symbol))
            {
                pending.Push(read.Symbol.Domain!.Space);
                pending.Push((read.Symbol as VariableSymbol)?.Definition);
            }
        }
        return true;
    }

    static bool IsPlain(BoundNode node) =>
        node switch
        {
            Relation relation => relation.Operator is Operator.LessOrEqual or Operator.GreaterOrEqual or Operator.Equal,
            Between between => between.Low.Kind != ValueKind.Linear && between.High.Kind != ValueKind.Linear,
            // Where a position takes any label, the order in which entries were first mentioned shows in results.
            EntryRead { Kind: ValueKind.Linear } read => read.Symbol.Domain!.IsFinite,
            EntryRead read => read.Symbol is ParameterSymbol { DrawsWhenRead: false },
            Product product => product.Factors.Count(IsLinear) <= 1 && !product.Factors.Where((_, k) => product.Divided[k]).Any(IsLinear),
            Aggregate aggregate => aggregate.Reduction == ReductionKind.Sum || !IsLinear(aggregate),
            Call call => call.Kind == ValueKind.Number && !call.IsRandom,
            Constant or TextConstant or IndexRead or Conversion or Sum or Choice or Compare or Logical or Denial or ConstraintChoice =>
                true,
            Contains or Cardinality or Ordinal or Step or MemberAt or Space or Binder => true,
            SetRead or NumberRange or ListedSet or SetOf or SetChain or SetChoice or AnyLabels => true,
            _ => false,
        };

    static bool IsLinear(Bound value) => value.Kind == ValueKind.Linear;
}
