module ModelLang.FSharpTests.RunTests

open System
open System.Reflection
open Xunit
open ModelLang.FSharp
open ModelLang.FSharpTests.ModelTests

let ran options model = Model.run options model |> Result.defaultWith (failwithf "%A")
let parsed text = Model.parse text |> Result.defaultWith (failwithf "%A")

[<Fact>]
let ``F# has every option and every part of a solve that C# has`` () =
    let names (owner: Type) = set [ for item in owner.GetMembers() -> item.Name.ToUpperInvariant() ]

    let properties (owner: Type) =
        set [ for item in owner.GetProperties(BindingFlags.Public ||| BindingFlags.Instance) -> item.Name.ToUpperInvariant() ]

    let options = names (typeof<RunOption>.Assembly.GetType "ModelLang.FSharp.RunOptionModule")
    let renamed = set [ "PROGRESS"; "STATEMENTPROGRESS"; "START" ]
    Assert.Empty(properties typeof<ModelLang.RunOptions> - options - renamed)
    Assert.Empty(properties typeof<ModelLang.SolveResult> - names typeof<SolveReport>)

[<Fact>]
let ``A conflict comes with its explanation and repair`` () =
    let solve = (transport () |> Model.withParameter "supply" [ "Lyon", 420.0; "Porto", 500.0 ] |> ran []).Solves.Head
    Assert.Equal((SolveStatus.Infeasible, true), (solve.Status, solve.ConflictIsMinimal))
    Assert.Contains("served(Basel): ship(Lyon,Basel) + ship(Porto,Basel) >= 310", solve.Explanation)
    Assert.Matches(@"from \d+ to \d+", solve.Explanation)

[<Fact>]
let ``Ranges come as options`` () =
    let lyon = (transport () |> ran [ RunOption.ranges ]).Solves.Head.RowRanges |> List.find (fun row -> row.Name = "capacity(Lyon)")
    Assert.Equal((Some 350.0, Some 660.0), (lyon.Lowest, lyon.Highest))

[<Fact>]
let ``Each solve of a script is reported, and the last option wins`` () =
    let script = parsed "scalar k; integer variable x <= 9; equation e.. x >= k; minimize z.. x; loop(i in 1..3, k = i; solve;);"
    let run = script |> ran [ RunOption.solver Solver.Highs; RunOption.solver Solver.CpSat ]
    Assert.Equal<float option>([ Some 1.0; Some 2.0; Some 3.0 ], run.Solves |> List.map _.Objective)
    Assert.Equal(Some Solver.CpSat, run.Solves.Head.Solver)

[<Fact>]
let ``A symbolic parameter goes in and comes back as text`` () =
    let model = parsed "set s / a, b /; symbolic parameter colour(s) / a \"red\" /, title / \"x\" /;"
    let symbols = (model |> Model.withText "title" "007" |> ran []).Symbols
    Assert.Equal("007", Solution.text "title" symbols)
    Assert.Equal<Map<string list, string>>(Map [ [ "a" ], "red" ], Solution.texts "colour" symbols)
    Assert.Equal("blue", (Solution.texts "colour" (model |> Model.withTexts "colour" [ "b", "blue" ] |> ran []).Symbols)[[ "b" ]])

[<Fact>]
let ``Two models are compared, and one is profiled`` () =
    let changed = transport () |> Model.withParameter "demand" [ "Basel", 1.0 ]
    Assert.Equal(Ok true, Model.diff (transport ()) changed |> Result.map (fun diff -> diff.ToString().Contains "served(Basel)"))
    Assert.Equal(Ok 5, Model.profile changed |> Result.map (List.sumBy (fun statement -> int statement.Rows)))

[<Fact>]
let ``SCIP solves, and a verdict says what confirmed it`` () =
    let solve options = (transport () |> ran options).Solves.Head
    Assert.Equal(Some Solver.Scip, (solve [ RunOption.solver Solver.Scip ]).Solver)
    Assert.Equal((Some "certificate", None), ((solve []).ConfirmedBy, (solve [ RunOption.confirm Confirmation.Off ]).ConfirmedBy))
