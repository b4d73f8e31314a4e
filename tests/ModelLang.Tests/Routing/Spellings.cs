namespace ModelLang.Tests.Routing;

/// <summary>
/// The ways in which people write routing models, over seeded data. Node 0 is the depot, and the objective is <c>total</c>.
/// </summary>
static class Spellings
{
    const string TwoIndex = """
        binary variable x(legs);
        minimize total.. sum((i, j) in legs, km(i, j) * x(i, j));
        equation arrives(j in customers).. sum((i, j) in legs, x(i, j)) = 1;
        equation leaves(i in customers).. sum((i, j) in legs, x(i, j)) = 1;
        variable uses((i, j) in legs) = x(i, j);

        """;

    const string OneTour =
        TwoIndex
        + """
            equation starts.. sum(j in customers, x(0, j)) = 1;
            equation ends.. sum(i in customers, x(i, 0)) = 1;

            """;

    const string Loaded = TwoIndex + "variable u(i in customers) >= demand(i), <= capacity;\n";

    const string BigM = "equation loaded((i, j) in between).. u(i) - u(j) + capacity * x(i, j) <= capacity - demand(j);\n";

    const string Outward = """
        set ways = setof((i, j) in legs where j > 0, (i, j));
        binary variable x(ways);
        minimize total.. sum((i, j) in ways, km(i, j) * x(i, j));
        equation arrives(j in customers).. sum((i, j) in ways, x(i, j)) = 1;
        variable uses((i, j) in legs) = x(i, j)$(j > 0);
        variable u(i in customers) >= demand(i), <= capacity;

        """;

    const string Waiting = """
        positive variable arrival(nodes), wait(nodes);
        equation window(i in customers).. closes(i) - 90 <= arrival(i) + wait(i) <= closes(i);
        equation timed((i, j) in legs where j > 0).. arrival(i) + wait(i) + km(i, j) - 2000 * (1 - x(i, j)) <= arrival(j);

        """;

    const string ByVehicle = """
        set trucks = 1..fleet;
        parameter holds(k in trucks) = capacity + 4 * (k - 2);
        binary variable x(legs, trucks);
        minimize total.. sum((i, j) in legs, k in trucks, (km(i, j) + k) * x(i, j, k));
        equation passes(v in customers, k in trucks).. sum((i, v) in legs, x(i, v, k)) = sum((v, j) in legs, x(v, j, k));
        equation starts(k in trucks).. sum(j in customers, x(0, j, k)) <= 1;
        variable uses((i, j) in legs) = sum(k in trucks, x(i, j, k));

        """;

    const string Served = "equation served(j in customers).. sum((i, j) in legs, k in trucks, x(i, j, k)) = 1;\n";

    const string Ordered = """
        variable place(customers) >= 1, <= n;
        equation ordered((i, j) in between).. place(i) - place(j) + n * sum(k in trucks, x(i, j, k)) <= n - 1;

        """;

    const string Fits = "equation fits(k in trucks).. sum((i, j) in legs, demand(j) * x(i, j, k)) <= holds(k);\n";

