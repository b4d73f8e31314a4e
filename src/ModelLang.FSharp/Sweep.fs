namespace ModelLang.FSharp

open System
open ModelLang

/// What came of one case of a sweep. The numbers are those of its last solve.
[<Sealed>]
type CaseReport internal (result: CaseResult) =

    /// Its name in the summary.
    member _.Name = result.Scenario.Name

    /// What it gave the model.
    member _.Values = Map [ for KeyValue(name, value) in result.Scenario.Values -> name, value ]

    /// Where its results are.
    member _.Folder = result.Folder

    /// None if the sweep was cancelled before this case ended.
    member _.Status = if result.IsPending then None else Some result.Status

    /// True if an earlier sweep had finished it, so that it was not run again.
    member _.WasKept = result.WasKept

    /// The objective's value, if there is a solution.
    member _.Objective = Option.ofNullable result.Objective

    /// The best proved bound on the objective.
    member _.Bound = Option.ofNullable result.Bound

    /// The relative gap between the two.
    member _.Gap = Option.ofNullable result.Gap

    /// The time that the whole case took.
    member _.Time = Option.ofNullable result.Time

    /// Its first error, or why its status is what it is; else empty.
    member _.Reason = result.Reason

/// What came of a sweep.
[<Sealed>]
type SweepReport internal (result: SweepResult) =

    /// Each case, in the order that they were given.
    member _.Cases = [ for case in result.Cases -> CaseReport case ]

    /// Writes a self-contained page that compares the cases.
    member _.SaveReport(path: string) = Errors.caught (fun () -> result.SaveReport path)

    /// What `modellang sweep` prints.
    override _.ToString() = result.ToString()

/// Runs a model file for many cases on this machine's cores, each into a folder of its own.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Sweep =

    /// One case: its name, and values as `--set` takes them, or paths of data files.
    let case (name: string) (values: (string * string) seq) = Scenario(name, readOnlyDict values)

    /// The cases of a CSV file or a workbook.
    let read (path: string) = Errors.caught (fun () -> List.ofSeq (Scenario.Read path))

    /// A case for each combination of some scalars' values.
    let grid (values: (string * float list) list) =
        let spelt (value: float) = if Double.IsInfinity value then (if value > 0 then "inf" else "-inf") else string value
        Errors.caught (fun () -> List.ofSeq (Scenario.Grid [ for name, list in values -> struct (name, Seq.map spelt list) ]))

    /// As `run`, with settings for reading the files, and with at most so many cases at once.
    let runWith
        (settings: LoadSettings)
        (jobs: int option)
        (options: RunOption list)
        (paths: string list)
        (folder: string)
        (cases: Scenario seq)
        =
        let sweeping = SweepOptions(Run = RunOption.combine options, Jobs = Option.toNullable jobs)
        Errors.caught (fun () -> SweepReport(Sweep(paths, cases, Model.loading settings).Run(folder, sweeping, RunOption.token options)))

    /// Runs the cases that are not yet finished in a folder, and writes its `summary.csv`.
    let run (options: RunOption list) (path: string) (folder: string) (cases: Scenario seq) =
        runWith LoadSettings.Default None options [ path ] folder cases
