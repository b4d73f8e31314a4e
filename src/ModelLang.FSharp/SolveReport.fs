namespace ModelLang.FSharp

open ModelLang

/// One of the solvers, such as `Solver.Highs`.
type Solver = ModelLang.Solver

/// How a solve ended, such as `SolveStatus.Optimal`.
type SolveStatus = ModelLang.SolveStatus

/// A row or a bound that takes part in a conflict.
type ConflictMember = ModelLang.ConflictMember

/// How far a column's cost can move while the solution stays optimal. What a solve cannot tell is None.
[<RequireQualifiedAccess>]
type CostRange = { Name: string; Level: float; Marginal: float option; Cost: float; Lowest: float option; Highest: float option }

/// How far a row's right-hand side can move while its marginal holds. What a solve cannot tell is None.
[<RequireQualifiedAccess>]
type SideRange =
    { Name: string; Level: float; Slack: float; Marginal: float option; Side: float; Lowest: float option; Highest: float option }

/// The outcome of one `solve`. Sizes are those of the model as written, without the objective.
[<Sealed>]
type SolveReport internal (solve: SolveResult) =

    /// The model's name, or for a bare `solve` the file's.
    member _.Model = solve.Model

    /// None if the problem was not solved.
    member _.Solver = Option.ofNullable solve.Solver

    /// How the solve ended.
    member _.Status = solve.Status

    /// What confirmed the status: another solver's name, or "certificate".
    member _.ConfirmedBy = Option.ofObj solve.ConfirmedBy

    /// True if the status is feasible, and the solution is a local optimum of a nonlinear problem.
    member _.LocallyOptimal = solve.LocallyOptimal

    /// What was recognised of the model's routes, for a person; else empty.
    member _.Routes = solve.Routes

    /// True if the status is optimal or feasible.
    member _.HasSolution = solve.HasSolution

    /// The objective's value, if there is a solution.
    member _.Objective = Option.ofNullable solve.Objective

    /// The best proved bound on the objective.
    member _.Bound = Option.ofNullable solve.Bound

    /// The relative gap between the objective and the bound.
    member _.Gap = Option.ofNullable solve.Gap

    /// Why the status is what it is, where there is more to say; else empty.
    member _.Reason = solve.Reason

    /// For an infeasible solve, rows and bounds that cannot hold together.
    member _.Conflict = List.ofSeq solve.Conflict

    /// True if the conflict is proved to have no member to spare.
    member _.ConflictIsMinimal = solve.ConflictIsMinimal

    /// For an unbounded solve, columns that can move together without end.
    member _.Runaway = List.ofSeq solve.Runaway

    /// The conflict and its smallest repair, the runaway columns, or the ranges, as lines for a person; else empty.
    member _.Explanation = solve.Explanation

    /// The range of each cost, if `RunOption.ranges` asked for it.
    member _.ColumnRanges: CostRange list =
        [ for column in solve.ColumnRanges ->
              { Name = column.Name
                Level = column.Level
                Marginal = Option.ofNullable column.Marginal
                Cost = column.Cost
                Lowest = Option.ofNullable column.Lowest
                Highest = Option.ofNullable column.Highest } ]

    /// The range of each right-hand side, if `RunOption.ranges` asked for it.
    member _.RowRanges: SideRange list =
        [ for row in solve.RowRanges ->
              { Name = row.Name
                Level = row.Level
                Slack = row.Slack
                Marginal = Option.ofNullable row.Marginal
                Side = row.Side
                Lowest = Option.ofNullable row.Lowest
                Highest = Option.ofNullable row.Highest } ]

    /// The number of rows.
    member _.Rows = solve.Rows

    /// The number of columns.
    member _.Columns = solve.Columns

    /// The number of nonzero coefficients in the rows.
    member _.Nonzeros = solve.Nonzeros

    /// The time from the equations to the matrix.
    member _.GenerateTime = solve.GenerateTime

    /// The time from the matrix to the checked and recorded solution.
    member _.SolveTime = solve.SolveTime

    /// The summary that `modellang run` prints.
    override _.ToString() = solve.ToString()
