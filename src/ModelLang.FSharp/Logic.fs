namespace ModelLang.FSharp

open ModelLang

/// How much an objective may give up for the next one.
[<RequireQualifiedAccess>]
type Tolerance =
    /// In the objective's own units.
    | Absolute of amount: float
    /// As a percentage of its best value.
    | Percent of percent: float

    member internal this.Parts =
        match this with
        | Absolute amount -> amount, false
        | Percent percent -> percent, true

/// Logic between rows, piecewise functions, and objectives in order.
[<AutoOpen>]
module Logic =

    /// At least one of the two constraints holds. Put both in brackets.
    let (<|>) (left: Constraint) (right: Constraint) = Constraint.Any [ left; right ]

    /// Both constraints hold. Put both in brackets.
    let (<&>) (left: Constraint) (right: Constraint) = Constraint.All [ left; right ]

    /// At least one of the constraints holds.
    let anyOf (parts: Constraint seq) = Constraint.Any parts

    /// All of the constraints hold.
    let allOf (parts: Constraint seq) = Constraint.All parts

    /// The constraint does not hold. It must compare whole values.
    let deny (row: Constraint) = Constraint.op_LogicalNot row

    /// No two of the whole-valued expressions are equal.
    let allDifferent (values: Linear seq) = Constraint.AllDifferent values

    /// The expression lies between two others.
    let within (lower: Linear, upper: Linear) (value: Linear) = Constraint.Between(lower, value, upper)

    /// 1 where the constraint holds, and else 0.
    let indicator (row: Constraint) = Linear.Indicator row

    /// The line through some points, from left to right, at an argument that is thereby held between the first and the last.
    let piecewise (points: (float * float) seq) (argument: Linear) =
        Linear.Piecewise(points |> Seq.map (fun (x, y) -> struct (x, y)), argument)

    /// An objective to make small, among the solutions in which the one before is within a tolerance of its best.
    let thenMinimizeWithin (tolerance: Tolerance) (name: string) (value: Linear) =
        let amount, isPercent = tolerance.Parts
        Part(fun builder -> builder.ThenMinimize(name, value, amount, isPercent))

    /// An objective to make large, among the solutions in which the one before is within a tolerance of its best.
    let thenMaximizeWithin (tolerance: Tolerance) (name: string) (value: Linear) =
        let amount, isPercent = tolerance.Parts
        Part(fun builder -> builder.ThenMaximize(name, value, amount, isPercent))

    /// An objective to make small, among the solutions that are best for those before it.
    let thenMinimize name value = thenMinimizeWithin (Tolerance.Absolute 0.0) name value

    /// An objective to make large, among the solutions that are best for those before it.
    let thenMaximize name value = thenMaximizeWithin (Tolerance.Absolute 0.0) name value
