using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;

namespace ModelLang.Evaluation.Planning;

/// <summary>Something that a plan can draw index values from: one of the space's own binders, or a clue.</summary>
sealed class Source
{
    /// <summary>The size assumed for a set that depends on other indices.</summary>
    const double GuessedSize = 30;
    readonly Compiler compiler;
    readonly bool isSteady;
    TupleTable? sample;

    public Source(Compiler compiler, BoundSet set, Bound[] pattern, Binder? binder)
        : this(compiler, compiler.Sets.Members(set), pattern, set is SetRead { Keys: [] } ? [] : set.FreeVariables()) =>
        (Binder, isSteady) = (binder, isSteady && (set is SetRead { Keys: [] } || !set.IsRandom));

    public Source(Compiler compiler, Func<TupleTable> table, Bound[] pattern, HashSet<IndexVariable> needs) =>
        (this.compiler, Table, Pattern, Needs, isSteady) = (compiler, table, pattern, needs, needs.Count == 0);

    public Func<TupleTable> Table { get; }

    public Bound[] Pattern { get; }

    /// <summary>The indices that must have values before the table can be had.</summary>
    public HashSet<IndexVariable> Needs { get; }

    public Binder? Binder { get; }

    /// <summary>For a symbol's entries: the values, of which zeros are skipped.</summary>
    public Func<ValueTable>? Values { get; init; }

    /// <summary>The table has at most one tuple, which is computed.</summary>
    public bool IsSingle { get; init; }

    /// <summary>Whether the data as they are now let the plan rely on this source.</summary>
    public Func<bool>? IsUsable { get; init; }

    /// <summary>For a table that has to be listed before it can be used.</summary>
    public Sieve? Sieve { get; init; }

    /// <summary>For a binder whose indices are compared with earlier ones.</summary>
    public Narrowing? Narrowing { get; set; }

    public double Size { get; private set; } = -1;

    public bool HasExactSize => sample is not null;

    /// <summary>
    /// Measures the table, and tells whether it has changed enough to plan again. One that cannot be had counts as huge, for a clue.
    /// </summary>
    public bool Measure()
    {
        double size;
        try
        {
            Sieve?.Refresh();
            sample = isSteady && !IsSingle ? Table() : null;
            size =
                Sieve?.IsListed == false || IsUsable?.Invoke() == false ? double.PositiveInfinity
                : IsSingle ? 1
                : sample?.Count ?? GuessedSize;
        }
        catch (DiagnosticException)
        {
            // The walk itself reports the error, if it gets that far.
            (sample, size) = (null, Binder is null ? double.PositiveInfinity : GuessedSize);
        }
        if (Size >= 0 && size <= 2 * Size && Size <= 2 * size)
            return false;
        Size = size;
        return true;
    }

    public bool IsReady(HashSet<IndexVariable> open) =>
        !Needs.Overlaps(open) && (Binder is null || Pattern.All(part => part is IndexRead || Scan.IsGiven(part, open)));

    /// <summary>How many tuples one visit is expected to give, while some indices are still open.</summary>
    public double Yield(HashSet<IndexVariable> open)
    {
        double yield = Size;
        for (int position = 0; position < Pattern.Length && double.IsFinite(yield); position++)
        {
            if (Scan.IsGiven(Pattern[position], open))
                yield /=
                    sample is null || sample.Count == 0 || Pattern.Length == 1
                        ? Math.Max(1, Math.Pow(Size, 1.0 / Pattern.Length))
                        : sample.Extent(position);
        }
        return yield;
    }

    /// <summary>A binder's loop in its written place.</summary>
    public Scan Looping(Meter meter, Func<bool> next, bool narrows = true)
    {
        var scan = Scanning(meter, Binder!.Variables.ToHashSet(), next);
        scan.Narrowing = narrows ? Narrowing : null;
        return scan;
    }

    public Scan Scanning(Meter meter, IReadOnlySet<IndexVariable> open, Func<bool> next)
    {
        Scan? scan = null;
        return scan = new Scan(
            compiler,
            meter,
            Table,
            Pattern,
            open,
            Values is not { } values ? next : () => values()[scan!.Entry] == 0 || next()
        );
    }
}
