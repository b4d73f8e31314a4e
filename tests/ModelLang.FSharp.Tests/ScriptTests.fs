/// What needs the compiler: the examples of the docs exactly as printed, and programs that must not compile.
module ModelLang.FSharpTests.ScriptTests

open System.IO
open System.Reflection
open System.Text.RegularExpressions
open Xunit

/// Each fenced F# block, with the output block after it if there is one. Those that install a package are run by `tests/Packages/run`.
let examples =
    let block = @"^```fsharp\n(?<code>.*?)^```\n(\n```output\n(?<output>.*?)^```)?"
    let pages = Array.append (Directory.GetFiles($"{Examples.root}/docs", "*.md")) [| $"{Examples.root}/README.md" |]

    [ for page in Array.sort pages do
          for found in Regex.Matches(File.ReadAllText page, block, RegexOptions.Multiline ||| RegexOptions.Singleline) do
              let output = found.Groups["output"]

              if not (found.Value.Contains "nuget:") then
                  found.Groups["code"].Value, (if output.Success then Some(output.Value.Trim()) else None) ]

/// The names and types in the reference, as a script that compiles only if they are true.
let signatures, signatureScript =
    let page = File.ReadAllText $"{Examples.root}/docs/fsharp.md"
    let lines = Regex.Matches(page, @"^(?<name>[\w.]+) +: (?<type>.*?)( +//.*)?$", RegexOptions.Multiline)

    let check (line: Match) =
        let name, signature = line.Groups["name"].Value, line.Groups["type"].Value
        let opening = if line.Index > page.IndexOf "### With units" then "open ModelLang.FSharp.Measured\n" else ""
        $"{opening}let check{line.Index} () = ({name}: {signature})\n"

    let start = "open System\nopen System.Collections.Generic\nopen System.Threading\nopen ModelLang.FSharp\n"
    set [ for line in lines -> line.Groups["name"].Value ], start + String.concat "" (Seq.map check lines)

let measured =
    """
open ModelLang.FSharp
open ModelLang.FSharp.Measured
[<Measure>] type tonne
[<Measure>] type eur
let grades = IndexSet.ofKeys "grades" [ 1; 2 ]
let roll = Variable.over<tonne, _> "roll" Positive grades
let spend = Variable.single<eur> "spend" Positive
let ordered = Equation.over "ordered" grades (fun g -> roll[g] <== 5.0<tonne>)
let cost = Objective.minimize "cost" spend
"""

let bound = "#load \"Transport.fs\"\nopen ModelLang.FSharp\nopen Transport\n"

/// A start, a line that compiles after it, and the same line with one mistake.
let mistakes =
    [ measured, "let e = 2.0<eur / tonne> * roll[1] + spend", "let e = 2.0 * roll[1] + spend"
      measured, "let r = roll[1] <== 3<tonne>", "let r = roll[1] <== 3<eur>"
      measured, "let r = 2.5m<eur / tonne> * roll[1] == spend", "let r = roll[1] == spend"
      measured, "let r = Constraint.between (0.0<eur>, 1.0<eur>) spend", "let r = Constraint.between (0.0<eur>, 1.0<eur>) roll[1]"
      measured, "let p = Equation.add ordered 1 roll[2]", "let p = Equation.add ordered 1 spend"
      measured, "let f s : float<tonne> = (Solution.levelsOf roll s)[1]", "let f s : float<eur> = (Solution.levelsOf roll s)[1]"
      measured,
      "let f s : float<eur / tonne> = (Solution.marginalsOf cost ordered s)[1]",
      "let f s : float<eur> = (Solution.marginalsOf cost ordered s)[1]"
      measured, "let e = 2.0 * spend.Unitless", "let e = 2.0<eur> * spend.Unitless"
      bound, "let f s = (Level.ship s)[Plants.Lyon, Markets.Basel]", "let f s = (Level.ship s)[Markets.Basel, Plants.Lyon]"
      bound, "let f s = (Marginal.served s)[Markets.Ghent]", "let f s = (Marginal.served s)[Markets.Gent]"
      bound, "let f m = With.demand [ (Markets \"Graz\", 1.0) ] m", "let f m = With.demand [ (Plants \"Graz\", 1.0) ] m"
      bound, "let f s = Level.freight s", "let f s = Level.frieght s" ]

