// Opened after `ModelLang.FSharp`, this gives variables, expressions, rows and results units of measure.
namespace ModelLang.FSharp.Measured

open System.ComponentModel
open ModelLang.FSharp

/// An immutable expression in some unit. It can be added to, and compared with, only what has the same unit.
[<Sealed>]
type Linear<[<Measure>] 'u> internal (unitless: ModelLang.Linear) =

    /// The same expression with no unit.
    member _.Unitless = unitless

    override _.ToString() = unitless.ToString()

    static member Zero = Linear<'u> ModelLang.Linear.Zero
    static member Abs(value: Linear<'u>) = Linear<'u>(abs value.Unitless)

    // F#'s own `sqrt`, `exp`, `log`, `sin`, `cos` and `**` call these.
    static member Sqrt(value: Linear<'v^2>) = Linear<'v>(sqrt value.Unitless)
    static member Exp(value: Linear<1>) = Linear<1>(exp value.Unitless)
    static member Log(value: Linear<1>) = Linear<1>(log value.Unitless)
    static member Sin(value: Linear<1>) = Linear<1>(sin value.Unitless)
    static member Cos(value: Linear<1>) = Linear<1>(cos value.Unitless)
    static member Pow(value: Linear<1>, exponent: float) = Linear<1>(value.Unitless ** exponent)

    static member (~-)(value: Linear<'u>) = Linear<'u>(-value.Unitless)

    static member (+)(left: Linear<'u>, right: Linear<'u>) = Linear<'u>(left.Unitless + right.Unitless)
    static member (+)(left: Linear<'u>, right: float<'u>) = Linear<'u>(left.Unitless + float right)
    static member (+)(left: float<'u>, right: Linear<'u>) = Linear<'u>(float left + right.Unitless)
    static member (+)(left: Linear<'u>, right: int<'u>) = Linear<'u>(left.Unitless + float right)
    static member (+)(left: int<'u>, right: Linear<'u>) = Linear<'u>(float left + right.Unitless)
    static member (+)(left: Linear<'u>, right: decimal<'u>) = Linear<'u>(left.Unitless + float (decimal right))
    static member (+)(left: decimal<'u>, right: Linear<'u>) = Linear<'u>(float (decimal left) + right.Unitless)

    static member (-)(left: Linear<'u>, right: Linear<'u>) = Linear<'u>(left.Unitless - right.Unitless)
    static member (-)(left: Linear<'u>, right: float<'u>) = Linear<'u>(left.Unitless - float right)
    static member (-)(left: float<'u>, right: Linear<'u>) = Linear<'u>(float left - right.Unitless)
    static member (-)(left: Linear<'u>, right: int<'u>) = Linear<'u>(left.Unitless - float right)
    static member (-)(left: int<'u>, right: Linear<'u>) = Linear<'u>(float left - right.Unitless)
    static member (-)(left: Linear<'u>, right: decimal<'u>) = Linear<'u>(left.Unitless - float (decimal right))
    static member (-)(left: decimal<'u>, right: Linear<'u>) = Linear<'u>(float (decimal left) - right.Unitless)

    static member (*)(left: Linear<'u>, right: Linear<'v>) = Linear<'u * 'v>(left.Unitless * right.Unitless)
    static member (*)(left: Linear<'u>, right: float<'v>) = Linear<'u * 'v>(left.Unitless * float right)
    static member (*)(left: float<'v>, right: Linear<'u>) = Linear<'u * 'v>(float left * right.Unitless)
    static member (*)(left: Linear<'u>, right: int<'v>) = Linear<'u * 'v>(left.Unitless * float right)
    static member (*)(left: int<'v>, right: Linear<'u>) = Linear<'u * 'v>(float left * right.Unitless)
    static member (*)(left: Linear<'u>, right: decimal<'v>) = Linear<'u * 'v>(left.Unitless * float (decimal right))
    static member (*)(left: decimal<'v>, right: Linear<'u>) = Linear<'u * 'v>(float (decimal left) * right.Unitless)

    static member (/)(left: Linear<'u>, right: Linear<'v>) = Linear<'u / 'v>(left.Unitless / right.Unitless)
    static member (/)(left: float<'u>, right: Linear<'v>) = Linear<'u / 'v>(float left / right.Unitless)
    static member (/)(left: Linear<'u>, right: float<'v>) = Linear<'u / 'v>(left.Unitless / float right)
    static member (/)(left: Linear<'u>, right: int<'v>) = Linear<'u / 'v>(left.Unitless / float right)
    static member (/)(left: Linear<'u>, right: decimal<'v>) = Linear<'u / 'v>(left.Unitless / float (decimal right))

/// A row whose sides are in some unit. It goes wherever a `Constraint` does.
[<Sealed>]
type Constraint<[<Measure>] 'u> internal (unitless: ModelLang.Constraint) =
    inherit ModelLang.Constraint(unitless.Rule)

/// A variable in some unit, with one entry for each member of a set.
[<Sealed>]
type Variable<'Key, [<Measure>] 'u> internal (unitless: ModelLang.Variable<'Key>) =

    /// The same variable with no unit.
    member _.Unitless = unitless

    /// The name in results and exports.
    member _.Name = unitless.Name

    /// The set that it ranges over.
    member _.Keys = unitless.Keys

    /// One entry, as an expression.
    member _.Item
        with get (key: 'Key) = Linear<'u>(unitless[key])

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Variable =

    /// A variable with an entry for each key: `Variable.over<tonne, _> "ship" Positive routes`.
    let over<[<Measure>] 'u, 'Key> (name: string) (kind: Kind) (keys: IndexSet<'Key>) = Variable<'Key, 'u>(Variable.over name kind keys)

    /// A variable with a lower and an upper bound for each key, which give it its unit.
    let bounded (name: string) (kind: Kind) (keys: IndexSet<'Key>) (bounds: 'Key -> float<'u> * float<'u>) =
        let unitless (lower: float<'u>, upper: float<'u>) = float lower, float upper
        Variable<'Key, 'u>(Variable.bounded name kind keys (bounds >> unitless))

    /// A single variable: `Variable.single<hour> "overtime" Positive`.
    let single<[<Measure>] 'u> (name: string) (kind: Kind) = Linear<'u>(Variable.single name kind)

    /// A single variable with a lower and an upper bound, which give it its unit.
    let between (name: string) (kind: Kind) (lower: float<'u>, upper: float<'u>) =
        Linear<'u>(Variable.between name kind (float lower, float upper))

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Linear =

    /// An expression that has no unit, taken to be in this one.
    let ofUnitless<[<Measure>] 'u> (value: ModelLang.Linear) = Linear<'u> value

    /// A constant.
    let constant (value: float<'u>) = Linear<'u>(Linear.constant (float value))

    /// The least of some expressions, linearised exactly.
    let min (values: Linear<'u> seq) = Linear<'u>(Linear.min (values |> Seq.map _.Unitless))

    /// The greatest of some expressions, linearised exactly.
    let max (values: Linear<'u> seq) = Linear<'u>(Linear.max (values |> Seq.map _.Unitless))

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Constraint =

    /// The expression lies within two limits.
    let between (lower: float<'u>, upper: float<'u>) (value: Linear<'u>) =
        Constraint<'u>(Constraint.between (float lower, float upper) value.Unitless)

    /// The chosen arcs form one cycle through the nodes. A node whose arc to itself is chosen is skipped.
    let circuit (nodes: IndexSet<'Node>) (arcs: ('Node * 'Node) seq) (chosen: 'Node * 'Node -> Linear<1>) =
        Constraint.circuit nodes arcs (fun arc -> (chosen arc).Unitless)

/// Lets either side of a comparison be an expression or a number, and holds both to one unit.
[<EditorBrowsable(EditorBrowsableState.Never); Sealed; AbstractClass>]
type MeasuredSide =
    static member Of(value: Linear<'u>) = value
    static member Of(value: float<'u>) = Linear.constant value
    static member Of(value: int<'u>) = Linear<'u>(Side.Of(int value))
    static member Of(value: decimal<'u>) = Linear<'u>(Side.Of(decimal value))

    static member AtMost(left: Linear<'u>, right: Linear<'u>) = Constraint<'u>(left.Unitless <== right.Unitless)
    static member AtLeast(left: Linear<'u>, right: Linear<'u>) = Constraint<'u>(left.Unitless >== right.Unitless)
    static member Equal(left: Linear<'u>, right: Linear<'u>) = Constraint<'u>(left.Unitless == right.Unitless)
    static member Unequal(left: Linear<'u>, right: Linear<'u>) = Constraint<'u>(left.Unitless =/= right.Unitless)

    static member inline Lift< ^Sides, ^Value, [<Measure>] 'u when (^Sides or ^Value): (static member Of: ^Value -> Linear<'u>)>
        (value: ^Value)
        =
        ((^Sides or ^Value): (static member Of: ^Value -> Linear<'u>) value)

[<AutoOpen>]
module MeasuredOperators =

    /// The left side is at most the right.
    let inline (<==) left right : Constraint<'u> =
        MeasuredSide.AtMost(MeasuredSide.Lift<MeasuredSide, _, 'u> left, MeasuredSide.Lift<MeasuredSide, _, 'u> right)

    /// The left side is at least the right.
    let inline (>==) left right : Constraint<'u> =
        MeasuredSide.AtLeast(MeasuredSide.Lift<MeasuredSide, _, 'u> left, MeasuredSide.Lift<MeasuredSide, _, 'u> right)

    /// The sides are equal.
    let inline (==) left right : Constraint<'u> =
        MeasuredSide.Equal(MeasuredSide.Lift<MeasuredSide, _, 'u> left, MeasuredSide.Lift<MeasuredSide, _, 'u> right)

    /// Two whole-valued sides differ.
    let inline (=/=) left right : Constraint<'u> =
        MeasuredSide.Unequal(MeasuredSide.Lift<MeasuredSide, _, 'u> left, MeasuredSide.Lift<MeasuredSide, _, 'u> right)

    /// The sum of a term for each member.
    let sum (members: 'T seq) (term: 'T -> Linear<'u>) = Linear<'u>(sum members (fun each -> (term each).Unitless))
