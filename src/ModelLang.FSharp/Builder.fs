namespace ModelLang.FSharp

open ModelLang

/// Equations and objectives, on their way into a `model { }`.
type Part internal (add: ModelBuilder -> ModelBuilder) =
    member internal _.AddTo builder = add builder

    static member internal All(parts: Part seq) =
        let listed = List.ofSeq parts
        Part(fun builder -> listed |> List.fold (fun builder part -> part.AddTo builder) builder)

/// An equation that is kept as a value. Put it in a `model { }`, and read its results or add to its rows by its own keys.
type Equation<'Key> internal (name: string, keys: IndexSet<'Key>, row: 'Key -> Constraint) =
    inherit Part(fun builder -> builder.Equation(name, keys, row))

    /// The name in results and exports.
    member _.Name = name

    /// It has a row for each of these.
    member _.Keys = keys

/// The computation expression behind `model`. Inside it, `let`, `if`, `match` and `for` work as usual.
[<Sealed>]
type ModelExpression internal (name: string) =
    member _.Zero() = Part id
    member _.Yield(part: Part) = part
    member _.Delay(body: unit -> Part) = body ()
    member _.Combine(first: Part, rest: Part) = Part(first.AddTo >> rest.AddTo)

    member _.For(items: 'T seq, body: 'T -> Part) = Part.All(Seq.map body items)

    /// Adds the equations and the objective of a model that was built in code.
    member _.YieldFrom(other: Model) = Part(fun builder -> builder.Include other)

    member _.Run(whole: Part) : Model = whole.AddTo(ModelBuilder(name, WarnsOfReplacing = true)).Build()

[<RequireQualifiedAccess>]
module Equation =

    /// As `forall`, but the equation can be kept and asked for its results.
    let over (name: string) (keys: 'Key seq) (row: 'Key -> Constraint) = Equation<'Key>(name, IndexSet<'Key>.From(name, keys), row)

    /// Adds terms to the left side of one row of an equation that is already in the model. Its key is `()` if it has only one.
    let addByName (name: string) (key: 'Key) (terms: Linear) =
        Part(fun builder -> if typeof<'Key> = typeof<unit> then builder.AddTerms(name, terms) else builder.AddTerms(name, key, terms))

    /// Adds terms to the left side of one row of an equation that is already in the model.
    let add (equation: Equation<'Key>) (key: 'Key) (terms: Linear) = addByName equation.Name key terms

    /// Adds terms to the left side of each row of an equation that is already in the model.
    let addToEach (equation: Equation<'Key>) (terms: 'Key -> Linear) = Part.All [ for key in equation.Keys -> add equation key (terms key) ]

[<RequireQualifiedAccess>]
module Objective =

    /// Adds terms to an objective that is already in the model.
    let add (name: string) (terms: Linear) = Part(fun builder -> builder.AddTerms(name, terms))

[<AutoOpen>]
module ModelSyntax =

    /// Builds a model in code: `model { forall "served" markets (fun m -> ...); minimize "cost" ... }`.
    let model = ModelExpression "model"

    /// As `model`, with a name for results and exports.
    let namedModel (name: string) = ModelExpression name

    /// An equation with one row.
    let require (name: string) (row: Constraint) = Part(fun builder -> builder.Equation(name, row))

    /// An equation with a row for each member of a set.
    let forall (name: string) (keys: IndexSet<'Key>) (row: 'Key -> Constraint) : Part = Equation.over name keys row

    /// The objective, to make as small as possible.
    let minimize (name: string) (value: Linear) = Part(fun builder -> builder.Minimize(name, value))

    /// The objective, to make as large as possible.
    let maximize (name: string) (value: Linear) = Part(fun builder -> builder.Maximize(name, value))

/// Its `forall` hides the one for sets alone, which programs that are already compiled still call.
[<AutoOpen>]
module SequenceSyntax =

    // As extensions these yield to the member, so a value of unknown type after `yield!` is taken for a model.
    type ModelExpression with
        member _.YieldFrom(parts: #Part seq) = Part.All(Seq.cast parts)
        member _.YieldFrom(part: Part) = part

    /// An equation with a row for each member of a set, or of any other sequence.
    let forall (name: string) (keys: 'Key seq) (row: 'Key -> Constraint) : Part = Equation.over name keys row
