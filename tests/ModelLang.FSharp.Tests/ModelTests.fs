module ModelLang.FSharpTests.ModelTests

open System
open System.Threading
open Xunit
open ModelLang.FSharp

let transport () = Model.load $"{Examples.root}/models/examples/transport.mdl" |> Result.defaultWith (failwithf "%A")

let optimal result =
    match result with
    | Ok(Optimal plan) -> plan
    | other -> failwithf "%A" other

[<Fact>]
let ``Levels and marginals come as maps and options`` () =
    let plan = transport () |> Model.solve |> optimal
    Assert.Equal(10295.0, (Solution.objective plan).Value, 1e-6)
    Assert.Equal(-13.8, (Solution.marginals "capacity" plan)["Lyon"], 1e-9)

    Assert.Equal(
        (Some 70.0, Some 0.0, None),
        (plan |> Solution.tryLevel "ship" [ "Lyon"; "Basel" ],
         plan |> Solution.tryLevel "ship" [ "Lyon"; "Ghent" ],
         plan |> Solution.tryLevel "ship" [ "Lyon"; "Rome" ])
    )

    Assert.Equal<string list list>([ [ "Lyon" ]; [ "Porto" ] ], Solution.members "plants" plan)
    Assert.Equal(420.0, (Solution.parameter "supply" plan)[[ "Lyon" ]])
    Assert.Contains("has 2 indices", Assert.Throws<ArgumentException>(fun () -> Solution.levels "ship" plan |> ignore).Message)

[<Fact>]
let ``Tuples and maps go in as data`` () =
    let cheap =
        Map
            [ for plant in [ "Lyon"; "Porto" ] do
                  for market in [ "Basel"; "Ghent"; "Turin" ] -> (plant, market), 1.0 ]

    Assert.Equal(940.0, transport () |> Model.withMap "cost" cheap |> Model.solve |> optimal |> Solution.level "freight", 1e-9)

[<Fact>]
let ``An infeasible model gives its conflict`` () =
    match transport () |> Model.withParameter "supply" [ "Lyon", 1.0; "Porto", 1.0 ] |> Model.solve with
    | Ok(Infeasible conflict) -> Assert.Contains("capacity(Lyon)", conflict |> List.map _.Name)
    | other -> failwithf "%A" other

[<Fact>]
let ``An unbounded model names what runs away`` () =
    Assert.Equal(Ok(Unbounded [ "x" ]), model { maximize "gain" (Variable.single "x" Positive) } |> Model.solve)

[<Fact>]
let ``Errors in text and data are values`` () =
    let codes result =
        match result with
        | Error(errors: Diagnostic list) -> errors |> List.map _.Code
        | Ok _ -> []

    Assert.Equal<string list>([ "ML0200" ], Model.parse "display missing;" |> codes)
    Assert.Equal<string list>([ "ML0204" ], transport () |> Model.withParameter "demand" [ "Rome", 1.0 ] |> Model.solve |> codes)
    Assert.NotEmpty(Model.parseWith { LoadSettings.Default with Files = Nowhere } "include \"transport.mdl\";" |> codes)

[<Fact>]
let ``A cancelled run is stopped`` () =
    Assert.Equal(
        Ok Stopped,
        Model.parse "repeat until no;" |> Result.bind (Model.solveUntil (CancellationToken true) SolveSettings.Default)
    )

[<Fact>]
let ``Loops, conditions and a circuit work inside the computation expression`` () =
    let stops = IndexSet.create "stops" [ 1..5 ]
    let legs = IndexSet.cross stops stops |> IndexSet.filter (fun (i, j) -> i <> j)
    let drive = Variable.over "drive" Binary legs
    let detour = Variable.between "detour" Integer (-9.0, 9.0)

    let tour =
        model {
            require "tour" (Constraint.circuit stops legs (fun leg -> drive[leg]))

            for stop in stops do
                if stop = 2 then
                    require $"never{stop}" (0 == drive[1, stop] + drive[stop, 1])

            require "odd" (abs detour =/= 0)
            minimize "km" (sum legs (fun (i, j) -> float (abs (i - j)) * drive[i, j]) + Linear.max [ detour; -detour ])
        }

    let plan = tour |> Model.solveAsync SolveSettings.Default |> Async.RunSynchronously |> optimal
    Assert.Equal((Some 11.0, 5), (Solution.objective plan, (Solution.values drive plan).Count))
