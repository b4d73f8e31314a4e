namespace ModelLang.FSharp

open System
open System.Runtime.CompilerServices
open ModelLang

/// The slices of a set of pairs or triples: `arcs[node, *]` has the arcs out of a node. The first slice of each shape groups the whole
/// set, and every later one costs only its own size.
[<Extension; Sealed; AbstractClass>]
type SetSlicing =

    /// `pairs[a, *]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B>, a: 'A, _: unit option, _: unit option) = set.KeptSlices(0b10, Func<_, _> fst)[a]

    /// `pairs[*, b]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B>, _: unit option, _: unit option, b: 'B) = set.KeptSlices(0b01, Func<_, _> snd)[b]

    /// `triples[a, *, *]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B * 'C>, a: 'A, _: unit option, _: unit option, _: unit option, _: unit option) =
        set.KeptSlices(0b100, Func<_, _>(fun (a, _, _) -> a)).Item(a)

    /// `triples[*, b, *]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B * 'C>, _: unit option, _: unit option, b: 'B, _: unit option, _: unit option) =
        set.KeptSlices(0b010, Func<_, _>(fun (_, b, _) -> b)).Item(b)

    /// `triples[*, *, c]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B * 'C>, _: unit option, _: unit option, _: unit option, _: unit option, c: 'C) =
        set.KeptSlices(0b001, Func<_, _>(fun (_, _, c) -> c)).Item(c)

    /// `triples[a, b, *]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B * 'C>, a: 'A, b: 'B, _: unit option, _: unit option) =
        set.KeptSlices(0b110, Func<_, _>(fun (a, b, _) -> a, b)).Item((a, b))

    /// `triples[a, *, c]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B * 'C>, a: 'A, _: unit option, _: unit option, c: 'C) =
        set.KeptSlices(0b101, Func<_, _>(fun (a, _, c) -> a, c)).Item((a, c))

    /// `triples[*, b, c]`
    [<Extension>]
    static member GetSlice(set: IndexSet<'A * 'B * 'C>, _: unit option, _: unit option, b: 'B, c: 'C) =
        set.KeptSlices(0b011, Func<_, _>(fun (_, b, c) -> b, c)).Item((b, c))
