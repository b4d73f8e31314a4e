namespace ModelLang.FSharp.Measured

open ModelLang.FSharp
open ModelLang.FSharp.Measured

/// The constructs of logic and nonlinear models that take or give an expression, with its unit.
[<AutoOpen>]
module MeasuredLogic =

    /// No two of the whole-valued expressions are equal.
    let allDifferent (values: Linear<'u> seq) = allDifferent (values |> Seq.map _.Unitless)

    /// The expression lies between two others.
    let within (lower: Linear<'u>, upper: Linear<'u>) (value: Linear<'u>) =
        Constraint<'u>(within (lower.Unitless, upper.Unitless) value.Unitless)

    /// 1 where the constraint holds, and else 0.
    let indicator (row: ModelLang.Constraint) = Linear<1>(indicator row)

    /// The line through some points, from left to right, at an argument that is thereby held between the first and the last.
    let piecewise (points: (float<'x> * float<'y>) seq) (argument: Linear<'x>) =
        Linear<'y>(piecewise (points |> Seq.map (fun (x, y) -> float x, float y)) argument.Unitless)

    /// An objective to make small, among the solutions in which the one before is within a tolerance of its best.
    let thenMinimizeWithin (tolerance: Tolerance) (name: string) (value: Linear<'u>) = thenMinimizeWithin tolerance name value.Unitless

    /// An objective to make large, among the solutions in which the one before is within a tolerance of its best.
    let thenMaximizeWithin (tolerance: Tolerance) (name: string) (value: Linear<'u>) = thenMaximizeWithin tolerance name value.Unitless

    /// An objective to make small, among the solutions that are best for those before it.
    let thenMinimize (name: string) (value: Linear<'u>) = thenMinimize name value.Unitless

    /// An objective to make large, among the solutions that are best for those before it.
    let thenMaximize (name: string) (value: Linear<'u>) = thenMaximize name value.Unitless

    /// The square.
    let sqr (value: Linear<'u>) = Linear<'u^2>(sqr value.Unitless)

    /// The product of a factor for each member.
    let prod (members: 'T seq) (factor: 'T -> Linear<1>) = Linear<1>(prod members (fun each -> (factor each).Unitless))

    /// The level of one entry, for the solver to start from.
    let startAt (entry: Linear<'u>) (level: float<'u>) = startAt entry.Unitless (float level)