    /// <summary>Each with what the summary must say, and whether its rows imply a capacity.</summary>
    public static IReadOnlyDictionary<string, (string Text, string Says, bool HasCapacity)> Faithful { get; } =
        new Dictionary<string, (string, string, bool)>
        {
            ["circuit"] = (
                """
                binary variable x(legs);
                minimize total.. sum((i, j) in legs, km(i, j) * x(i, j));
                equation tour.. circuit((i, j) in legs, x(i, j));
                variable uses((i, j) in legs) = x(i, j);
                """,
                "one tour",
                false
            ),
            ["tour by order"] = (
                OneTour
                    + """
                    variable u(customers) >= 1, <= n;
                    equation ordered((i, j) in between).. u(i) - u(j) + n * x(i, j) <= n - 1;
                    """,
                "one tour",
                false
            ),
            ["tour with prizes"] = (
                """
                binary variable x(nodes, nodes);
                x.fx(0, 0) = 0;
                maximize total.. sum(i in customers, 9 * demand(i) * (1 - x(i, i))) - sum((i, j) in legs, km(i, j) * x(i, j));
                equation tour.. circuit(i in nodes, j in nodes, x(i, j));
                equation brief.. sum((i, j) in legs, km(i, j) * x(i, j)) <= 220;
                variable uses((i, j) in legs) = x(i, j);
                """,
                "optional stops",
                false
            ),
            ["implies"] = (
                Loaded + "equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);",
                "a capacity.",
                true
            ),
            ["or"] = (
                Loaded + "equation loaded((i, j) in between).. x(i, j) = 0 or u(j) >= u(i) + demand(j);",
                "a capacity.",
                true
            ),
            ["product"] = (
                Loaded + "equation loaded((i, j) in between).. (u(i) + demand(j) - u(j)) * x(i, j) = 0;",
                "a capacity.",
                true
            ),
            ["product on one side"] = (
                Loaded + "equation loaded((i, j) in between).. u(j) >= (u(i) + demand(j)) * x(i, j);",
                "a capacity.",
                true
            ),
            ["big M"] = (
                Loaded + "equation loaded((i, j) in between).. u(j) >= u(i) + demand(j) - 1000 * (1 - x(i, j));",
                "a capacity.",
                true
            ),
            ["lifted"] = (
                Loaded
                    + """
                    equation loaded((i, j) in between)..
                      u(i) - u(j) + capacity * x(i, j) + (capacity - demand(i) - demand(j)) * x(j, i) <= capacity - demand(j);
                    equation first(j in customers).. u(j) <= capacity - (capacity - demand(j)) * x(0, j);
                    equation later(j in customers).. u(j) >= demand(j) + sum((i, j) in between, demand(i) * x(i, j));
                    """,
                "a capacity.",
                true
            ),
            ["falling"] = (
                TwoIndex
                    + """
                    variable aboard(i in customers) >= demand(i), <= capacity;
                    equation unloaded((i, j) in between).. x(i, j) = 1 implies aboard(j) <= aboard(i) - demand(i);
                    """,
                "a capacity.",
                true
            ),
            ["flow"] = (
                TwoIndex
                    + """
                    positive variable carried(legs);
                    equation onlyDriven((i, j) in legs).. carried(i, j) <= capacity * x(i, j);
                    equation dropped(v in customers).. sum((i, v) in legs, carried(i, v)) - sum((v, j) in legs, carried(v, j)) = demand(v);
                    """,
                "a capacity.",
                true
            ),
            ["flow between limits"] = (
                TwoIndex
                    + """
                    positive variable carried(legs);
                    equation onlyDriven((i, j) in legs).. demand(j) * x(i, j) <= carried(i, j) <= (capacity - demand(i)) * x(i, j);
                    equation dropped(v in customers).. sum((i, v) in legs, carried(i, v)) - sum((v, j) in legs, carried(v, j)) = demand(v);
                    """,
                "a capacity.",
                true
            ),
            ["deliveries and pick-ups"] = (
                TwoIndex
                    + """
                    positive variable full(legs), empty(legs);
                    equation onlyDriven((i, j) in legs).. full(i, j) + empty(i, j) <= capacity * x(i, j);
                    equation dropped(v in customers).. sum((i, v) in legs, full(i, v)) - sum((v, j) in legs, full(v, j)) = demand(v);
                    equation taken(v in customers).. sum((v, j) in legs, empty(v, j)) - sum((i, v) in legs, empty(i, v)) = 12 - demand(v);
                    """,
                "a capacity.",
                true
            ),
            ["fleet, missing and fixed arcs"] = (
                Loaded
                    + """
                    equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);
                    equation trucks.. sum(j in customers, x(0, j)) = fleet;
                    x.fx((i, j) in between where mod(i + 2 * j, 5) = 0) = 0;
                    x.fx(2, 3) = 1;
                    """,
                "by up to",
                true
            ),
            ["windows"] = (
                Loaded
                    + """
                    variable arrives_(i in customers) >= km(0, i), <= closes(i);
                    variable leaves_(customers) <= 900;
                    equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);
                    equation serving(i in customers).. leaves_(i) >= arrives_(i) + 10;
                    equation timed((i, j) in between).. arrives_(j) >= leaves_(i) + km(i, j) - 2000 * (1 - x(i, j));
                    """,
                "a capacity and time windows.",
                true
            ),
            ["numbered arcs"] = (
                """
                set arcs = 1..card(legs);
                parameter tail(a in arcs) = div(a - 1, n), head(a in arcs) = mod(a - 1, n) + (mod(a - 1, n) >= div(a - 1, n));
                binary variable x(arcs);
                variable u(i in customers) >= demand(i), <= capacity;
                minimize total.. sum(a in arcs, km(tail(a), head(a)) * x(a));
                equation arrives(j in customers).. sum(a in arcs where head(a) = j, x(a)) = 1;
                equation leaves(i in customers).. sum(a in arcs where tail(a) = i, x(a)) = 1;
                equation loaded(a in arcs where tail(a) * head(a) > 0).. u(tail(a)) - u(head(a)) + capacity * x(a) <= capacity - demand(head(a));
                variable uses((i, j) in legs) = sum(a in arcs where tail(a) = i and head(a) = j, x(a));
                """,
                "a capacity.",
                true
            ),
            ["vehicles"] = (ByVehicle + Served + Ordered + Fits, "vehicles, with a capacity.", true),
            ["vehicles with own loads"] = (
                ByVehicle
                    + Served
                    + """
                    variable u(i in customers, k in trucks) >= demand(i), <= holds(k);
                    equation loaded((i, j) in between, k in trucks).. x(i, j, k) = 1 implies u(j, k) >= u(i, k) + demand(j);
                    """,
                "vehicles, with a capacity.",
                true
            ),
            ["vehicles assigned and hired"] = (
                ByVehicle.Replace(
                    "minimize total.. ",
                    "binary variable hired(trucks); minimize total.. 40 * sum(k in trucks, hired(k)) + "
                )
                    + Ordered
                    + """
                    binary variable serves(customers, trucks);
                    equation once(j in customers).. sum(k in trucks, serves(j, k)) = 1;
                    equation calls(j in customers, k in trucks).. sum((i, j) in legs, x(i, j, k)) = serves(j, k);
                    equation fits(k in trucks).. sum(j in customers, demand(j) * serves(j, k)) <= holds(k) * hired(k);
                    """,
                "vehicles, with a capacity.",
                true
            ),
            ["integer arcs"] = (Loaded.Replace("binary", "integer") + BigM, "with a capacity.", true),
            ["a fleet that costs"] = (
                Loaded.Replace("minimize total.. ", "integer variable vans <= fleet; minimize total.. 70 * vans + ")
                    + BigM
                    + "equation hired.. sum(j in customers, x(0, j)) <= vans;",
                "with a capacity.",
                true
            ),
            ["open routes"] = (
                Outward + BigM + "equation leaves(i in customers).. sum((i, j) in ways, x(i, j)) <= 1;",
                "a capacity and no return.",
                true
            ),
            ["open routes by balance"] = (
                Outward + BigM + "equation leaves(v in customers).. sum((i, v) in ways, x(i, v)) >= sum((v, j) in ways, x(v, j));",
                "a capacity and no return.",
                true
            ),
            ["arrivals and waits"] = (Loaded + BigM + Waiting, "a capacity and time windows.", true),
            ["arrivals and departures"] = (
                Loaded
                    + BigM
                    + """
                    variable arrival(i in nodes) >= 0, <= closes(i), departure(nodes);
                    equation stays(i in nodes).. departure(i) = arrival(i) + 20;
                    equation timed((i, j) in legs where j > 0).. x(i, j) = 1 implies arrival(j) >= departure(i) + km(i, j);
                    """,
                "a capacity and time windows.",
                true
            ),
            ["windows of a vehicle's visit"] = (
                ByVehicle
                    + Served
                    + Fits
                    + """
                    positive variable t(nodes, trucks);
                    variable calls(i in customers, k in trucks) = sum((i, j) in legs, x(i, j, k));
                    equation window(i in customers, k in trucks).. (closes(i) - 150) * calls(i, k) <= t(i, k) <= closes(i) * calls(i, k);
                    equation timed((i, j) in legs, k in trucks where j > 0).. t(i, k) + km(i, j) - 2000 * (1 - x(i, j, k)) <= t(j, k);
                    """,
                "a capacity and time windows.",
                true
            ),
            ["vehicles with two depots and windows"] = (
                """
                set trucks = 1..fleet, stops = 0..n + 1;
                set ways = setof(i in stops, j in stops where i <> j and i <= n and j > 0, (i, j));
                parameter far(i in stops, j in stops) = km(mod(i, n + 1), mod(j, n + 1));
                binary variable x(trucks, ways);
                variable t(trucks, i in stops) >= 0, <= ifThen(i in customers, closes(mod(i, n + 1)), 600);
                variable total;
                equation length.. total >= sum(k in trucks, (i, j) in ways, far(i, j) * x(k, i, j));
                equation served(i in customers).. sum(k in trucks, (i, j) in ways, x(k, i, j)) = 1;
                equation starts(k in trucks).. sum((0, j) in ways, x(k, 0, j)) = 1;
                equation ends(k in trucks).. sum(i in 0..n, x(k, i, n + 1)) = 1;
                equation passes(k in trucks, h in customers).. sum((i, h) in ways, x(k, i, h)) - sum((h, j) in ways, x(k, h, j)) = 0;
                equation fits(k in trucks).. sum((i, j) in ways where i > 0, demand(i) * x(k, i, j)) <= capacity;
                equation timed(k in trucks, (i, j) in ways).. t(k, i) + far(i, j) + 5 - 2000 * (1 - x(k, i, j)) <= t(k, j);
                variable uses((i, j) in legs) = sum(k in trucks, x(k, i, ifThen(j = 0, n + 1, j)));
                """,
                "a capacity and time windows.",
                true
            ),
        };

