using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>
/// A local method that needs only a solver of convex quadratic problems: Fletcher's Sℓ₁QP. It lowers
/// <c>objective + penalty · Σ violations</c> by steps that are best for a <see cref="QuadraticModel"/> within a trust region, which grows
/// while the model predicts well.
/// </summary>
sealed class SequentialQuadratic(Request request, Func<Request, Reply> solve, SolveClock clock)
{
    const int MostSteps = 600;
    const double Feasible = 1e-9, LargestPenalty = 1e9, Far = 1e13;
    readonly SparseDerivatives problem = new(request);
    double[] levels = request.StartLevels, multipliers = [];
    double radius = 1, penalty = 10;

    public Reply Solve()
    {
        multipliers = new double[problem.Rows.Length];
        if (!problem.MoveTo(levels) || problem.HessianPattern is null)
            return new(Outcome.Failed);
        var units = new Units(problem);
        for (int steps = 0; steps < MostSteps && !clock.IsOver && radius > 1e-12; steps++)
        {
            var model = new QuadraticModel(problem, units, multipliers);
            if (!model.IsFinite || !Advance(model, units) || Array.Exists(problem.Variables, column => Math.Abs(levels[column]) > Far))
                break;
            units = steps % 10 == 9 && steps < 100 ? new Units(problem) : units;
        }
        problem.MoveTo(levels);
        return new(Outcome.Stopped) { Levels = [.. problem.Point.Levels], Objective = problem.Point.Objective, RowDuals = Duals() };
    }

    double[] Duals()
    {
        double[] duals = new double[request.RowCount];
        for (int row = 0; row < multipliers.Length; row++)
            duals[problem.Rows[row]] = -request.Sense * multipliers[row];
        return duals;
    }

    /// <summary>Takes one step, or narrows the region until it can. False at the end.</summary>
    bool Advance(QuadraticModel model, Units units)
    {
        double size = Math.Max(1, Math.Abs(problem.Point.Objective));
        for (; radius > 1e-12 && !clock.IsOver; problem.MoveTo(levels))
        {
            if (Steer(model) is not { } step)
            {
                radius /= 4;
                continue;
            }
            var earlier = multipliers;
            multipliers = step.Multipliers;
            double merit = Merit(units), predicted = penalty * (model.Violation - step.Violation) - step.Change;
            bool isFeasible = model.Violation <= Feasible;
            if ((isFeasible && Stationarity.Shortfall(problem.Point, Duals()) <= 1e-9 * size) || predicted <= 1e-15 * Math.Abs(merit))
                return false;
            double[] trial = step.Levels;
            double gain = merit - MeritAt(trial, units);

            // A step along a curved row leaves it by a second-order amount, which one more solve can put right.
            if (gain < 0.75 * predicted && double.IsFinite(gain) && model.Corrected(step, radius, penalty, solve) is { } corrected)
            {
                double better = merit - MeritAt(corrected.Levels, units);
                (trial, gain) = better > gain ? (corrected.Levels, better) : (trial, gain);
            }
            if (gain >= 1e-4 * predicted - 1e-15 * Math.Abs(merit))
            {
                if (gain > 0.7 * predicted)
                    radius = Math.Min(100, Math.Max(radius, 3 * step.Length));
                else if (gain < 0.2 * predicted)
                    radius = step.Length / 2;
                radius = Math.Max(radius, 1e-9);
                problem.MoveTo(levels = trial);
                return true;
            }
            if (isFeasible && predicted <= 1e-12 * Math.Max(1, Math.Abs(merit)))
                return false;
            (multipliers, radius) = (earlier, Math.Min(radius, step.Length) / 4);
        }
        return false;
    }

    /// <summary>Raises the penalty for as long as that buys a step which breaks the linearised rows clearly less.</summary>
    ModelStep? Steer(QuadraticModel model)
    {
        var step = model.Solve(radius, penalty, solve);
        while (step is not null && step.Violation > Feasible * Math.Max(1, problem.Rows.Length / 10) && penalty < LargestPenalty)
        {
            var stricter = model.Solve(radius, 10 * penalty, solve);
            double gained = model.Violation - step.Violation;
            bool isWorthIt = stricter is not null && step.Violation - stricter.Violation > 0.1 * Math.Min(gained, step.Violation);
            if (!isWorthIt && gained > 1e-6 * model.Violation)
                break;
            (step, penalty) = (stricter, 10 * penalty);
        }
        return step;
    }

    double MeritAt(double[] trial, Units units) => problem.MoveTo(trial) ? Merit(units) : double.PositiveInfinity;

    double Merit(Units units) => request.Sense * units.Objective * problem.Point.Objective + penalty * units.Violation(problem);
}

/// <summary>
/// The factors that keep the slopes of the objective and of each row from being much more than 1, as measured at one point.
/// </summary>
sealed class Units
{
    public Units(SparseDerivatives problem)
    {
        double[] sizes = Array.ConvertAll(problem.Variables, column => Math.Max(1, Math.Abs(problem.Point.Levels[column])));
        Objective = Factor(problem.ObjectiveGradient().Select((slope, variable) => slope * sizes[variable]));
        Rows = [.. problem.Rows.Select((_, row) =>
            Factor(problem.GradientOf(row).Zip(problem.PatternOf(row), (slope, variable) => slope * sizes[variable])))];
    }

    public double Objective { get; }

    public double[] Rows { get; }

    public static double Excess(double level, Interval sides) => Math.Max(0, Math.Max(sides.Lower - level, level - sides.Upper));

    public double Violation(SparseDerivatives problem)
    {
        var request = problem.Point.Request;
        return problem.Rows.Zip(Rows, (row, unit) =>
            unit * Excess(problem.Point.RowLevel(row), new(request.RowLower.Span[row], request.RowUpper.Span[row]))).Sum();
    }

    static double Factor(IEnumerable<double> slopes) => 1 / Math.Clamp(slopes.Select(Math.Abs).Append(1).Max() / 10, 1, 1e8);
}
