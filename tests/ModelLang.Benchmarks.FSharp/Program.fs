/// Builds one model of a million variables, in code or from text, and generates its matrix. It runs with .NET's default settings.
module ModelLang.Benchmarks.FSharp.Program

open ModelLang.FSharp

type Job = Job of int
type Site = Site of int
type Arc = { Tail: Site; Head: Site }

let knapsackText =
    """
    set jobs = 1..1000000;
    binary variable take(jobs);
    equation room.. sum(j in jobs, (1 + mod(j, 7)) * take(j)) <= 1000;
    maximize gain.. sum(j in jobs, (1 + mod(j, 11)) * take(j));
    solve;
    """

let knapsack (makeSet: string -> Job seq -> IndexSet<Job>) =
    let jobs = makeSet "jobs" (Seq.init 1_000_000 (fun k -> Job(k + 1)))
    let take = Variable.over "take" Binary jobs

    model {
        require "room" (sum jobs (fun (Job j as job) -> (1 + j % 7) * take[job]) <== 1000)
        maximize "gain" (sum jobs (fun (Job j as job) -> (1 + j % 11) * take[job]))
    }

let assignmentText =
    """
    set jobs = 1..1000, sites = 1..1000;
    positive variable share(jobs, sites);
    binary variable opened(sites);
    equation done(j in jobs).. sum(s in sites, share(j, s)) = 1;
    equation allowed(j in jobs, s in sites).. share(j, s) <= opened(s);
    minimize cost.. sum(j in jobs, s in sites, (1 + mod(j * s, 97)) * share(j, s));
    solve;
    """

let assignment () =
    let jobs = IndexSet.ofKeys "jobs" (List.map Job [ 1..1000 ])
    let sites = IndexSet.ofKeys "sites" (List.map Site [ 1..1000 ])
    let pairs = IndexSet.cross jobs sites
    let share = Variable.over "share" Positive pairs
    let opened = Variable.over "opened" Binary sites

    model {
        forall "done" jobs (fun job -> sum sites (fun site -> share[job, site]) == 1)
        forall "allowed" pairs (fun (job, site) -> share[job, site] <== opened[site])
        minimize "cost" (sum pairs (fun ((Job j, Site s) as pair) -> (1 + j * s % 97) * share[pair]))
    }

let networkText =
    """
    set sites = 0..99999, arcs = setof(i in sites, k in 1..10, (i, mod(i + k * k, 100000)));
    positive variable flow(arcs);
    equation kept(n in sites).. sum((n, j) in arcs, flow(n, j)) = sum((i, n) in arcs, flow(i, n));
    minimize cost.. sum((i, j) in arcs, (1 + mod(i + j, 13)) * flow(i, j));
    solve;
    """

let network () =
    let sites = Array.init 100_000 Site

    let arcs =
        IndexSet.ofKeys
            "arcs"
            [| for i in 0..99_999 do
                   for k in 1..10 -> { Tail = sites[i]; Head = sites[(i + k * k) % 100_000] } |]

    let leaving, entering = IndexSet.sliceBy _.Tail arcs, IndexSet.sliceBy _.Head arcs
    let flow = Variable.over "flow" Positive arcs

    model {
        forall "kept" sites (fun site -> sum leaving[site] (fun arc -> flow[arc]) == sum entering[site] (fun arc -> flow[arc]))
        minimize "cost" (sum arcs (fun ({ Tail = Site i; Head = Site j } as arc) -> (1 + (i + j) % 13) * flow[arc]))
    }

let build (name: string) (form: string) =
    match name, form with
    | "knapsack", "text" -> Model.parse knapsackText
    | "knapsack", "printed" -> Ok(knapsack IndexSet.create)
    | "knapsack", _ -> Ok(knapsack IndexSet.ofKeys)
    | "assignment", "text" -> Model.parse assignmentText
    | "assignment", _ -> Ok(assignment ())
    | "network", "text" -> Model.parse networkText
    | _ -> Ok(network ())

[<EntryPoint>]
let main arguments =
    match build arguments[0] arguments[1] |> Result.bind (Model.generate 1 []) with
    | Ok matrix ->
        arguments |> Array.tryItem 2 |> Option.iter matrix.Save
        0
    | Error errors ->
        errors |> List.iter (printfn "%O")
        1
