namespace ModelLang.FSharp

open System
open ModelLang

/// Adapts C#'s value tuples to F#'s tuples.
module internal Keys =

    let pairs (set: IndexSet<struct ('a * 'b)>) : IndexSet<'a * 'b> =
        set.As(Func<_, _>(fun struct (a, b) -> a, b), Func<_, _>(fun (a, b) -> struct (a, b)))

    let triples (set: IndexSet<struct ('a * 'b * 'c)>) : IndexSet<'a * 'b * 'c> =
        set.As(Func<_, _>(fun struct (a, b, c) -> a, b, c), Func<_, _>(fun (a, b, c) -> struct (a, b, c)))

    let quadruples (set: IndexSet<struct ('a * 'b * 'c * 'd)>) : IndexSet<'a * 'b * 'c * 'd> =
        set.As(Func<_, _>(fun struct (a, b, c, d) -> a, b, c, d), Func<_, _>(fun (a, b, c, d) -> struct (a, b, c, d)))

module internal Errors =

    let caught (work: unit -> 'T) =
        try
            Ok(work ())
        with :? ModelException as error ->
            Error(List.ofSeq error.Diagnostics)

module internal Receivers =

    let ofFunction (report: 'T -> unit) =
        { new IProgress<'T> with
            member _.Report value = report value }