    /// <summary>Models that look like those, and mean something else.</summary>
    public static IReadOnlyDictionary<string, string> NearMisses { get; } =
        new Dictionary<string, string>
        {
            ["the longest route"] =
                ByVehicle.Replace("minimize total.. sum((i, j) in legs, k in trucks, (km(i, j) + k) * x(i, j, k));", "variable total;")
                + Served
                + Ordered
                + "equation longest(k in trucks).. sum((i, j) in legs, km(i, j) * x(i, j, k)) <= total;",
            ["the longest route, by smax"] =
                ByVehicle.Replace(
                    "sum((i, j) in legs, k in trucks, (km(i, j) + k) * x(i, j, k))",
                    "smax(k in trucks, sum((i, j) in legs, km(i, j) * x(i, j, k)))")
                + Served
                + Ordered,
            ["a sign changed"] =
                Loaded + "equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) - demand(j);",
            ["one sign changed"] =
                Loaded
                + "equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j) * ifThen(j = 2, -1, 1);",
            ["open routes that may fork"] =
                Outward + BigM + "equation leaves(i in customers).. sum((i, j) in ways, x(i, j)) <= 1 + (i = 2);",
            ["a wait with a limit and a price"] =
                Loaded.Replace("minimize total.. ", "variable idle; minimize total.. idle + ")
                + BigM
                + Waiting
                + "wait.up(customers) = 15; equation idling.. idle = sum(i in customers, arrival(i) + wait(i)) / 9;",
            ["an arrival limited on the way home"] =
                Loaded + BigM + Waiting + "equation home(i in customers).. x(i, 0) = 1 implies arrival(i) <= 150;",
            ["vans beyond two at a price"] =
                Loaded.Replace("minimize total.. ", "positive variable more; minimize total.. 70 * more + ")
                + BigM
                + "equation hired.. sum(j in customers, x(0, j)) - 2 <= more;",
            ["zero demands"] =
                TwoIndex
                + """
                    variable u(i in customers) >= demand(i)$(i > 3), <= capacity;
                    equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j)$(j > 3);
                    """,
            ["a big M that is too small"] =
                Loaded
                + "equation loaded((i, j) in between).. u(j) >= u(i) + demand(j) - 0.7 * capacity * (1 - x(i, j));",
            ["a row missing"] =
                Loaded
                + "equation loaded((i, j) in between where i + j <> 5).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);",
            ["the first demand free"] =
                TwoIndex
                + """
                    variable u(customers) >= 0, <= capacity;
                    equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);
                    """,
            ["one bound higher"] =
                TwoIndex
                + """
                    variable u(i in customers) >= demand(i), <= capacity + 30$(i = 4);
                    equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);
                    """,
            ["the wrong switch"] =
                Loaded
                + "equation loaded((i, j) in between).. x(i, j) = 0 implies u(j) >= u(i) - capacity + demand(j) + 3;",
            ["overload at a price"] =
                Loaded.Replace(
                    "minimize total.. ",
                    "positive variable over(customers); minimize total.. 2 * sum(j in customers, over(j)) + "
                ) + "equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j) - over(j);",
            ["the way back helps"] =
                Loaded
                + "equation loaded((i, j) in between).. u(i) - u(j) + capacity * (x(i, j) - x(j, i)) <= capacity - demand(j);",
            ["visits at least once"] =
                Loaded.Replace("x(i, j)) = 1;", "x(i, j)) >= 1;")
                + """
                    equation passes(v in customers).. sum((i, v) in legs, x(i, v)) = sum((v, j) in legs, x(v, j));
                    equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);
                    """,
            ["subtours allowed"] =
                ByVehicle
                + Served
                + Fits
                + """
                    variable place(customers) >= 1, <= n;
                    equation ordered((i, j) in between).. place(i) - place(j) + n * sum(k in trucks, x(i, j, k)) <= n - (j > 3);
                    """,
            ["a flow that leaks"] =
                TwoIndex
                + """
                    positive variable carried(legs);
                    equation onlyDriven((i, j) in legs where j <> 3).. carried(i, j) <= capacity * x(i, j);
                    equation dropped(v in customers).. sum((i, v) in legs, carried(i, v)) - sum((v, j) in legs, carried(v, j)) = demand(v);
                    """,
            ["loads in the objective"] =
                Loaded
                    .Replace("binary variable x(legs);", "binary variable x(legs); variable weight;")
                    .Replace("total.. ", "total.. weight + ")
                + "equation weighed.. weight = 3 * sum(i in customers, u(i)); equation loaded((i, j) in between).. x(i, j) = 1 implies u(j) >= u(i) + demand(j);",
        };

    /// <summary>A whole program. Odd seeds have distances that differ by direction.</summary>
    public static string Program(string spelling, int customers, int seed, string extra = "", string after = "") =>
        $"""
            option seed = {seed};
            scalar n / {customers} /, capacity / 24 /, fleet = ceil(n / 3);
            set nodes = 0..n, customers = 1..n;
            set legs = setof(i in nodes, j in nodes where i <> j, (i, j)), between = setof((i, j) in legs where i * j > 0, (i, j));
            parameter east(nodes), north(nodes), demand(nodes), closes(nodes), km(nodes, nodes);
            east(nodes) = uniform(0, 100);
            north(nodes) = uniform(0, 100);
            demand(i in customers) = uniformInt(2, 10);
            closes(nodes) = uniformInt(170, 330);
            km((i, j) in legs) = round(sqrt(sqr(east(i) - east(j)) + sqr(north(i) - north(j))) + {seed
                % 2} * uniform(0, 20));
            {spelling}
            {extra}
            solve{(spelling.Contains("variable total;", StringComparison.Ordinal) ? " minimizing total" : "")};
            {after}
            """;
}
