namespace ModelLang.FSharp

open System
open System.Collections.Generic
open ModelLang

/// An error or a warning, with its place and a remedy. `string` gives it as a compiler prints it.
type Diagnostic = ModelLang.Diagnostic

/// The state of a model's symbols after a run.
[<Sealed>]
type Solution internal (run: RunResult) =
    member internal _.Run = run

    /// The summary of the last solve.
    override _.ToString() = run.Solves |> Seq.tryLast |> Option.fold (fun _ solve -> solve.ToString()) "not solved"

/// How a run's last solve ended.
[<NoComparison>]
type Outcome =
    /// A solution that is proved best.
    | Optimal of Solution
    /// A solution that is not proved best.
    | Feasible of Solution
    /// No solution exists, because these rows and bounds cannot hold together.
    | Infeasible of ConflictMember list
    /// The objective improves without end as these columns run away.
    | Unbounded of string list
    /// A limit or a cancellation came before any solution.
    | Stopped
    /// The solver gave no answer that can be trusted, for this reason.
    | Failed of string
    /// The model has no solve; its parameters can still be read.
    | NoSolve of Solution

/// All that a run did, whether or not its last solve found a solution.
[<Sealed>]
type ModelRun internal (run: RunResult) =

    /// How the last solve ended.
    member _.Outcome =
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

    /// Each solve, in the order that they ran.
    member _.Solves = [ for solve in run.Solves -> SolveReport solve ]

    /// The symbols as the run left them. After a solve with no solution, the levels are those from before it.
    member _.Symbols = Solution run

    /// What `display` and `printf` wrote.
    member _.Output = run.Output

    /// What the run warned of.
    member _.Warnings = List.ofSeq run.Diagnostics

    /// True if the run was cancelled. A solve that was under way kept its best solution.
    member _.Cancelled = run.Cancelled

    /// The summary of each solve.
    override _.ToString() = String.Join('\n', run.Solves)

