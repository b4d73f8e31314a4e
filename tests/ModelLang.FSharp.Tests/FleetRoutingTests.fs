module ModelLang.FSharpTests.FleetRoutingTests

open Xunit
open ModelLang.FSharp

[<Fact>]
let ``Tapia's model built in code costs 66944`` () =
    let refinery = 0
    let points = IndexSet.create "points" [ 0..5 ]
    let tankers = IndexSet.create "tankers" [ 0; 1 ]
    let products = IndexSet.create "products" [ 0; 1 ]
    let depots = points |> IndexSet.filter ((<>) refinery)
    let others i = points |> IndexSet.filter ((<>) i)
    let runningCost, capacity = [| 10.0; 6.0 |], [| 500.0; 800.0 |]
    let loadCost = array2D [ [ 10.0; 6.0 ]; [ 4.0; 8.0 ] ]
    let demand = array2D [ [ 0; 0 ]; [ 100; 100 ]; [ 200; 100 ]; [ 200; 70 ]; [ 300; 30 ]; [ 50; 20 ] ]

    let km =
        array2D
            [ [ 0; 5; 11; 10; 8; 7 ]
              [ 5; 0; 6; 8; 8; 8 ]
              [ 11; 6; 0; 4; 7; 9 ]
              [ 10; 8; 4; 0; 6; 10 ]
              [ 8; 8; 7; 6; 0; 6 ]
              [ 7; 8; 9; 10; 6; 0 ] ]
        |> Array2D.map float

    let legs = IndexSet.cross3 tankers points points |> IndexSet.filter (fun (_, i, j) -> i <> j)
    let cargoes = IndexSet.cross4 tankers points points products |> IndexSet.filter (fun (_, i, j, _) -> i <> j)
    let stops = IndexSet.cross3 tankers depots products
    let drive = Variable.over "drive" Binary legs
    let load = Variable.bounded "load" Positive cargoes (fun (k, _, j, _) -> 0.0, if j = refinery then 0.0 else capacity[k])
    let drop = Variable.over "drop" Positive stops

    let fleet =
        model {
            forall "demand" (IndexSet.cross depots products) (fun (n, l) -> sum tankers (fun k -> drop[k, n, l]) >== demand[n, l])
            forall "oneWayOn" (IndexSet.cross tankers points) (fun (k, i) -> sum (others i) (fun j -> drive[k, i, j]) <== 1)
            forall "leave" (IndexSet.cross tankers depots) (fun (k, i) -> sum (others i) (fun j -> drive[k, j, i] - drive[k, i, j]) == 0)

            forall "capacity" tankers (fun k ->
                sum (IndexSet.cross depots products) (fun (j, l) -> load[k, refinery, j, l]) <== capacity[k])

            forall "flow" stops (fun (k, n, l) -> sum (others n) (fun i -> load[k, i, n, l] - load[k, n, i, l]) == drop[k, n, l])
            forall "carried" cargoes (fun (k, i, j, l) -> (drive[k, i, j] == 0) ==> (load[k, i, j, l] == 0))

            minimize
                "cost"
                (sum legs (fun (k, i, j) -> km[i, j] * runningCost[k] * drive[k, i, j])
                 + sum cargoes (fun (k, i, j, l) -> km[i, j] * loadCost[k, l] * load[k, i, j, l]))
        }

    Assert.Equal(66944.0, fleet |> Model.solve |> ModelTests.optimal |> Solution.level "cost", 1e-4)
