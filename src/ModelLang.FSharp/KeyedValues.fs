namespace ModelLang.FSharp

open System.Collections
open System.Collections.Generic
open ModelLang

/// Numbers by your own keys. Any key of the domain can be looked up, and as a sequence it gives the pairs that are not zero.
[<Sealed>]
type KeyedValues<'Key, [<Measure>] 'u> internal (find: 'Key -> float, nonzero: ('Key * float) seq) =
    let measured (value: float) = LanguagePrimitives.FloatWithMeasure<'u> value

    /// The number at a key, which is zero if it has none. A key outside the domain raises.
    member _.Item
        with get (key: 'Key) = measured (find key)

    /// The number at a key; None if the key is outside the domain.
    member this.TryFind(key: 'Key) =
        try
            Some this[key]
        with :? KeyNotFoundException ->
            None

    member internal _.In<[<Measure>] 'v>() = KeyedValues<'Key, 'v>(find, nonzero)

    override _.ToString() = sprintf "%A" (List.ofSeq nonzero)

    interface IEnumerable<'Key * float<'u>> with
        member _.GetEnumerator() = (nonzero |> Seq.map (fun (key, value) -> key, measured value)).GetEnumerator()

    interface IEnumerable with
        member _.GetEnumerator() = (nonzero :> IEnumerable).GetEnumerator()

module internal Keyed =

    let private values (number: 'Entry -> float) (entries: KeyedResult<'Key, 'Entry>) =
        let nonzero = entries |> Seq.map (fun pair -> pair.Key, number pair.Value) |> Seq.filter (fun (_, value) -> value <> 0.0)
        KeyedValues<'Key, 1>((fun key -> number entries[key]), nonzero)

    let levels entries = values (fun (entry: ResultEntry) -> entry.Level) entries
    let marginals entries = values (fun (entry: ResultEntry) -> entry.Marginal) entries
    let parameter entries = values (fun (entry: ParameterEntry) -> entry.Value) entries
