namespace ModelLang.FSharp

open System
open System.Threading
open ModelLang

/// A model that has been read or built. It is immutable, and safe to solve from many threads.
type Model = ModelLang.Model

/// A language that ModelLang reads.
type Dialect = ModelLang.Dialect

/// Ceilings that turn a runaway model into a quick error.
type Limits = ModelLang.Limits

/// `ExportFormat.Lp` or `ExportFormat.Mps`.
type ExportFormat = ModelLang.ExportFormat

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

    let internal loading (settings: LoadSettings) =
        LoadOptions(
            Dialect = Option.toNullable settings.Dialect,
            Settings = settings.Set,
            Limits = settings.Limits,
            ForbidFiles = settings.Files.IsNowhere,
            ConfineFilesTo =
                (match settings.Files with
                 | Under folder -> folder
                 | _ -> null)
        )

    let private running (settings: SolveSettings) =
        List.choose
            id
            [ settings.Solver |> Option.map RunOption.solver
              settings.TimeLimit |> Option.map RunOption.timeLimit
              settings.Gap |> Option.map RunOption.gap
              settings.Threads |> Option.map RunOption.threads
              settings.Seed |> Option.map RunOption.seed
              settings.OnProgress |> Option.map RunOption.onProgress ]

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

    /// A model in which a symbolic scalar has this text.
    let withText (name: string) (text: string) (model: Model) = model.WithText(name, text)

    /// A model in which a symbolic parameter has these entries.
    let withTexts (name: string) (entries: ('Key * string) seq) (model: Model) =
        model.WithText(name, entries |> Seq.map (fun (key, text) -> struct (key, text)))

    /// A model in which a set has a member for each record, and some parameters over the set have an entry.
    let withRecords
        (set: string)
        (records: 'Record seq)
        (key: 'Record -> 'Key)
        (parameters: (string * ('Record -> float)) list)
        (model: Model)
        =
        model.WithRecords(set, records, Func<_, _> key, [ for name, value in parameters -> struct (name, Func<_, _> value) ])

    /// A model in which a record or union among the supplied keys is always labelled by its content, and never as it prints.
    let withPlainLabels (model: Model) = model.WithPlainLabels()

    /// Runs the model, and gives all that it did. Cancelling during a solve keeps its best solution, and at any other time raises.
    let run (options: RunOption list) (model: Model) =
        Errors.caught (fun () -> ModelRun(model.Run(RunOption.combine options, RunOption.token options)))

    /// Runs the model. Cancelling during a solve keeps its best solution.
    let solveUntil (cancellation: CancellationToken) (settings: SolveSettings) (model: Model) =
        try
            run (RunOption.cancellation cancellation :: running settings) model |> Result.map _.Outcome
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

    /// The time, rows and nonzeros of each statement up to the first solve.
    let profile (model: Model) : Result<StatementProfile list, _> = Errors.caught (fun () -> List.ofSeq (model.Check(true).Profile))

    /// The problem of a solve, counted from 1, to write as LP or MPS.
    let generate (solve: int) (options: RunOption list) (model: Model) =
        Errors.caught (fun () -> model.Generate(solve, RunOption.combine options, RunOption.token options))

    /// What differs between the first problems of two models.
    let diff (left: Model) (right: Model) = Errors.caught (fun () -> MatrixDiff.Between(left.Generate(), right.Generate()))

    /// The first problem as the text of an LP file.
    let toLp (model: Model) = Errors.caught model.ToLp

    /// Writes the first problem to a file ending in `.lp` or `.mps`, with or without `.gz`.
    let export (path: string) (model: Model) = Errors.caught (fun () -> model.Generate().Save path)

    /// A model that was read from any dialect, as `.mdl` text.
    let toMdl (model: Model) = model.ToMdl()
