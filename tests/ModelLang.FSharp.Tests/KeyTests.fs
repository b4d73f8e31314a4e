module ModelLang.FSharpTests.KeyTests

open System
open System.Collections.Generic
open Xunit
open ModelLang.FSharp
open ModelLang.FSharpTests.ModelTests

type Location = Location of string
type Job = Job of int
type Secret = private Secret of string

type Mode =
    | Road
    | Rail of int
    | Ship of string * string
    | Via of Job

[<Struct>]
type Shift =
    | Early
    | Late of hours: int

[<Struct>]
type Cell = { Row: int; Column: int }

type Lane = { From: Location; To: Location }
type Order = { Job: Job; Lane: Lane; Mode: Mode; Tonnes: float; Price: decimal; Urgent: bool; Serial: int64; Day: DayOfWeek; Id: Guid }
type Series = { Points: int list }

type Coded =
    | Coded of int

    override this.ToString() =
        match this with
        | Coded number -> $"C-{number}"

let labelsOf (set: IndexSet<'Key>) =
    let x = Variable.over "x" Free set
    [ for key in set -> (string x[key]).Substring(2).TrimEnd ')' ]

let plain keys = labelsOf (IndexSet.ofKeys "keys" keys)

[<Fact>]
let ``Keys are labelled by their content`` () =
    Assert.Equal<string>([ "Basel" ], plain [ Location "Basel" ])
    Assert.Equal<string>([ "7"; "-1" ], plain [ Job 7; Job -1 ])
    Assert.Equal<string>([ "s" ], plain [ Secret "s" ])
    Assert.Equal<string>([ "Road"; "Rail_3"; "Via_2"; "Ship_a_b" ], plain [ Road; Rail 3; Via(Job 2); Ship("a", "b") ])
    Assert.Equal<string>([ "Early"; "Late_8" ], plain [ Early; Late 8 ])
    Assert.Equal<string>([ "1,2" ], plain [ { Row = 1; Column = 2 } ])
    Assert.Equal<string>([ "a,b,4" ], plain [ { From = Location "a"; To = Location "b" }, Job 4 ])
    Assert.Equal<string>([ "None"; "Some_1" ], plain [ None; Some(Job 1) ])
    Assert.Equal<string>([ "3_0_1"; "2" ], plain [ [ 3; 0; 1 ]; [ 2 ] ])
    Assert.Equal<string>([ "C-1" ], plain [ Coded 1 ])
    Assert.Equal<string>([ "1,x" ], plain [ {| A = 1; B = "x" |} ])
    Assert.Equal<string>([ "j7" ], labelsOf (IndexSet.labelled "jobs" (fun (Job number) -> $"j{number}") [ Job 7 ]))

[<Fact>]
let ``Separators inside a key do not make two keys one`` () =
    let pieces = [ ""; "_"; "a"; "a_"; "_a"; "a_a"; "\""; "\"_\""; "("; ")" ]

    let labels =
        plain
            [ for a in pieces do
                  for b in pieces -> Ship(a, b) ]

    Assert.Equal(100, HashSet(labels).Count)

[<Fact>]
let ``Long records do not collide, in code or as data`` () =
    let long = [ for last in 1..2 -> { Points = List.replicate 300 0 @ [ last ] } ]
    Assert.Equal(string long[0], string long[1])

    for set in [ IndexSet.create "series" long; IndexSet.ofKeys "series" long ] do
        let x = Variable.bounded "x" Positive set (fun series -> 0.0, float (List.last series.Points))
        let plan = model { maximize "z" (sum set (fun series -> x[series])) } |> Model.solve |> optimal
        Assert.Equal<float>([ 1.0; 2.0 ], long |> List.map (Solution.levelsOf x plan).get_Item)

    let supplied = Model.parse "set s; scalar n = card(s);" |> Result.bind (Model.withSet "s" long >> Model.run [])
    Assert.Equal(Ok 2.0, supplied |> Result.map (fun run -> Solution.scalar "n" run.Symbols))

[<Fact>]
let ``Keys that share a label are an error`` () =
    let set = IndexSet.ofKeys "towns" [ Location "a"; Location "A" ]
    let x = Variable.over "x" Binary set

    match model { maximize "z" (sum set (fun town -> x[town])) } |> Model.solve with
    | Error [ error ] -> Assert.Equal("The member a of towns is given twice.", error.Message)
    | other -> failwithf "%A" other

[<Fact>]
let ``A set from create is labelled exactly as its keys print`` () =
    let random = Random 2026
    let pick (choices: 'T list) = choices[random.Next choices.Length]
    let text () = pick [ ""; "a"; "x \"y\" \\"; "tab\t"; "two\nlines"; String('w', random.Next 90) ]
    let job () = Job(pick [ 0; -4; Int32.MaxValue; random.Next() ])
    let mode () = pick [ Road; Rail(random.Next(-9, 9)); Ship(text (), text ()); Via(job ()) ]

    let order () =
        { Job = job ()
          Lane = { From = Location(text ()); To = Location(text ()) }
          Mode = mode ()
          Tonnes = pick [ 0.0; -0.0; 3.0; 1e20; 1e-7; infinity; random.NextDouble(); 1e10 * random.NextDouble() ]
          Price = pick [ 1.50m; -3m ]
          Urgent = pick [ true; false ]
          Serial = random.NextInt64()
          Day = pick [ DayOfWeek.Friday; enum 12 ]
          Id = Guid.Empty }

    let check (key: 'Key) =
        let x = Variable.over "x" Free (IndexSet.create "one" [ key ])
        Assert.Equal($"x({key})", string x[key])

    for _ in 1..150 do
        check (job ())
        check (mode ())
        check (order ())
        check (pick [ Early; Late 3 ])
        check { Row = random.Next(); Column = 1 }
        check (Secret(text ()))

[<Fact>]
let ``A key matches the label in a file, in data and in results`` () =
    let lanes =
        [ for plant in [ "Lyon"; "Porto" ] do
              for market in [ "Basel"; "Ghent"; "Turin" ] -> { From = Location plant; To = Location market } ]

    let plan =
        transport ()
        |> Model.withSet "plants" [ Location "Porto"; Location "Lyon" ]
        |> Model.withParameter "cost" [ for lane in lanes -> lane, (if lane = lanes[0] then 1.0 else 2.0) ]
        |> Model.solve
        |> optimal

    Assert.Equal(310.0, (Solution.levelsBy "ship" lanes plan)[lanes[0]])
    Assert.Equal(1.0, (Solution.parameterBy "cost" (IndexSet.create "lanes" lanes) plan)[lanes[0]])
    Assert.Equal(None, (Solution.levelsBy "ship" lanes plan).TryFind { From = Location "Rome"; To = Location "Basel" })
    Assert.Empty(Solution.warnings plan)

[<Fact>]
let ``A program that ran on printed labels keeps them, and is told`` () =
    let supplied =
        Model.parse
            "set m; parameter d(m); positive variable x(m); equation e(i in m).. x(i) >= d(i); minimize z.. sum(i in m, x(i)); solve;"
        |> Result.defaultWith (failwithf "%A")
        |> Model.withSet "m" [ Location "a" ]
        |> Model.withParameter "d" [ Location "a", 2.0 ]

    for model, label, warnings in [ supplied, "Location \"a\"", [ "ML1001" ]; Model.withPlainLabels supplied, "a", [] ] do
        let plan = model |> Model.solve |> optimal
        Assert.Equal(2.0, (Solution.levels "x" plan)[label])
        Assert.Equal(2.0, (Solution.levelsBy "x" [ Location "a" ] plan)[Location "a"])
        Assert.Equal<string>(warnings, Solution.warnings plan |> List.map _.Code)

[<Fact>]
let ``Records feed a set and its parameters`` () =
    let plan =
        transport ()
        |> Model.withRecords "plants" [ Location "Lyon", 900; Location "Porto", 40 ] fst [ "supply", snd >> float ]
        |> Model.solve
        |> optimal

    Assert.Equal(40.0, (Solution.levels "capacity" plan)["Porto"], 1e-9)
