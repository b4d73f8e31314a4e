using ModelLang.Binding;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Visits the tuples of a space in written order, at a cost that follows the tuples that matter: those that meet its conditions and
/// lie in the support of whatever is computed at each.
/// </summary>
sealed class Walk
{
    /// <summary>What an early filter is trusted to let through, when judging whether a walk could ever end.</summary>
    const double HopedShare = 1e-3;
    readonly Compiler compiler;
    readonly Store store;
    readonly Space space;
    readonly Func<bool> visit;
    readonly Slot[] slots;
    readonly Source[] binders;
    readonly Filter[] filters;
    readonly Source[] sources = [];
    readonly Planner? planner;
    readonly Excuse? excuse;
    readonly Func<bool>[] divisors = [];
    Func<bool>? run;
    bool dividesSoundly;
    long measuredAt = -1;

    /// <summary>A null support makes the walk literal, for a loop whose body changes what its conditions read.</summary>
    public Walk(Compiler compiler, Space space, Support? support, Func<bool> visit)
    {
        (this.compiler, store, this.space, this.visit) = (compiler, compiler.Store, space, visit);
        bool mayPlan = support is not null && space.Binders.Length > 0 && !space.IsRandom;
        slots = compiler.SlotsOf([.. space.Variables]);
        binders = Array.ConvertAll(space.Binders, binder => new Source(compiler, binder.Source, binder.Pattern, binder));
        filters = Filter.Of(compiler, space, mayPlan);
        if (!mayPlan)
            return;
        var tests = space
            .Binders.Where(binder => binder.Variables.Length == 0)
            .Select(binder => new Contains(binder.Source, binder.Pattern, binder.Span));
        var needed = space.Conditions.Concat(tests).Aggregate(support!, (all, condition) => all.And(Support.Of(condition)));
        if (needed.IsAnything && binders.Length == 1)
            return;
        var zeros = new ZeroCompiler(compiler);
        if (!needed.IsAnything || filters.Length > 1)
            excuse = new(() => zeros.AddsNothing(space.Conditions.Concat(tests), support!.Values));
        var supports = space.Conditions.Select(Support.Of).Append(support!);
        divisors = [.. supports.SelectMany(each => each.Divisors).Where(divisor => divisor is not Constant { Value: > 1e-9 }).Select(zeros.Divides)];
        var clues = new ClueSources(compiler, [.. space.Variables, .. needed.Inner]);
        var alternatives = Array.ConvertAll(needed.Alternatives, alternative => alternative.SelectMany(clues.Of).ToArray());
        sources = [.. binders, .. alternatives.SelectMany(alternative => alternative)];
        planner = new Planner(binders, alternatives, needed.Inner);
    }

    /// <summary>False if a visit ended the walk early.</summary>
    public bool Run()
    {
        try
        {
            foreach (var slot in slots)
                slot.Label = Data.LabelPool.None;
            if (measuredAt != store.Clock)
                Plan();
            return run!();
        }
        catch (DiagnosticException error) when (error.PassesThrough(Slot.Describe(slots, store.Labels)))
        {
            throw;
        }
    }

    /// <summary>The number of tuples, if the space is a plain product.</summary>
    public double? ExactCount()
    {
        if (
            filters.Length > 0
            || binders.Any(source => source.Needs.Count > 0 || source.Pattern.Length > source.Binder!.Variables.Length)
            || space.IsRandom
        )
            return null;
        double count = 1;
        for (int k = 0; k < binders.Length && count > 0; k++)
            count *= binders[k].Table().Count;
        return count;
    }

    void Plan()
    {
        // A plan would skip the zeros of q(i) / total, which are errors while the total is zero too.
        bool divides = Array.TrueForAll(divisors, test => test());
        bool changed = run is null || divides != dividesSoundly;
        dividesSoundly = divides;
        foreach (var source in sources)
            changed |= source.Measure();
        if (changed)
        {
            var (join, visits) = planner?.Choose() ?? (null, 0);
            visits *= Math.Pow(HopedShare, filters.Count(filter => filter.IsEarly) + binders.Count(source => !source.HasExactSize));
            if (visits > store.Limits.Combinations)
                throw new DiagnosticException(EvaluationMessages.TooManyCombinations(space.Span, visits, store.Limits.Combinations));
            run = Build(dividesSoundly ? join : null);
        }
        measuredAt = store.Clock;
    }

    Func<bool> Build(JoinPlan? join)
    {
        var step = visit;
        var (proved, open) = (
            Array.FindAll(filters, filter => filter.IsProvedBy(join)),
            Array.FindAll(filters, filter => !filter.IsProvedBy(join))
        );
        for (int k = open.Length - 1; k >= 0; k--)
            step = open[k].Innermost(step);
        step = excuse?.Guard(step, skipped: true) ?? step;
        for (int level = binders.Length - 1; level >= -1; level--)
        {
            int first = level == join?.Last ? join.First : level;
            for (int k = open.Length - 1; k >= 0; k--)
                step = open[k].IsEarly && open[k].Level >= first && open[k].Level <= level ? open[k].Early(step) : step;
            if (level == join?.Last)
                (step, level) = (
                    new Join(compiler, planner!, join, binders, step, proved.Aggregate(step, (next, filter) => filter.Always(next))).Run,
                    first
                );
            else if (level >= 0)
                step = binders[level].Scanning(space.Binders[level].Variables.ToHashSet(), step).Run;
        }
        return step;
    }
}
