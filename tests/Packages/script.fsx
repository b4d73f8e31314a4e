#r "nuget: ModelLang.FSharp"
open ModelLang.FSharp

for solver in [ Solver.Highs; Solver.CpSat ] do
    Model.load "models/examples/tour.mdl"
    |> Result.bind (Model.solveWith { SolveSettings.Default with Solver = Some solver })
    |> function
       | Ok (Optimal plan) -> printfn "%O %.1f" solver (Solution.level "distance" plan)
       | other -> failwithf "%A" other
