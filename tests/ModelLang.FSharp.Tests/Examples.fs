/// The F# examples of the README and the docs. Another test checks that each block there stands here, line for line.
module ModelLang.FSharpTests.Examples

open System
open System.IO
open Xunit
open ModelLang.FSharp

[<assembly: CollectionBehavior(DisableTestParallelization = true)>]
do ()

let root = Path.GetFullPath(Path.Combine(__SOURCE_DIRECTORY__, "..", ".."))

let printed (example: unit -> unit) =
    use text = new StringWriter(NewLine = "\n")
    let before = Console.Out
    Directory.SetCurrentDirectory(Path.Combine(root, "models", "examples"))
    Console.SetOut text

    try
        example ()
    finally
        Console.SetOut before

    text.ToString()

let pipeline () =
    Model.load "transport.mdl"
    |> Result.map (Model.withParameter "demand" [ "Basel", 300.0; "Ghent", 280.0 ])
    |> Result.bind Model.solve
    |> function
       | Ok (Optimal plan) -> plan |> Solution.levels2 "ship" |> Map.iter (printfn "%A %g")
       | Ok (Infeasible conflict) -> conflict |> List.iter (printfn "%O")
       | other -> printfn "%A" other

let inCode () =
    let supply = Map [ "Lyon", 420.0; "Porto", 610.0 ]
    let demand = Map [ "Basel", 310.0; "Ghent", 280.0 ]
    let cost = Map [ ("Lyon", "Basel"), 4.1; ("Lyon", "Ghent"), 7.0; ("Porto", "Basel"), 17.9; ("Porto", "Ghent"), 16.4 ]

    let plants = IndexSet.create "plants" supply.Keys
    let markets = IndexSet.create "markets" demand.Keys
    let routes = IndexSet.cross plants markets
    let ship = Variable.bounded "ship" Positive routes (fun _ -> 0.0, 400.0)
    let used = Variable.over "used" Binary routes

    let transport =
        model {
            forall "capacity" plants (fun p -> sum markets (fun m -> ship[p, m]) <== supply[p])
            forall "served" markets (fun m -> Seq.sum [ for p in plants -> ship[p, m] ] >== demand[m])
            forall "idle" routes (fun route -> (used[route] == 0) ==> (ship[route] == 0))
            minimize "freight" (sum routes (fun route -> cost[route] * ship[route] + 2000.0 * used[route]))
        }

    match Model.solveWith { SolveSettings.Default with TimeLimit = Some(TimeSpan.FromSeconds 10.0) } transport with
    | Ok (Optimal plan | Feasible plan) -> printfn "%A" (Solution.values ship plan)
    | other -> printfn "%A" other

[<Fact>]
let ``A file is solved with data from a pipeline`` () =
    Assert.Equal("(\"Lyon\", \"Basel\") 300\n(\"Lyon\", \"Ghent\") 120\n(\"Porto\", \"Ghent\") 160\n", printed pipeline)

[<Fact>]
let ``A model is built in code`` () =
    Assert.Equal("map [((\"Lyon\", \"Basel\"), 310.0); ((\"Porto\", \"Ghent\"), 280.0)]\n", printed inCode)
