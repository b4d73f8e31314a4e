namespace ModelLang.FSharp

open System
open System.ComponentModel
open ModelLang

/// An ordered set of labels, or of tuples of labels.
type IndexSet<'T> = ModelLang.IndexSet<'T>

/// The members of a set, grouped by some part of them.
type Slices<'Part, 'T> = ModelLang.Slices<'Part, 'T>

/// A variable with one entry for each member of a set: `ship[plant, market]`.
type Variable<'Key> = ModelLang.Variable<'Key>

/// An immutable linear expression. `Seq.sum` adds them in linear time.
type Linear = ModelLang.Linear

/// One row of a model.
type Constraint = ModelLang.Constraint

/// The type of a variable.
type Kind =
    | Free
    | Positive
    | Binary
    | Integer

    member internal this.Core =
        match this with
        | Free -> VariableKind.Free
        | Positive -> VariableKind.Positive
        | Binary -> VariableKind.Binary
        | Integer -> VariableKind.Whole

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module IndexSet =

    /// A named set with these members, in this order. A record or union is labelled as it prints; `ofKeys` gives plain labels.
    let create (name: string) (members: 'T seq) = IndexSet<'T>(name, members)

    /// A named set whose members are labelled by a function, in results and exports. It may give a label or a tuple of labels.
    let labelled (name: string) (label: 'T -> 'Label) (members: 'T seq) = IndexSet<'T>(name, members, fun key -> box (label key))

    /// A named set with these members, in this order. A record or union is labelled by its content: `Location "Basel"` is `Basel`.
    let ofKeys (name: string) (members: 'T seq) = IndexSet<'T>.Plain(name, members)

    /// Groups the members by some part of them, once. `slices[part]` is then a set that costs only its own size.
    let sliceBy (part: 'T -> 'Part) (set: IndexSet<'T>) : Slices<'Part, 'T> = set.SliceBy part

    /// The members that pass a test.
    let filter (test: 'T -> bool) (set: IndexSet<'T>) = set.Where test

    /// Every pair from two sets. The product is never stored.
    let cross (a: IndexSet<'A>) (b: IndexSet<'B>) = a.Cross b |> Keys.pairs

    /// Every triple from three sets.
    let cross3 (a: IndexSet<'A>) (b: IndexSet<'B>) (c: IndexSet<'C>) = a.Cross(b, c) |> Keys.triples

    /// Every quadruple from four sets.
    let cross4 (a: IndexSet<'A>) (b: IndexSet<'B>) (c: IndexSet<'C>) (d: IndexSet<'D>) = a.Cross(b, c, d) |> Keys.quadruples

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Variable =

    /// A variable with an entry for each key.
    let over (name: string) (kind: Kind) (keys: IndexSet<'Key>) = Variable<'Key>(name, keys, kind.Core)

    /// A variable with a lower and an upper bound for each key.
    let bounded (name: string) (kind: Kind) (keys: IndexSet<'Key>) (bounds: 'Key -> float * float) =
        Variable<'Key>(name, keys, kind.Core, Func<_, _>(bounds >> fst), Func<_, _>(bounds >> snd))

    /// A single variable.
    let single (name: string) (kind: Kind) = Linear.Variable(name, kind.Core)

    /// A single variable with a lower and an upper bound.
    let between (name: string) (kind: Kind) (lower: float, upper: float) = Linear.Variable(name, kind.Core, lower, upper)

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Linear =

    /// A constant.
    let constant (value: float) : Linear = Linear.op_Implicit value

    /// The least of some expressions, linearised exactly. F#'s own `abs` works on an expression too.
    let min (values: Linear seq) = Linear.Min values

    /// The greatest of some expressions, linearised exactly.
    let max (values: Linear seq) = Linear.Max values

[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Constraint =

    /// The expression lies within two limits.
    let between (lower: float, upper: float) (value: Linear) = Constraint.Between(lower, value, upper)

    /// The chosen arcs form one cycle through the nodes. A node whose arc to itself is chosen is skipped.
    let circuit (nodes: IndexSet<'Node>) (arcs: ('Node * 'Node) seq) (chosen: 'Node * 'Node -> Linear) =
        Constraint.Circuit(nodes, arcs |> Seq.map (fun (tail, head) -> struct (tail, head)), fun tail head -> chosen (tail, head))

/// Lets either side of a comparison be an expression or a number.
[<EditorBrowsable(EditorBrowsableState.Never); Sealed; AbstractClass>]
type Side =
    static member Of(value: Linear) = value
    static member Of(value: float) = Linear.constant value
    static member Of(value: int) = Linear.constant (float value)
    static member Of(value: int64) = Linear.constant (float value)
    static member Of(value: decimal) = Linear.constant (float value)

    static member inline Lift< ^Sides, ^Value when (^Sides or ^Value): (static member Of: ^Value -> Linear)>(value: ^Value) =
        ((^Sides or ^Value): (static member Of: ^Value -> Linear) value)

[<AutoOpen>]
module Operators =

    /// The left side is at most the right.
    let inline (<==) left right = Linear.op_LessThanOrEqual (Side.Lift<Side, _> left, Side.Lift<Side, _> right)

    /// The left side is at least the right.
    let inline (>==) left right = Linear.op_GreaterThanOrEqual (Side.Lift<Side, _> left, Side.Lift<Side, _> right)

    /// The sides are equal.
    let inline (==) left right = Linear.op_Equality (Side.Lift<Side, _> left, Side.Lift<Side, _> right)

    /// Two whole-valued sides differ.
    let inline (=/=) left right = Linear.op_Inequality (Side.Lift<Side, _> left, Side.Lift<Side, _> right)

    /// The right constraint holds whenever the left does, which must compare whole values. Put both in brackets.
    let (==>) (premise: Constraint) (consequence: Constraint) = premise.Implies consequence

    /// The sum of a term for each member.
    let sum (members: 'T seq) (term: 'T -> Linear) = Linear.Sum(Seq.map term members)
