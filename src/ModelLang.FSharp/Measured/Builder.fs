namespace ModelLang.FSharp.Measured

open ModelLang.FSharp
open ModelLang.FSharp.Measured

/// An equation whose rows are in some unit. Put it in a `model { }`, and read its results or add to its rows by its own keys.
[<Sealed>]
type Equation<'Key, [<Measure>] 'u> internal (unitless: ModelLang.FSharp.Equation<'Key>) =
    inherit Part(unitless.AddTo)

    /// The same equation with no unit.
    member _.Unitless = unitless

    /// The name in results and exports.
    member _.Name = unitless.Name

    /// It has a row for each of these.
    member _.Keys = unitless.Keys

/// An equation with one row, in some unit. Put it in a `model { }`, and read its marginal.
[<Sealed>]
type SingleRow<[<Measure>] 'u> internal (name: string, row: Constraint<'u>) =
    inherit Part((require name row).AddTo)

    /// The name in results and exports.
    member _.Name = name

/// An objective in some unit. Put it in a `model { }`; it gives marginals their unit.
[<Sealed>]
type Objective<[<Measure>] 'u> internal (name: string, part: Part) =
    inherit Part(part.AddTo)

    /// The name in results and exports.
    member _.Name = name

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Equation =

    /// As `forall`, but the equation can be kept and asked for its results.
    let over (name: string) (keys: 'Key seq) (row: 'Key -> Constraint<'u>) =
        Equation<'Key, 'u>(Equation.over name keys (fun key -> row key))

    /// As `require`, but the row can be kept and asked for its marginal.
    let single (name: string) (row: Constraint<'u>) = SingleRow<'u>(name, row)

    /// Adds terms to the left side of one row of an equation that is already in the model.
    let add (equation: Equation<'Key, 'u>) (key: 'Key) (terms: Linear<'u>) = Equation.add equation.Unitless key terms.Unitless

    /// Adds terms to the left side of each row of an equation that is already in the model.
    let addToEach (equation: Equation<'Key, 'u>) (terms: 'Key -> Linear<'u>) =
        Equation.addToEach equation.Unitless (fun key -> (terms key).Unitless)

    /// Adds terms to the left side of a single row that is already in the model.
    let addToSingle (row: SingleRow<'u>) (terms: Linear<'u>) = Equation.addByName row.Name () terms.Unitless

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Objective =

    /// As `minimize`, but the objective can be kept and asked for its value.
    let minimize (name: string) (value: Linear<'u>) = Objective<'u>(name, minimize name value.Unitless)

    /// As `maximize`, but the objective can be kept and asked for its value.
    let maximize (name: string) (value: Linear<'u>) = Objective<'u>(name, maximize name value.Unitless)

    /// Adds terms to an objective that is already in the model.
    let add (objective: Objective<'u>) (terms: Linear<'u>) = Objective.add objective.Name terms.Unitless

[<AutoOpen>]
module MeasuredSyntax =

    /// The objective, to make as small as possible.
    let minimize (name: string) (value: Linear<'u>) = minimize name value.Unitless

    /// The objective, to make as large as possible.
    let maximize (name: string) (value: Linear<'u>) = maximize name value.Unitless
