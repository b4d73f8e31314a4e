module ModelLang.FSharpTests.UnitTests

open System
open Xunit
open ModelLang.FSharp
open ModelLang.FSharp.Measured
open ModelLang.FSharpTests.ModelTests

[<Measure>]
type tonne

[<Measure>]
type eur

[<Fact>]
let ``Logic and a piecewise price carry units`` () =
    let bought = Variable.between "bought" Positive (0.0<tonne>, 100.0<tonne>)
    let price = piecewise [ 0.0<tonne>, 0.0<eur>; 40.0<tonne>, 400.0<eur>; 100.0<tonne>, 700.0<eur> ] bought
    let ordered = Variable.single<1> "ordered" Binary
    let spend = Objective.minimize "spend" (price + 50<eur> * ordered)

    let plan =
        model {
            require "needed" (bought >== 30<tonne>)
            require "lots" (anyOf [ bought <== 20.0<tonne>; bought >== 60.0<tonne> ])
            require "idle" ((ordered == 0) ==> (bought == 0.0<_>))
            spend
        }
        |> Model.solve
        |> optimal

    Assert.Equal(550.0, Solution.objectiveOf spend plan / 1.0<eur>, 1e-6)
    Assert.Equal(60.0, Solution.value bought plan / 1.0<tonne>, 1e-6)

[<Fact>]
let ``Marginals are refused in the unit of an objective that was not optimised`` () =
    let bought = Variable.single<tonne> "bought" Positive
    let needed = Equation.single "needed" (bought >== 3.0<tonne>)
    let spend = Objective.minimize "spend" (7.0<eur / tonne> * bought)

    let plan =
        model {
            needed
            spend
        }
        |> Model.solve
        |> optimal

    Assert.Equal(7.0<eur / tonne>, Solution.marginalOf spend needed plan)
    Assert.Throws<ArgumentException>(fun () -> Solution.marginalOf (Objective.minimize "mass" bought) needed plan |> ignore)

[<Fact>]
let ``Objectives in order carry units`` () =
    let lyon, porto = Variable.single<tonne> "lyon" Positive, Variable.single<tonne> "porto" Positive

    let plan =
        model {
            require "needed" (lyon + porto >== 10<tonne>)
            minimize "spend" (2.0<eur / tonne> * lyon + 3.0<eur / tonne> * porto)
            thenMinimizeWithin (Tolerance.Absolute 4.0) "fromLyon" lyon
        }
        |> Model.solve
        |> optimal

    Assert.Equal(6.0, Solution.value lyon plan / 1.0<tonne>, 1e-5)

[<Fact>]
let ``Nonlinear terms carry units`` () =
    let a = Variable.between "a" Positive (1.0<tonne>, 3.0<tonne>)
    let b = Variable.between "b" Positive (1.0<tonne>, 12.0<tonne>)
    let mean: Linear<tonne> = sqrt (a * b)

    let plan =
        model {
            require "ratio" (log (b / a) <== log 4.0)
            maximize "mean" mean
        }
        |> Model.solve
        |> optimal

    Assert.Equal(6.0, Solution.value mean plan / 1.0<tonne>, 1e-4)
