namespace ModelLang.FSharp

open System
open System.IO
open System.Threading
open ModelLang

/// The state of a solve that is under way.
type Progress = { Elapsed: TimeSpan; Best: float option; Bound: float option }

/// One choice about how to run a model. It beats the model's own options, and a later one in a list beats an earlier one.
[<Sealed>]
type RunOption internal (property: string, value: objnull) =
    member internal _.Property = property
    member internal _.Value = value

/// How much is done to confirm a verdict: `Confirmation.Off`, `Auto` or `Full`.
type Confirmation = ModelLang.Confirmation

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module RunOption =

    let private defaults = RunOptions()

    /// F# has no `with` for a C# record, so each option names the property that it sets.
    let internal combine (options: RunOption list) =
        let combined = RunOptions()

        for option in options do
            match typeof<RunOptions>.GetProperty option.Property with
            | null -> ()
            | property -> property.SetValue(combined, option.Value)

        combined

    let internal token (options: RunOption list) =
        options
        |> List.tryFindBack (fun option -> option.Value :? CancellationToken)
        |> Option.fold (fun _ option -> unbox option.Value) CancellationToken.None

    /// The solver. Without it the model decides, and else the problem.
    let solver (solver: Solver) = RunOption(nameof defaults.Solver, solver)

    /// How much is done to confirm that a solution is optimal, or that there is none.
    let confirm (confirmation: Confirmation) = RunOption(nameof defaults.Confirm, confirmation)

    /// Processes for the solvers to run in. Without them a solver's crash would end this one.
    let processes (pool: SolverProcesses) = RunOption(nameof defaults.Processes, pool)

    /// Starts the first solve where an earlier run ended: from its basis, or for an integer model from its solution.
    let startFrom (earlier: Solution) = RunOption(nameof defaults.Start, earlier.Run.End)

    /// Whether a model that describes routes gets the route search. Without it the model decides.
    let routing (isOn: bool) = RunOption(nameof defaults.Routing, isOn)

    /// The time that each solve may take.
    let timeLimit (time: TimeSpan) = RunOption(nameof defaults.TimeLimit, time)

    /// The relative gap at which a solve may stop.
    let gap (gap: float) = RunOption(nameof defaults.Gap, gap)

    /// How many threads the solver may use.
    let threads (count: int) = RunOption(nameof defaults.Threads, count)

    /// The seed of the model's random functions and of the solver.
    let seed (seed: int) = RunOption(nameof defaults.Seed, seed)

    /// Works out the ranges of costs and right-hand sides.
    let ranges = RunOption(nameof defaults.Ranges, true)

    /// The time for finding why a solve is infeasible or unbounded. Zero turns the search off.
    let explanationTime (time: TimeSpan) = RunOption(nameof defaults.ExplanationTime, time)

    /// Receives, as the run goes, what the model prints and a summary of each solve.
    let output (writer: TextWriter) = RunOption(nameof defaults.Output, writer)

    /// Receives the state of a long solve, possibly on the solver's threads.
    let onProgress (report: Progress -> unit) =
        let convert (now: SolveProgress) = { Elapsed = now.Elapsed; Best = Option.ofNullable now.Best; Bound = Option.ofNullable now.Bound }
        RunOption(nameof defaults.Progress, Receivers.ofFunction (convert >> report))

    /// Receives the place of a statement or equation that has been at work for over a second.
    let onStatementProgress (report: StatementProgress -> unit) = RunOption(nameof defaults.StatementProgress, Receivers.ofFunction report)

    /// Stops the run. A solve that is under way keeps its best solution.
    let cancellation (token: CancellationToken) = RunOption(nameof CancellationToken, token)