/// Reads a solution. A name that the model lacks, or a function for another number of indices, is a mistake in the program and raises.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Solution =

    let private entries (name: string) (solution: Solution) =
        if solution.Run.HasEquation name then solution.Run.Equation name else solution.Run.Variable name

    let private keyed arity (key: IReadOnlyList<string> -> 'Key) (value: ResultEntry -> float) name solution =
        let symbol = entries name solution

        if symbol.Arity <> arity then
            invalidArg (nameof name) $"%s{symbol.Name} has %d{symbol.Arity} indices, not %d{arity}."

        Map
            [ for entry in symbol do
                  if value entry <> 0.0 then
                      key entry.Index, value entry ]

    let private one (index: IReadOnlyList<string>) = index[0]
    let private two (index: IReadOnlyList<string>) = index[0], index[1]
    let private three (index: IReadOnlyList<string>) = index[0], index[1], index[2]

    /// The objective of the last solve.
    let objective (solution: Solution) = Option.ofNullable solution.Run.Objective

    /// The best proved bound on the objective.
    let bound (solution: Solution) = solution.Run.Solves |> Seq.tryLast |> Option.bind (fun solve -> Option.ofNullable solve.Bound)

    /// The relative gap between the objective and the bound.
    let gap (solution: Solution) = solution.Run.Solves |> Seq.tryLast |> Option.bind (fun solve -> Option.ofNullable solve.Gap)

    /// What `display` and `printf` wrote.
    let output (solution: Solution) = solution.Run.Output

    /// What the run warned of.
    let warnings (solution: Solution) = List.ofSeq solution.Run.Diagnostics

    /// The level of a variable, objective or equation at some labels; None if they are outside its domain.
    let tryLevel (name: string) (labels: string list) (solution: Solution) =
        let symbol = entries name solution

        try
            Some symbol[labels].Level
        with :? KeyNotFoundException ->
            None

    /// The level of a variable, objective or equation that has no indices.
    let level (name: string) (solution: Solution) = (entries name solution).Item([||]).Level

    /// The marginal of a variable or equation that has no indices.
    let marginal (name: string) (solution: Solution) = (entries name solution).Item([||]).Marginal

    /// The nonzero levels of a symbol with one index.
    let levels name solution = keyed 1 one _.Level name solution

    /// The nonzero levels of a symbol with two indices.
    let levels2 name solution = keyed 2 two _.Level name solution

    /// The nonzero levels of a symbol with three indices.
    let levels3 name solution = keyed 3 three _.Level name solution

    /// The nonzero levels of a symbol with any number of indices.
    let levelsN name solution = keyed (entries name solution).Arity List.ofSeq _.Level name solution

    /// The nonzero marginals of a symbol with one index.
    let marginals name solution = keyed 1 one _.Marginal name solution

    /// The nonzero marginals of a symbol with two indices.
    let marginals2 name solution = keyed 2 two _.Marginal name solution

    /// The nonzero marginals of a symbol with any number of indices.
    let marginalsN name solution = keyed (entries name solution).Arity List.ofSeq _.Marginal name solution

    /// The value of a scalar.
    let scalar (name: string) (solution: Solution) = solution.Run.Parameter(name).Item([||]).Value

    /// The nonzero values of a parameter, by their labels.
    let parameter (name: string) (solution: Solution) =
        Map [ for entry in solution.Run.Parameter name -> List.ofSeq entry.Index, entry.Value ]

    /// The value of a symbolic scalar.
    let text (name: string) (solution: Solution) = solution.Run.SymbolicParameter(name).Item([||]).Text

    /// The values of a symbolic parameter that are not empty, by their labels.
    let texts (name: string) (solution: Solution) =
        Map [ for entry in solution.Run.SymbolicParameter name -> List.ofSeq entry.Index, entry.Text ]

    /// The members of a set, in its order, each as its labels.
    let members (name: string) (solution: Solution) = [ for labels in solution.Run.Set name -> List.ofSeq labels ]

    /// The value of an expression over the variables of a model that was built in code.
    let value (expression: Linear) (solution: Solution) = solution.Run.Level expression

    /// The levels of a variable or equation at some keys of your own type.
    let levelsBy (name: string) (keys: 'Key seq) (solution: Solution) = Keyed.levels ((entries name solution).By keys)

    /// The marginals of a variable or equation at some keys of your own type.
    let marginalsBy (name: string) (keys: 'Key seq) (solution: Solution) = Keyed.marginals ((entries name solution).By keys)

    /// The values of a parameter at some keys of your own type.
    let parameterBy (name: string) (keys: 'Key seq) (solution: Solution) = Keyed.parameter (solution.Run.Parameter(name).By keys)

    /// The levels of a variable or equation, by keys that are made from each entry's labels.
    let levelsAs (name: string) (key: IReadOnlyList<string> -> 'Key) (solution: Solution) =
        Keyed.levels ((entries name solution).By(Func<_, _> key))

    /// The marginals of a variable or equation, by keys that are made from each entry's labels.
    let marginalsAs (name: string) (key: IReadOnlyList<string> -> 'Key) (solution: Solution) =
        Keyed.marginals ((entries name solution).By(Func<_, _> key))

    /// The values of a parameter, by keys that are made from each entry's labels.
    let parameterAs (name: string) (key: IReadOnlyList<string> -> 'Key) (solution: Solution) =
        Keyed.parameter (solution.Run.Parameter(name).By(Func<_, _> key))

    /// The levels of a variable that was built in code. An entry that is zero can be looked up too.
    let levelsOf (variable: Variable<'Key>) (solution: Solution) = levelsBy variable.Name variable.Keys solution

    /// The marginals of a variable that was built in code: the objective's change for each unit of a bound.
    let reducedCosts (variable: Variable<'Key>) (solution: Solution) = marginalsBy variable.Name variable.Keys solution

    /// The marginals of an equation: the objective's change for each unit of a right-hand side.
    let marginalsOf (equation: Equation<'Key>) (solution: Solution) = marginalsBy equation.Name equation.Keys solution

    /// The levels of an equation: the value of each row's variable terms, moved to the left.
    let activities (equation: Equation<'Key>) (solution: Solution) = levelsBy equation.Name equation.Keys solution

    /// The nonzero levels of a variable that was built in code, as a map. To look up any entry, use `levelsOf`.
    let values (variable: Variable<'Key>) (solution: Solution) =
        variable.Keys |> Seq.map (fun key -> key, value variable[key] solution) |> Seq.filter (snd >> (<>) 0.0) |> Map

    /// Each solve of the run, in order.
    let solves (solution: Solution) = [ for solve in solution.Run.Solves -> SolveReport solve ]

    /// Writes the results as a workbook, if the path ends in `.xlsx`, or else as a folder of CSV files.
    let save (path: string) (solution: Solution) = Errors.caught (fun () -> solution.Run.Save path)

    /// Writes a self-contained page about the run.
    let saveReport (path: string) (solution: Solution) = Errors.caught (fun () -> solution.Run.SaveReport path)

    /// Writes the object that `modellang run --json` prints.
    let writeJson (stream: IO.Stream) (solution: Solution) = solution.Run.WriteJson stream
