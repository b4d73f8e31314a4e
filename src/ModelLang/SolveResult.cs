using ModelLang.Generation;
using ModelLang.Problems;

namespace ModelLang;

/// <summary>A row or a bound that takes part in a conflict.</summary>
/// <param name="Name">The row, such as <c>served(Basel)</c>, or the bound, such as <c>ship.lo(Lyon,Basel)</c>.</param>
/// <param name="File">The file that defines it.</param>
/// <param name="Line">Its line, counted from 1.</param>
public sealed record ConflictMember(string Name, string File, int Line);

/// <summary>The outcome of one <c>solve</c>. Sizes are those of the model as written, without the objective.</summary>
public sealed record SolveResult
{
    internal SolveResult(Problem problem, WrittenSize size, TimeSpan generateTime)
    {
        (Model, GenerateTime) = (problem.Name, generateTime);
        ObjectiveName = problem.ObjectiveName is { } name ? problem.Describe(name) : "";
        (Rows, Columns, Nonzeros, Integers) = size;
    }

    /// <summary>The model's name, or for a bare <c>solve</c> the file's.</summary>
    public string Model { get; }

    /// <summary>The solver, or null if the problem was not solved.</summary>
    public Solver? Solver { get; private init; }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; private init; }

    /// <summary>
    /// What agrees with the status: another solver (<c>"highs"</c>, <c>"scip"</c> or <c>"cpsat"</c>), or <c>"certificate"</c> for a proof
    /// that ModelLang checked itself. Null if the status rests on one solver's word.
    /// </summary>
    public string? ConfirmedBy { get; private init; }

    /// <summary>True if the status is feasible, and the solution is a local optimum of a nonlinear problem.</summary>
    public bool LocallyOptimal { get; private init; }

    /// <summary>True if the status is optimal or feasible.</summary>
    public bool HasSolution => Status is SolveStatus.Optimal or SolveStatus.Feasible;

    /// <summary>The objective's value, if there is a solution.</summary>
    public double? Objective { get; private init; }

    /// <summary>The best proved bound on the objective, if there is one.</summary>
    public double? Bound { get; private init; }

    /// <summary>The distance between the objective and the bound, relative to the objective (or to 1, if that is larger).</summary>
    public double? Gap => new SolveProgress(default, Objective, Bound).Gap;

    /// <summary>Why the status is what it is, where there is more to say; else empty.</summary>
    public string Reason { get; private init; } = "";

    /// <summary>A sentence on the vehicle routes that were recognised in the problem; else empty.</summary>
    public string Routes { get; internal init; } = "";

    /// <summary>For an infeasible solve, rows and bounds that cannot hold together.</summary>
    public IReadOnlyList<ConflictMember> Conflict { get; internal init; } = [];

    /// <summary>True if the conflict is proved to have no member to spare.</summary>
    public bool ConflictIsMinimal { get; internal init; }

    /// <summary>For an unbounded solve, columns that can move together without end.</summary>
    public IReadOnlyList<string> Runaway { get; internal init; } = [];

    /// <summary>The range of each cost, if <see cref="RunOptions.Ranges"/> asked for it.</summary>
    public IReadOnlyList<ColumnRange> ColumnRanges { get; internal init; } = [];

    /// <summary>The range of each right-hand side, if <see cref="RunOptions.Ranges"/> asked for it.</summary>
    public IReadOnlyList<RowRange> RowRanges { get; internal init; } = [];

    /// <summary>The conflict and its smallest repair, the runaway columns, or the ranges, as lines for a person; else empty.</summary>
    public string Explanation { get; internal init; } = "";

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>The number of nonzero coefficients in the rows.</summary>
    public long Nonzeros { get; }

    /// <summary>The time from the equations to the matrix.</summary>
    public TimeSpan GenerateTime { get; }

    /// <summary>The time from the matrix to the checked and recorded solution.</summary>
    public TimeSpan SolveTime { get; private init; }

    /// <summary>The part of <see cref="SolveTime"/> that was spent in the solver's own calls.</summary>
    internal TimeSpan SolverTime { get; private init; }

    internal IReadOnlyList<SolveProgress> History { get; init; } = [];

    internal int Integers { get; }

    internal string ObjectiveName { get; }

    /// <summary>The summary that <c>modellang run</c> prints.</summary>
    public override string ToString() => Reports.SolveSummary.Of([this]).TrimEnd();

    internal SolveResult Solved(Solution solution, TimeSpan time) => this with
    {
        Solver = solution.Solver,
        Status = solution.Status,
        ConfirmedBy = solution.ConfirmedBy,
        LocallyOptimal = solution.LocallyOptimal,
        Objective = solution.Objective,
        Bound = solution.Bound,
        Reason = solution.Reason,
        Routes = solution.Routes,
        SolveTime = time,
        SolverTime = solution.SolverTime,
    };
}
