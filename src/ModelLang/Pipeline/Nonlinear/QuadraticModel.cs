using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>A step that is best for the model.</summary>
/// <param name="Levels">Where it leads.</param>
/// <param name="Moves">Each variable's move, as a share of its size.</param>
/// <param name="Length">The largest of those among the variables that the model is not exact for.</param>
/// <param name="Change">The model's change in the objective.</param>
/// <param name="Violation">By how much it breaks the linearised rows.</param>
/// <param name="Multipliers">The rows' weights in the Lagrangian, in the problem's own units.</param>
sealed record ModelStep(double[] Levels, double[] Moves, double Length, double Change, double Violation, double[] Multipliers);

/// <summary>
/// A problem near one point: linear rows that may be broken at a price, and a quadratic objective with the Lagrangian's Hessian, made
/// convex. A variable moves in units of its own size.
/// </summary>
sealed class QuadraticModel
{
    /// <summary>A variable that is in no function has a wider region, which only keeps the step finite.</summary>
    const double WiderRegion = 1e3;

    const int MostTermsToSquare = 200;
    readonly SparseDerivatives problem;
    readonly Units units;
    readonly double[] origin, sizes, gradient, cost, rowLevels;
    readonly bool[] isCurved;
    readonly LinearForm[] rows;
    readonly Interval[] sides;
    readonly SymmetricMatrix hessian;

    public QuadraticModel(SparseDerivatives problem, Units units, double[] multipliers)
    {
        var request = problem.Point.Request;
        (this.problem, this.units, origin) = (problem, units, [.. problem.Point.Levels]);
        sizes = Array.ConvertAll(problem.Variables, column => Math.Max(1, Math.Abs(origin[column])));
        gradient = [.. problem.ObjectiveGradient().Select((slope, variable) => request.Sense * units.Objective * slope * sizes[variable])];
        rows = [.. problem.Rows.Select((_, row) => Linearised(row))];
        sides =
            [.. problem.Rows.Select((own, row) => units.Rows[row] * new Interval(request.RowLower.Span[own], request.RowUpper.Span[own]))];
        rowLevels = RowLevels();
        Violation = rowLevels.Zip(sides, Units.Excess).Sum();
        isCurved = new bool[sizes.Length];
        Array.ForEach(problem.NonlinearVariables(), variable => isCurved[variable] = true);
        double[] bends = problem.Hessian(request.Sense, multipliers);
        IsFinite = gradient.Concat(rows.SelectMany(row => row.Values)).All(double.IsFinite);
        cost = [.. gradient];
        hessian = Convexified(Array.ConvertAll(bends, bend => double.IsFinite(bend) ? bend : 0), multipliers);
    }

    public bool IsFinite { get; }

    public double Violation { get; }

    public ModelStep? Solve(double radius, double penalty, Func<Request, Reply> solve) => Solve(rowLevels, radius, penalty, solve);

    /// <summary>
    /// The step again, with each row shifted by what the last one missed it by. The problem must be at the last one's end.
    /// </summary>
    public ModelStep? Corrected(ModelStep step, double radius, double penalty, Func<Request, Reply> solve) =>
        Enumerable.Range(0, rows.Length).All(problem.IsLinear)
            ? null
            : Solve([.. RowLevels().Select((level, row) => level - rows[row].ValueAt(step.Moves))], radius, penalty, solve);

    LinearForm Linearised(int row) =>
        new(problem.PatternOf(row),
            [.. problem.GradientOf(row).Zip(problem.PatternOf(row), (slope, variable) => units.Rows[row] * slope * sizes[variable])], 0);

    double[] RowLevels() => [.. problem.Rows.Select((own, row) => units.Rows[row] * problem.Point.RowLevel(own))];

    Interval RoomOf(int variable)
    {
        var (request, column) = (problem.Point.Request, problem.Variables[variable]);
        return 1 / sizes[variable] * (new Interval(request.ColumnLower.Span[column], request.ColumnUpper.Span[column]) - origin[column]);
    }

