namespace ModelLang.FSharp

open ModelLang

/// Equations and objectives, on their way into a `model { }`.
[<Sealed>]
type Part internal (add: ModelBuilder -> ModelBuilder) =
    member internal _.AddTo builder = add builder

/// The computation expression behind `model`. Inside it, `let`, `if`, `match` and `for` work as usual.
[<Sealed>]
type ModelExpression internal (name: string) =
    member _.Zero() = Part id
    member _.Yield(part: Part) = part
    member _.Delay(body: unit -> Part) = body ()
    member _.Combine(first: Part, rest: Part) = Part(first.AddTo >> rest.AddTo)

    member _.For(items: 'T seq, body: 'T -> Part) =
        let parts = [ for item in items -> body item ]
        Part(fun builder -> parts |> List.fold (fun builder part -> part.AddTo builder) builder)

    member _.Run(whole: Part) : Model = whole.AddTo(ModelBuilder name).Build()

[<AutoOpen>]
module ModelSyntax =

    /// Builds a model in code: `model { forall "served" markets (fun m -> ...); minimize "cost" ... }`.
    let model = ModelExpression "model"

    /// As `model`, with a name for results and exports.
    let namedModel (name: string) = ModelExpression name

    /// An equation with one row.
    let require (name: string) (row: Constraint) = Part(fun builder -> builder.Equation(name, row))

    /// An equation with a row for each member of a set.
    let forall (name: string) (keys: IndexSet<'Key>) (row: 'Key -> Constraint) = Part(fun builder -> builder.Equation(name, keys, row))

    /// The objective, to make as small as possible.
    let minimize (name: string) (value: Linear) = Part(fun builder -> builder.Minimize(name, value))

    /// The objective, to make as large as possible.
    let maximize (name: string) (value: Linear) = Part(fun builder -> builder.Maximize(name, value))
