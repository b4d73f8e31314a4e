using ModelLang.Problems;
using ModelLang.Routing;
using ModelLang.Routing.Recognition;
using ModelLang.Routing.Search;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Routing;

public class RecognitionTests
{
    public static TheoryData<string> Names => [.. Spellings.Faithful.Keys];

    [Theory, MemberData(nameof(Names))]
    public void A_spelling_is_read_whole(string name)
    {
        var (text, says, hasCapacity) = Spellings.Faithful[name];
        var routes = RouteReader.Read(ProblemOf(Spellings.Program(text, 14, seed: 1)));
        Assert.NotNull(routes);
        Assert.Contains(says, RouteDescription.Of(routes), StringComparison.Ordinal);
        Assert.Equal((15, true), (routes.Nodes, routes.IsComplete));
        Assert.Equal(hasCapacity, routes.Facts.Loads.Any(load => load.RoutesFor(load.Demands.Sum()) >= 3));
        var search = new RouteSearch(new(routes), seed: 1);
        search.Anneal(steps => steps / 1000.0);
        Assert.True(search.Best.IsValid);
    }

    [Theory]
    [InlineData(
        "an assignment",
        """
            set i = 1..6; binary variable x(i, i); positive variable late(i);
            equation rows(a in i).. sum(b in i, x(a, b)) = 1; equation columns(b in i).. sum(a in i, x(a, b)) = 1;
            equation due(a in i).. late(a) >= sum(b in i, (b - a) * x(a, b));
            minimize z.. sum(a in i, a * late(a)); solve;
            """
    )]
    [InlineData(
        "medians",
        """
            set i = 1..6; binary variable x(i, i), open(i);
            equation served(a in i).. sum(b in i, x(a, b)) = 1; equation only(a in i, b in i).. x(a, b) <= open(b);
            minimize z.. sum(a in i, b in i, abs(a - b) * x(a, b)) + 3 * sum(b in i, open(b)); solve;
            """
    )]
    [InlineData(
        "jobs in order",
        """
            set i = 1..6; binary variable x(i, i); variable start(i) >= 0, <= 99;
            equation either(a in i, b in i where a < b).. x(a, b) + x(b, a) = 1;
            equation apart(a in i, b in i where a <> b).. x(a, b) = 1 implies start(b) >= start(a) + a;
            minimize z.. sum(a in i, start(a)); solve;
            """
    )]
    public void Other_models_have_no_routes(string what, string text) =>
        Assert.True(RouteReader.Read(ProblemOf(text)) is null, what);

    [Fact]
    public void A_limit_with_a_price_is_also_read_as_one_without()
    {
        var routes = RouteReader.Read(ProblemOf(Spellings.Program(Spellings.NearMisses["overload at a price"], 14, seed: 1)));
        Assert.EndsWith("other rows or costs.", RouteDescription.Of(routes), StringComparison.Ordinal);
        Assert.EndsWith("with a capacity.", RouteDescription.Of(routes.ReadStrictly()), StringComparison.Ordinal);
    }

    [Fact]
    public void The_search_keeps_deliveries_and_pick_ups_within_the_room_that_they_share()
    {
        var problem = ProblemOf(Spellings.Program(Spellings.Faithful["deliveries and pick-ups"].Text, 25, seed: 2));
        var routes = RouteReader.Read(problem);
        var hold = Assert.Single(routes.Vehicles[0].Kind.Holds);
        var search = new RouteSearch(new(routes), seed: 1);
        search.Anneal(steps => steps / 3000.0);
        var driven = routes.Arcs.Where(arc => search.Best.Columns.Contains(arc.Column)).ToLookup(arc => arc.Tail, arc => arc.Head);
        Assert.Equal(26, driven.Count);
        foreach (int first in driven[0])
        {
            List<int> stops = [];
            for (int stop = first; stop != 0; stop = driven[stop].Single())
                stops.Add(stop);
            for (int done = 0; done <= stops.Count; done++)
                Assert.InRange(stops[..done].Sum(stop => hold.Collected[stop]) + stops[done..].Sum(stop => hold.Delivered[stop]), 0, 24);
        }
    }

    [Fact]
    public void An_objective_that_is_the_largest_length_can_be_read_as_a_limit()
    {
        string text = Spellings.NearMisses["the longest route, by smax"];
        Assert.NotNull(RouteReader.Read(ProblemOf(Spellings.Program(text, 14, seed: 2))).ReadBelow);
    }

    [Fact]
    public void The_longest_route_is_also_read_as_a_limit_that_the_search_keeps()
    {
        var problem = ProblemOf(Spellings.Program(Spellings.NearMisses["the longest route"], 14, seed: 2));
        var below = RouteReader.Read(problem).ReadBelow([.. Enumerable.Repeat(400.0, problem.ColumnCount)], 0.25);
        var search = new RouteSearch(new(below), seed: 1);
        search.Anneal(steps => steps / 1000.0);
        Assert.Equal((true, true), (below.IsComplete, search.Best.IsValid));
        var lengths = Enumerable.Range(0, problem.RowCount)
            .Where(row => problem.DescribeRow(row).StartsWith("longest", StringComparison.Ordinal))
            .Select(problem.FormOf)
            .Select(row => row.Columns.Zip(row.Values).Where(term => search.Best.Columns.Contains(term.First)).Sum(term => term.Second));
        Assert.InRange(lengths.Max(), 1, 300);
    }

    [Fact]
    public void A_large_assignment_is_passed_over_at_once() => Assert.False(ArcFinder.MayHaveRoutes(ProblemOf("""
        set i = 1..40; binary variable x(i, i); positive variable late(i);
        equation rows(a in i).. sum(b in i, x(a, b)) = 1; equation columns(b in i).. sum(a in i, x(a, b)) = 1;
        equation due(a in i).. late(a) >= sum(b in i, (b - a) * x(a, b));
        minimize z.. sum(a in i, a * late(a)); solve;
        """)));

    [Fact]
    public void A_problem_with_no_degree_rows_is_passed_over_at_once() =>
        Assert.False(ArcFinder.MayHaveRoutes(Samples.MarketSplit(true).Problem));

    [Fact]
    public void The_search_gives_the_same_plan_for_the_same_seed()
    {
        var terrain = new Terrain(
            RouteReader.Read(ProblemOf(Spellings.Program(Spellings.Faithful["windows"].Text, 30, seed: 2)))
        );
        Assert.Equal(Plan(), Plan());

        int[] Plan()
        {
            var search = new RouteSearch(terrain, seed: 7);
            search.Anneal(steps => steps / 500.0);
            return search.Best.Columns;
        }
    }

    static Problem ProblemOf(string text) => Model.Parse(text).Generate().Problem;
}
