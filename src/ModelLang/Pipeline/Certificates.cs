using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>
/// Verifies what a solver says of a linear program, with arithmetic of our own. A sum counts as zero only if it is tiny beside its own
/// terms, so that no verdict depends on the units of a row or a column.
/// </summary>
static class Certificates
{
    const double Cancelled = 1e-9,
        Rounding = 1e-13,
        Infinite = 1e20;

    /// <summary>
    /// Any row weights y give the bound <c>c·x ≥ Σ y·side + Σ d·bound</c> with <c>d = c − yA</c>, taking each side and bound by its
    /// weight's sign. The levels miss that bound by <c>Σ y·(row − side) + Σ d·(level − bound)</c>, which must be next to nothing.
    /// </summary>
    public static bool ShowOptimum(Request lp, double[] levels, double[] duals)
    {
        if (duals.Length != lp.RowCount)
            return false;
        ReadOnlySpan<double> cost = lp.Cost.Span,
            values = lp.TermValues.Span,
            rowLower = lp.RowLower.Span,
            rowUpper = lp.RowUpper.Span;
        ReadOnlySpan<int> starts = lp.RowStart.Span,
            columns = lp.TermColumns.Span;
        var sums = new Sum[lp.ColumnCount];
        double missed = 0;
        for (int row = 0; row < duals.Length; row++)
        {
            double weight = lp.Sense * duals[row];
            double side = weight > 0 ? rowLower[row] : rowUpper[row];
            weight = Math.Abs(side) < Infinite ? weight : 0;
            Sum level = default;
            for (int term = starts[row]; term < starts[row + 1]; term++)
            {
                level.Add(values[term] * levels[columns[term]]);
                if (weight != 0)
                    sums[columns[term]].Add(-weight * values[term]);
            }
            // A row that holds only thanks to an absolute tolerance may be hiding that there is no solution.
            double excess = Math.Max(rowLower[row] - level.Total, level.Total - rowUpper[row]);
            if (excess > 1e-7 * level.Size + 1e-10)
                return false;
            if (weight != 0)
                missed += Math.Abs(weight) * Math.Max(0, Math.Abs(level.Total - side) - Rounding * level.Size);
        }

        ReadOnlySpan<double> lower = lp.ColumnLower.Span,
            upper = lp.ColumnUpper.Span;
        double objective = lp.Constant,
            noise = Rounding * Largest(cost);
        for (int column = 0; column < sums.Length; column++)
        {
            var reduced = sums[column];
            reduced.Add(lp.Sense * cost[column]);
            objective += cost[column] * levels[column];
            if (!reduced.IsZero && Math.Abs(reduced.Total) > noise)
                missed += Math.Abs(
                    reduced.Total * (levels[column] - (reduced.Total > 0 ? lower[column] : upper[column]))
                );
        }
        return missed <= SolveSettings.DefaultGap * Math.Max(1, Math.Abs(objective));
    }

    /// <summary>The weighted rows need <c>yA·x ≥ Σ y·side</c>, and the bounds keep <c>yA·x</c> clearly below that.</summary>
    public static bool ShowInfeasible(Request lp, double[] weights)
    {
        if (weights.Length != lp.RowCount)
            return false;
        var sums = new Sum[lp.ColumnCount];
        Sum shortfall = default;
        double totalWeight = 0;
        for (int row = 0; row < weights.Length; row++)
        {
            double weight = weights[row],
                side = weight > 0 ? lp.RowLower.Span[row] : lp.RowUpper.Span[row];
            if (weight == 0 || Math.Abs(side) >= Infinite)
                continue;
            shortfall.Add(weight * side);
            totalWeight += Math.Abs(weight);
            for (int term = lp.RowStart.Span[row]; term < lp.RowStart.Span[row + 1]; term++)
                sums[lp.TermColumns.Span[term]].Add(weight * lp.TermValues.Span[term]);
        }
        for (int column = 0; column < sums.Length; column++)
        {
            double bound = sums[column].Total > 0 ? lp.ColumnUpper.Span[column] : lp.ColumnLower.Span[column];
            if (Math.Abs(bound) < Infinite)
                shortfall.Add(-sums[column].Total * bound);
            else if (!sums[column].IsZero)
                return false;
        }
        // Data that misses by a rounding of its last digits has a solution as far as the check can tell.
        return !shortfall.IsZero && shortfall.Total > 1e-6 * Math.Min(shortfall.Size, 2 * totalWeight);
    }

    /// <summary>The steps with any that a bound forbids taken out, if they improve the objective and no row ever stops them.</summary>
    public static double[]? EndlessDirection(Request lp, double[] proposed)
    {
        if (proposed.Length != lp.ColumnCount)
            return null;
        double[] steps = new double[proposed.Length];
        Sum gain = default;
        for (int column = 0; column < steps.Length; column++)
        {
            double bound = proposed[column] > 0 ? lp.ColumnUpper.Span[column] : lp.ColumnLower.Span[column];
            steps[column] = Math.Abs(bound) >= Infinite ? proposed[column] : 0;
            gain.Add(-lp.Sense * lp.Cost.Span[column] * steps[column]);
        }
        for (int row = 0; row < lp.RowCount; row++)
        {
            Sum move = default;
            for (int term = lp.RowStart.Span[row]; term < lp.RowStart.Span[row + 1]; term++)
                move.Add(lp.TermValues.Span[term] * steps[lp.TermColumns.Span[term]]);
            if (!move.IsZero && Math.Abs(move.Total > 0 ? lp.RowUpper.Span[row] : lp.RowLower.Span[row]) < Infinite)
                return null;
        }
        return gain.Total > 1e-7 * gain.Size ? steps : null;
    }

    /// <summary>A solver's vector without the entries that are only its rounding, next to its largest.</summary>
    public static double[] WithoutDust(double[] vector)
    {
        double dust = 1e-12 * Largest(vector);
        return Array.ConvertAll(vector, entry => Math.Abs(entry) <= dust ? 0 : entry);
    }

    static double Largest(ReadOnlySpan<double> numbers)
    {
        double largest = 0;
        foreach (double number in numbers)
            largest = Math.Abs(number) > largest ? Math.Abs(number) : largest;
        return largest;
    }

    struct Sum
    {
        public double Total,
            Size;

        public readonly bool IsZero => Math.Abs(Total) <= Cancelled * Size;

        public void Add(double term)
        {
            Total += term;
            Size += Math.Abs(term);
        }
    }
}
