namespace ModelLang.FSharp

open System
open System.Threading
open ModelLang

/// A model that has been read or built. It is immutable, and safe to solve from many threads.
type Model = ModelLang.Model

/// `Solver.Highs` or `Solver.CpSat`.
type Solver = ModelLang.Solver

/// A language that ModelLang reads.
type Dialect = ModelLang.Dialect

/// Ceilings that turn a runaway model into a quick error.
type Limits = ModelLang.Limits

/// Where a model may include, read and write files.
type Files =
    | Anywhere
    | Under of folder: string
    | Nowhere

/// How to read a model.
type LoadSettings =
    {
        /// None takes it from the file's extension or content; text is `.mdl`.
        Dialect: Dialect option
        /// Values by name, as `--set` gives them.
        Set: Map<string, string>
        Files: Files
        Limits: Limits
    }

    static member Default = { Dialect = None; Set = Map.empty; Files = Anywhere; Limits = Limits() }

/// The state of a solve that is under way.
type Progress = { Elapsed: TimeSpan; Best: float option; Bound: float option }

/// How to solve. What is set here beats the model's own options.
[<NoEquality; NoComparison>]
type SolveSettings =
    {
        Solver: Solver option
        TimeLimit: TimeSpan option
        Gap: float option
        Threads: int option
        Seed: int option
        /// May be called on the solver's threads.
        OnProgress: (Progress -> unit) option
    }

    static member Default = { Solver = None; TimeLimit = None; Gap = None; Threads = None; Seed = None; OnProgress = None }

/// Errors in a model or its data come back as `Error`. A name that the model lacks is a mistake in the program, and raises.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Model =

    let private loading (settings: LoadSettings) =
        LoadOptions(
            Dialect = Option.toNullable settings.Dialect,
            Settings = settings.Set,
            Limits = settings.Limits,
            ForbidFiles = settings.Files.IsNowhere,
            ConfineFilesTo = (match settings.Files with Under folder -> folder | _ -> null)
        )

    let private running (settings: SolveSettings) =
        let reporter report =
            { new IProgress<SolveProgress> with
                member _.Report now =
                    report { Elapsed = now.Elapsed; Best = Option.ofNullable now.Best; Bound = Option.ofNullable now.Bound } }

        RunOptions(
            Solver = Option.toNullable settings.Solver,
            TimeLimit = Option.toNullable settings.TimeLimit,
            Gap = Option.toNullable settings.Gap,
            Threads = Option.toNullable settings.Threads,
            Seed = Option.toNullable settings.Seed,
            Progress = (settings.OnProgress |> Option.map reporter |> Option.toObj)
        )

    let private outcome (run: RunResult) =
        match Seq.tryLast run.Solves with
        | None -> NoSolve(Solution run)
        | Some last ->
            match last.Status with
            | SolveStatus.Optimal -> Optimal(Solution run)
            | SolveStatus.Feasible -> Feasible(Solution run)
            | SolveStatus.Infeasible -> Infeasible(List.ofSeq last.Conflict)
            | SolveStatus.Unbounded -> Unbounded(List.ofSeq last.Runaway)
            | SolveStatus.Limit -> Stopped
            | _ -> Failed last.Reason

    /// Reads several files as one program.
    let loadWith (settings: LoadSettings) (paths: string list) = Errors.caught (fun () -> Model.LoadAll(paths, loading settings))

    /// Reads a file in any dialect.
    let load (path: string) = loadWith LoadSettings.Default [ path ]

    /// Reads a model from text.
    let parseWith (settings: LoadSettings) (text: string) = Errors.caught (fun () -> Model.Parse(text, loading settings))

    /// Reads a model from `.mdl` text.
    let parse (text: string) = parseWith LoadSettings.Default text

    /// A model in which a scalar has this value.
    let withScalar (name: string) (value: float) (model: Model) = model.With(name, value)

    /// A model in which a parameter has these entries. A key is a label or a tuple of labels.
    let withParameter (name: string) (entries: ('Key * float) seq) (model: Model) =
        model.With(name, entries |> Seq.map (fun (key, value) -> struct (key, value)))

    /// As `withParameter`, from a map.
    let withMap (name: string) (entries: Map<'Key, float>) (model: Model) = withParameter name (Map.toSeq entries) model

    /// A model in which a set has these members, in this order.
    let withSet (name: string) (members: 'Member seq) (model: Model) = model.WithSet(name, members)

    /// Runs the model. Cancelling during a solve keeps its best solution.
    let solveUntil (cancellation: CancellationToken) (settings: SolveSettings) (model: Model) =
        try
            Errors.caught (fun () -> model.Run(running settings, cancellation) |> outcome)
        with :? OperationCanceledException ->
            Ok Stopped

    /// Runs the model.
    let solveWith settings model = solveUntil CancellationToken.None settings model

    /// Runs the model with its own options.
    let solve model = solveWith SolveSettings.Default model

    /// Runs the model off the calling thread, and stops when the computation is cancelled.
    let solveAsync settings model =
        async {
            let! cancellation = Async.CancellationToken
            do! Async.SwitchToNewThread()
            return solveUntil cancellation settings model
        }

    /// The warnings of reading the model and generating its first problem, without solving.
    let check (model: Model) = Errors.caught (fun () -> List.ofSeq (model.Check().Diagnostics))

    /// The first problem as the text of an LP file.
    let toLp (model: Model) = Errors.caught model.ToLp

    /// Writes the first problem to a file ending in `.lp` or `.mps`, with or without `.gz`.
    let export (path: string) (model: Model) = Errors.caught (fun () -> model.Generate().Save path)

    /// A model that was read from any dialect, as `.mdl` text.
    let toMdl (model: Model) = model.ToMdl()
