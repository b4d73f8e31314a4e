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
    const int FrequentRuns = 200;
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
    readonly Sieve[] sieves = [];
    readonly Meter meter;
    Func<bool>? run;
    Func<double?>? share;
    JoinPlan? join;
    double expectedVisits;
    bool dividesSoundly;
    bool isSaving;
    long measuredAt = -1;
    long credited;
    long runs;

    /// <summary>A null support makes the walk literal, for a loop whose body changes what its conditions read.</summary>
    public Walk(Compiler compiler, Space space, Support? support, Func<bool> visit)
    {
        (this.compiler, store, this.space, this.visit) = (compiler, compiler.Store, space, visit);
        (meter, IsLiteral) = (new Meter(store), support is null);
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
        divisors =
        [
            .. supports.SelectMany(each => each.Divisors).Where(divisor => divisor is not Constant { Value: > 1e-9 }).Select(zeros.Divides),
        ];
        var clues = new ClueSources(compiler, [.. space.Variables, .. needed.Inner]);
        var alternatives = Array.ConvertAll(needed.Alternatives, alternative => alternative.SelectMany(clues.Of).ToArray());
        sources = [.. binders, .. alternatives.SelectMany(alternative => alternative)];
        planner = new Planner(binders, alternatives, needed.Inner, store.Limits.Thrift);
        sieves = [.. sources.Select(source => source.Sieve).OfType<Sieve>()];
        for (int k = 0; k < binders.Length; k++)
        {
            IndexVariable[] later = [.. space.Binders.Skip(k + 1).SelectMany(binder => binder.Variables), .. needed.Inner];
            binders[k].Narrowing = Narrowing.Of(compiler, space.Binders[k], needed, later);
        }
    }

    /// <summary>How many tuples its loops have visited, in all its runs.</summary>
    public long Visits => meter.Visits;

    public Text.Span Span => space.Span;

    /// <summary>It is a loop of the script, whose body is other statements.</summary>
    public bool IsLiteral { get; }

    /// <summary>How much of a run is done, if that can be told.</summary>
    public double? Share => share?.Invoke();

    /// <summary>False if a visit ended the walk early.</summary>
    public bool Run() => store.Forecast is { IsIdle: true } forecast ? forecast.Follow(this, Paced) : Paced();

    bool Paced() => store.Pace is { } pace && pace.Wants(this) ? pace.Follow(this, Go) : Go();

    bool Go()
    {
        try
        {
            foreach (var slot in slots)
                slot.Label = Data.LabelPool.None;
            if (measuredAt != store.Clock || IsNowFrequent())
                Plan();
            while (isSaving && HasSaved())
                Plan();
            return (run ??= Build())();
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

    /// <summary>A loop too short to plan for once is worth planning when it has run often.</summary>
    bool IsNowFrequent()
    {
        if (++runs != FrequentRuns || planner is null)
            return false;
        (planner.IsFrequent, measuredAt) = (true, -1);
        return true;
    }

    void Plan()
    {
        // A plan would skip the zeros of q(i) / total, which are errors while the total is zero too.
        bool divides = Array.TrueForAll(divisors, test => test());
        bool changed = measuredAt < 0 || divides != dividesSoundly;
        dividesSoundly = divides;
        foreach (var source in sources)
            changed |= source.Measure();
        if (changed)
        {
            (join, expectedVisits) = planner?.Choose() ?? (null, 0);
            int hopes =
                filters.Count(filter => filter.IsEarly)
                + binders.Count(source => !source.HasExactSize || source.Narrowing?.IsSteady == true);
            expectedVisits *= Math.Pow(HopedShare, hopes);
            (run, join) = (null, dividesSoundly ? join : null);
        }
        isSaving = Array.Exists(sieves, sieve => sieve.IsWaiting);
        measuredAt = store.Clock;
    }

    /// <summary>Whether the work so far, and that ahead, has now paid for a sieve.</summary>
    bool HasSaved()
    {
        long made = meter.Visits - credited;
        if (made + expectedVisits < 2 * store.Limits.Thrift.FewVisits)
            return false;
        credited = meter.Visits;
        bool listed = false;
        // The first to be listed may make the others needless.
        for (int k = 0; k < sieves.Length && !listed; k++)
            listed = sieves[k].IsWaiting && sieves[k].Earn(made, expectedVisits);
        isSaving = Array.Exists(sieves, sieve => sieve.IsWaiting);
        return listed;
    }

    Func<bool> Build()
    {
        if (expectedVisits > store.Limits.Combinations)
            throw new DiagnosticException(EvaluationMessages.TooManyCombinations(space.Span, expectedVisits, store.Limits.Combinations));
        var step = visit;
        share = null;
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
            {
                var unproved = proved.Aggregate(step, (next, filter) => filter.Always(next));
                var joined = new Join(compiler, meter, planner!, join, binders, step, unproved);
                (step, share, level) = (joined.Run, joined.Share, first);
            }
            else if (level >= 0)
            {
                var loop = binders[level].Looping(meter, step, narrows: dividesSoundly);
                var inner = share;
                (step, share) = (loop.Run, () => loop.Share(inner?.Invoke() ?? 0));
            }
        }
        return step;
    }
}