    /// <summary>
    /// Near an optimum the Hessian need only be convex along the rows and bounds that bind. Adding their squares makes it so everywhere and
    /// changes no step that keeps to them. Only where that fails does the diagonal grow, which slows the method.
    /// </summary>
    SymmetricMatrix Convexified(double[] bends, double[] multipliers)
    {
        var entries = problem.HessianPattern!.Zip(bends,
            (at, bend) => (at.Row, at.Column, Value: units.Objective * bend * sizes[at.Row] * sizes[at.Column])).ToList();
        double largest = entries.Select(entry => Math.Abs(entry.Value)).Append(1e-8).Max();
        List<LinearForm> binding =
        [
            .. Enumerable.Range(0, rows.Length)
                .Where(row => multipliers[row] != 0 && rows[row].Columns.Length <= MostTermsToSquare && Math.Abs(Miss(row)) < 1e-2)
                .Select(row => 1 / Math.Max(1e-8, rows[row].Values.Max(Math.Abs)) * (rows[row] + Miss(row))),
            .. Enumerable.Range(0, sizes.Length).Where(variable => isCurved[variable] && IsAtBound(RoomOf(variable))).Select(LinearForm.Of),
        ];
        var tries = new[] { 0, 1, 30, 1e3 }.Select(squares => (Squares: squares, Diagonal: 1e-9))
            .Concat(Enumerable.Range(-10, 40).Select(power => (Squares: 1.0, Diagonal: Math.Pow(3, power))));
        foreach (var (squares, diagonal) in tries)
        {
            var builder = new SymmetricMatrix.Builder();
            entries.ForEach(entry => builder.Add(entry.Row, entry.Column, entry.Value));
            binding.ForEach(form => builder.AddProduct(form, form, squares * largest / 2));
            foreach (int variable in Enumerable.Range(0, sizes.Length).Where(variable => isCurved[variable]))
                builder.Add(variable, variable, diagonal * (diagonal < 1e-8 ? Math.Min(1, largest) : largest));
            var matrix = builder.Build(sizes.Length);
            if (!matrix.IsPositiveSemidefinite())
                continue;
            foreach (var form in binding)
            {
                for (int term = 0; term < form.Columns.Length; term++)
                    cost[form.Columns[term]] += squares * largest * form.Constant * form.Values[term];
            }
            return matrix;
        }
        return new SymmetricMatrix.Builder().Build(sizes.Length);

        double Miss(int row) =>
            rowLevels[row] - (rowLevels[row] - sides[row].Lower < sides[row].Upper - rowLevels[row] ? sides[row].Lower : sides[row].Upper);

        static bool IsAtBound(Interval room) => Math.Min(-room.Lower, room.Upper) < 1e-10;
    }

    ModelStep? Solve(double[] levels, double radius, double penalty, Func<Request, Reply> solve)
    {
        var request = Subproblem(levels, radius, penalty);
        var reply = solve(request);
        if (reply.Outcome != Outcome.Optimal)
            reply = solve(request with { Method = Method.Strict });
        bool isCurvedStep = reply.Outcome == Outcome.Optimal;
        reply = isCurvedStep ? reply : solve(request with { Hessian = null });
        if (reply.Outcome != Outcome.Optimal)
            return null;
        double[] moves = [.. Enumerable.Range(0, sizes.Length).Select(variable =>
            Math.Clamp(reply.Levels[variable], request.ColumnLower.Span[variable], request.ColumnUpper.Span[variable]))];
        double[] reached = [.. origin];
        var bounds = problem.Point.Request;
        foreach (var (variable, column) in problem.Variables.Index())
            reached[column] = Math.Clamp(
                origin[column] + sizes[variable] * moves[variable], bounds.ColumnLower.Span[column], bounds.ColumnUpper.Span[column]);
        double bend = hessian.Entries()
            .Sum(entry => (entry.Row == entry.Column ? 0.5 : 1) * entry.Value * moves[entry.Row] * moves[entry.Column]);
        return new(
            reached,
            moves,
            Length: moves.Select((move, variable) => Math.Abs(move) / (isCurved[variable] ? 1 : WiderRegion)).Append(0).Max(),
            Change: moves.Zip(cost, (move, slope) => move * slope).Sum() + (isCurvedStep ? bend : 0),
            Violation: rows.Select((form, row) => Units.Excess(levels[row] + form.ValueAt(moves), sides[row])).Sum(),
            Multipliers: [.. reply.RowDuals.Select((dual, row) => -dual * units.Rows[row] / units.Objective)]);
    }

    /// <summary>
    /// A row gets a column to break it by only on a side that it breaks now, so that standing still is always a solution.
    /// </summary>
    Request Subproblem(double[] levels, double radius, double penalty)
    {
        List<int> starts = [0], columns = [];
        List<double> values = [], costs = [.. cost];
        List<Interval> bounds = [.. isCurved.Select((curved, variable) =>
            RoomOf(variable).Intersect((curved ? radius : WiderRegion * radius) * new Interval(-1, 1)))];
        foreach (var (row, form) in rows.Index())
        {
            columns.AddRange(form.Columns);
            values.AddRange(form.Values);
            if (Units.Excess(levels[row], sides[row]) > 0)
            {
                columns.Add(costs.Count);
                values.Add(levels[row] < sides[row].Lower ? 1 : -1);
                costs.Add(penalty);
                bounds.Add(Interval.AtLeast(0));
            }
            starts.Add(columns.Count);
        }
        return new()
        {
            Cost = costs.ToArray(),
            ColumnLower = bounds.Select(bound => bound.Lower).ToArray(),
            ColumnUpper = bounds.Select(bound => bound.Upper).ToArray(),
            RowLower = sides.Zip(levels, (side, level) => side.Lower - level).ToArray(),
            RowUpper = sides.Zip(levels, (side, level) => side.Upper - level).ToArray(),
            RowStart = starts.ToArray(),
            TermColumns = columns.ToArray(),
            TermValues = values.ToArray(),
            Hessian = hessian with { Start = [.. hessian.Start, .. Enumerable.Repeat(hessian.Start[^1], costs.Count - sizes.Length)] },
        };
    }
}
