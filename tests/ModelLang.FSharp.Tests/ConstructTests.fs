module ModelLang.FSharp.Tests.ConstructTests

open Xunit
open ModelLang.FSharp

let private solved built =
    match Model.solve built with
    | Ok(Optimal plan) -> plan
    | other -> failwith $"%A{other}"

[<Fact>]
let ``Logic, a curve and objectives in order`` () =
    let a = Variable.between "a" Integer (0.0, 5.0)
    let b = Variable.between "b" Integer (0.0, 5.0)

    let plan =
        model {
            require "differ" (allDifferent [ a; b ])
            require "either" ((a <== 1) <|> ((b <== 3) <&> deny (a == 5)))
            require "some" (indicator (a >== 2) + indicator (b >== 2) >== 1)
            maximize "total" (a + b)
            thenMinimizeWithin (Tolerance.Absolute 1.0) "cost" (piecewise [ 0.0, 0.0; 2.0, 10.0; 5.0, 11.0 ] a)
        }
        |> solved

    Assert.Equal((1.0, 5.0), (Solution.value a plan, Solution.value b plan))

[<Fact>]
let ``F#'s own functions make a nonlinear model`` () =
    let x = Variable.between "x" Free (0.1, 10.0)
    let y = Variable.between "y" Free (0.1, 10.0)
    let halved divisor = x / divisor

    let plan =
        model {
            require "area" (prod [ x; y ] id >== 1.0)
            startAt x 3.0
            minimize "z" (sqr (x - 2.0) + 4.0 / y + y + exp (x - 2.0) - halved 1.0 + (sqrt x ** 2.0 - x) + (sin (log (y / x))) ** 2.0)
        }
        |> solved

    Assert.Equal(2.0, Solution.value x plan, 1e-2)
    Assert.Equal(3.0, Solution.objective plan |> Option.get, 1e-5)