/// Its names are keywords, or those that the bindings need, and its text would end a comment or a string.
let awkwardModel =
    """
    set type "a <b> & *) \ c" / Lyon, "New York", label, Type, item, 'a"b' /, model(type) / Lyon /, t = 1..3, level / 1*4 /;
    set arcs(type, type) / Lyon.label /, others = type diff model, pairs = setof(i in type, k in t, (i, k)), map / a /;
    parameter val(type) / Lyon 2 /, key(type) / Lyon 1 /, Int(t) / 1 3 /, w(arcs) / Lyon.label 4 /, any(*) / a 1 /, D(level) / 1 1 /;
    parameter T2(t), Some(t), solution(map);
    scalar n = 3;
    symbolic parameter colour(type) / Lyon "red" /, title / "hi" /;
    positive variable x(pairs), end(others), y(arcs), class;
    equation base(i in type).. sum(k in t, x(i, k)) + class >= val(i) + key(i);
    minimize value.. sum((i, k) in pairs, k * x(i, k)) + 9 * class;
    solve;
    """

let awkwardScript =
    """
#load "Awkward.fs"
open ModelLang.FSharp
open Planning.Awkward
match Model.load "awkward.mdl" |> Result.map (With.colour [ (Type.NewYork, "blue") ] >> With.``val`` [ (Type.Lyon, 5.0) ]) |> Result.bind Model.solve with
| Ok(Optimal plan) -> printfn "%A %A %g %s" (List.ofSeq (Level.x plan)) (Value.colour plan) (Level.value plan) (Value.title plan)
| other -> printfn "%A" other
"""

let printed =
    lazy
        let prepare folder =
            File.WriteAllText($"{folder}/awkward.mdl", awkwardModel)
            ModelLang.ModelBindings(ModelLang.Model.Load $"{folder}/transport.mdl", $"{folder}/Transport.fs").Save()
            ModelLang.ModelBindings(ModelLang.Model.Load $"{folder}/awkward.mdl", $"{folder}/Awkward.fs", "Planning").Save()

        let attempts = mistakes |> List.collect (fun (start, right, wrong) -> [ start + right; start + wrong ])
        let scripts = signatureScript :: awkwardScript :: List.map fst examples @ attempts
        Map(List.zip scripts (Scripts.run prepare scripts))

[<Fact>]
let ``Each example compiles as printed, and prints what its page shows`` () =
    Assert.True(examples.Length > 5)

    Assert.All(
        examples,
        fun (code, expected) ->
            match expected with
            | Some output -> Assert.True((output = printed.Value[code]), $"It prints:\n{printed.Value[code]}")
            | None -> Assert.DoesNotMatch(@"(error|warning) FS|Exception", printed.Value[code])
    )

[<Fact>]
let ``Mixed units, and wrong keys or names against bindings, do not compile`` () =
    Assert.All(
        mistakes,
        fun (start, right, wrong) ->
            Assert.True((printed.Value[start + right] = ""), printed.Value[start + right])
            Assert.Matches(@"error FS00(01|39|41|43|71)|error FS0193", printed.Value[start + wrong])
    )

[<Fact>]
let ``Bindings compile whatever the model calls things`` () =
    let expected = """[((Type "Lyon", T 1), 6.0)] map [(Type "New York", "blue")] 6 hi"""
    Assert.True((expected = printed.Value[awkwardScript]), printed.Value[awkwardScript])

[<Fact>]
let ``The reference has every function, with its true signature`` () =
    let functions =
        set
            [ for owner in typeof<ModelLang.FSharp.Outcome>.Assembly.GetExportedTypes() do
                  for item in owner.GetMethods(BindingFlags.Public ||| BindingFlags.Static) do
                      if owner.Name.EndsWith "Module" && not (item.Name.EndsWith "$W") then
                          $"""{owner.Name.Replace("Module", "")}.{item.Name.Replace("get_", "")}""" ]

    Assert.Empty(functions - signatures)
    Assert.True((printed.Value[signatureScript] = ""), printed.Value[signatureScript])
