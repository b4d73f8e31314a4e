using ModelLang.Binding;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// One condition of a space. It is tested as soon as its indices have values. That is earlier than the model says, so an error there
/// may be one that a guard would have prevented: the filter then goes back to its written place, innermost.
/// </summary>
sealed class Filter(Bound condition, Func<bool> holds, int level, bool isEarly)
{
    /// <summary>The last binder that it depends on, or -1.</summary>
    public int Level { get; } = level;

    public bool IsEarly { get; private set; } = isEarly;

    public static Filter[] Of(Compiler compiler, Space space, bool mayMove)
    {
        List<Filter> filters = [];
        foreach (var condition in space.Conditions)
            Add(condition);
        return [.. filters];

        void Add(Bound condition)
        {
            if (condition is Logical { Connective: Syntax.Operator.And } all)
            {
                Array.ForEach(all.Operands, Add);
                return;
            }
            var free = condition.FreeVariables();
            int level = Array.FindLastIndex(space.Binders, binder => free.Overlaps(binder.Variables));
            filters.Add(new Filter(condition, compiler.Test(condition), level, mayMove && level < space.Binders.Length - 1));
        }
    }

    /// <summary>True if every tuple of a join was drawn from the very set that this condition tests.</summary>
    public bool IsProvedBy(JoinPlan? join) =>
        condition is Contains { Operands: var parts } && Level >= join?.First && Level <= join.Last
        && parts.OfType<IndexRead>().DistinctBy(part => part.Variable).Count() == parts.Length
        && Array.TrueForAll(join.Orders, order => order.Exists(source => source.Pattern == parts));

    public Func<bool> Always(Func<bool> next) => () => !holds() || next();

    public Func<bool> Early(Func<bool> next) => () => (IsEarly && !HoldsEarly()) || next();

    public Func<bool> Innermost(Func<bool> next) => () => (!IsEarly && !holds()) || next();

    bool HoldsEarly()
    {
        try
        {
            return holds();
        }
        catch (DiagnosticException)
        {
            IsEarly = false;
            return true;
        }
    }
}
