namespace ModelLang.FSharp

open ModelLang

/// What nonlinear models need besides F#'s own `sqrt`, `exp`, `log`, `sin` and `**`, which work on expressions.
[<AutoOpen>]
module Nonlinear =

    /// The square.
    let sqr (value: Linear) = Linear.Pow(value, 2.0)

    /// The product of a factor for each member.
    let prod (members: 'T seq) (factor: 'T -> Linear) = Linear.Product(Seq.map factor members)

    /// A level for one entry of a variable, from which the solver starts.
    let startAt (variable: Linear) (level: float) = Part(fun builder -> builder.StartAt(variable, level))
