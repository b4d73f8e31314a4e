module ModelLang.FSharpTests.AlgebraTests

open System
open System.Collections.Generic
open Xunit
open ModelLang.FSharp
open ModelLang.FSharpTests.ModelTests

let keys = IndexSet.ofKeys "keys" [ 1..3 ]
let x = Variable.bounded "x" Positive keys (fun _ -> 0.0, 10.0)
let lp model = Model.toLp model |> Result.defaultWith (failwithf "%A")

/// These had their types inferred in version 1, and must keep them.
let divided (value: Linear) divisor = value / divisor
let neverCalled (value: Linear) divisor = value / divisor
let wrapped part = model { yield part }

[<Fact>]
let ``Any kind of number is a coefficient, and rows print as algebra`` () =
    Assert.Equal("2 * x(1) + 0.6 * x(2) - 3 * x(3) + 4", string (2 * x[1] + 0.1m * x[2] + x[2] / 2 - x[3] * 3L + 5 - 1m))
    Assert.Equal("0.5 * x(1) + 1 <= x(2)", string (divided x[1] 2.0 + 1 <== x[2]))
    Assert.Equal("1 <= abs(x(1)) <= 2", string (Constraint.between (1.0, 2.0) (abs x[1])))
    Assert.Equal("x(1) <> 1.5", string (x[1] =/= 1.5m))

[<Fact>]
let ``Pairs and triples slice in every way, in the set's order`` () =
    let all =
        [ for a in [ 2; 1 ] do
              for b in [ "p"; "q" ] do
                  for c in [ 7; 8 ] do
                      if (a, b, c) <> (1, "p", 8) then
                          a, b, c ]

    let triples = IndexSet.ofKeys "triples" all
    let same (slice: IndexSet<_>) test = Assert.Equal<int * string * int>(List.filter test all, slice)
    same triples[1, *, *] (fun (a, _, _) -> a = 1)
    same triples[*, "p", *] (fun (_, b, _) -> b = "p")
    same triples[*, *, 8] (fun (_, _, c) -> c = 8)
    same triples[1, "p", *] (fun (a, b, _) -> a = 1 && b = "p")
    same triples[1, *, 8] (fun (a, _, c) -> a = 1 && c = 8)
    same triples[*, "q", 7] (fun (_, b, c) -> b = "q" && c = 7)
    Assert.Empty(triples[5, *, *])
    Assert.Equal((true, false), (triples[1, *, *].Contains((1, "p", 7)), triples[1, *, *].Contains((2, "p", 7))))

[<Fact>]
let ``A set is walked once for all its slices`` () =
    let tests = ref 0

    let counted (tests: int ref) (i, j) =
        tests.Value <- tests.Value + 1
        i < j

    let pairs = IndexSet.cross keys keys |> IndexSet.filter (counted tests)
    Assert.Equal<int>([ 2; 1; 0 ], [ for i in keys -> Seq.length pairs[i, *] ])
    Assert.Equal(9, tests.Value)

[<Fact>]
let ``Forall takes a list, and refuses a key twice`` () =
    Assert.Contains("low(3): + x(3) >= 3", lp (wrapped (forall "low" [ 3; 1 ] (fun k -> x[k] >== k))))
    Assert.Throws<ArgumentException>(fun () -> forall "low" [ 1; 1 ] (fun k -> x[k] >== k) |> wrapped |> ignore)

[<Fact>]
let ``A model that gained rows and columns is the one written whole, and the first is unchanged`` () =
    let y = Variable.single "y" Positive
    let row extra k = if k = 2 then Constraint.between (1.0, 4.0) (x[k] + extra) else x[k] + extra >== k
    let low = Equation.over "low" keys (row Linear.Zero)

    let first =
        model {
            low
            require "cap" (x[1] <== 8)
            minimize "z" x[1]
        }

    let before = lp first

    let grown =
        model {
            yield! first
            yield! [ require "more" (y <== 3) ]
            Equation.addToEach low (fun k -> k * y)
            Equation.addByName "cap" () -y
            Objective.add "z" (2 * y)
        }

    let whole =
        model {
            forall "low" keys (fun k -> row (k * y) k)
            require "cap" (x[1] - y <== 8)
            require "more" (y <== 3)
            minimize "z" (x[1] + 2 * y)
        }

    Assert.Equal(lp whole, lp grown)
    Assert.Equal(before, lp first)

    Assert.Throws<KeyNotFoundException>(fun () ->
        model {
            yield! first
            Equation.add low 4 y
        }
        |> ignore)
    |> ignore

    Assert.Throws<NotSupportedException>(fun () -> model { yield! transport () } |> ignore)

[<Fact>]
let ``A second objective draws a warning, unless it follows an included model`` () =
    let codes model = model |> Model.solve |> optimal |> Solution.warnings |> List.map _.Code
    let first = model { minimize "a" x[1] }

    Assert.Equal<string>(
        [ "ML1000" ],
        codes (
            model {
                minimize "a" x[1]
                maximize "b" x[2]
            }
        )
    )

    Assert.Equal<string>(
        [ "ML1000" ],
        codes (
            model {
                maximize "b" x[2]
                yield! first
            }
        )
    )

    Assert.Empty(
        codes (
            model {
                yield! first
                maximize "b" x[2]
            }
        )
    )

[<Fact>]
let ``Results come by key, with zero for a zero`` () =
    let low = Equation.over "low" [ 1; 2 ] (fun k -> x[k] >== 4 * (k - 1) - 1)

    let plan =
        model {
            low
            minimize "z" (sum keys (fun k -> k * x[k]))
        }
        |> Model.solve
        |> optimal

    Assert.Equal<int * float>([ 2, 3.0 ], Solution.levelsOf x plan)
    Assert.Equal(0.0, (Solution.levelsOf x plan)[3])
    Assert.Equal<int * float>([ 1, 1.0; 3, 3.0 ], Solution.reducedCosts x plan)
    Assert.Equal<int * float>([ 2, 2.0 ], Solution.marginalsOf low plan)
    Assert.Equal(3.0, (Solution.activities low plan)[2])
    Assert.Throws<KeyNotFoundException>(fun () -> (Solution.marginalsOf low plan)[3] |> ignore)

[<Fact>]
let ``F#'s own functions make nonlinear terms`` () =
    let plan = model { maximize "z" (log (x[1] + 1) - x[1] / 4 - (x[2] - 2) ** 2.0 + 1.0 / (x[3] + 1)) } |> Model.solve |> optimal
    Assert.Equal(log 4.0 + 0.25, Solution.level "z" plan, 1e-5)

[<Fact>]
let ``A divisor of unknown type is taken for a float`` () =
    let helper = Reflection.Assembly.GetExecutingAssembly().GetType("ModelLang.FSharpTests.AlgebraTests").GetMethod "neverCalled"
    Assert.Equal(typeof<float>, helper.GetParameters().[1].ParameterType)
