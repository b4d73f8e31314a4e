using ModelLang.Tests.Papers.Checkers;

namespace ModelLang.Tests.Papers;

public class ContinuousMoveTests
{
    const string File = "continuous-move/continuous-move";
    const string FirstStop = @"^( +1 .*? \| +\d+) (\d\d:\d\d) +\d+";
    const string PaperSize = "nodes=50 vehicles=150 orders=500";
    const string ShortTrips = "nodes=6 vehicles=2 orders=12 spread=0.1 workload=110";
    const string FirstPlan = "goalGap=1";
    static readonly Lazy<RunResult> Default = new(() => RunAndCheck(""));

    [Fact]
    public void The_default_instance_needs_dock_cuts_and_spoiled_plans_are_rejected()
    {
        var run = Default.Value;
        Assert.InRange(run.Scalar("cutRounds"), 1, int.MaxValue);
        Assert.Contains("cuts added", run.Output);

        var checker = Checker(run);
        checker.AssertRejects(run.Output, @"^ +1 .*\|.*\n", "", "trips carry the goods");
        checker.AssertRejects(run.Output, @"^ +1 .*\|.*\n", "$0$0", "a trailer is in one rig");
        checker.AssertRejects(run.Output, "small", "large", "trailers are where and what they are said to be");
        checker.AssertRejects(run.Output, @" \|[^|\n]*$", "", "vehicles come home");
        checker.AssertRejects(run.Output, FirstStop, "$1 $2 111", "loads fit");
        checker.AssertRejects(run.Output, FirstStop, "$1 03:30 0", "trips take their time");
        checker.AssertRejects(run.Output, FirstStop, "$1 23:30 0", "windows hold");

        var oneDock = Entries(run, "docks").ToDictionary(hour => hour.Key, _ => 1.0);
        Assert.Equal("docks suffice", Broken(new(name => name == "docks" ? oneDock : Entries(run, name))));
        Assert.Equal("rigs fit the yards and roads", Broken(new(name => Entries(run, name == "narrowRoad" ? "km" : name))));
        Assert.Equal("the limits on arcs and vehicles hold", Broken(new(name => Entries(run, name), arcsPerVehicle: 1)));
        Assert.Equal("a day has few enough trips", Broken(new(name => Entries(run, name), mostTrips: 2)));

        string Broken(ContinuousMoveChecker stricter) => Assert.Throws<BrokenRuleException>(() => stricter.Cost(run.Output)).Message;
    }

    [Fact]
    public void Transshipment_beats_every_plan_without_it_and_spoiled_flows_are_rejected()
    {
        var run = Default.Value;
        Assert.InRange(run.Scalar("firstStageCost"), 0, RunAndCheck("transshipment=0").Scalar("lowerBound") - 1);

        var checker = Checker(run);
        checker.AssertRejects(run.Output, @"^( 3 >  1 .*\|) +[\d.]+ from  3", "$1 0.5 from  3", "demands are met");
        checker.AssertRejects(run.Output, @"^ 1 >  3 ", " 1 >  2 ", "goods ride the lanes of orders");
        checker.AssertRejects(run.Output, @"^( 1 >  3 \|) +[\d.]+", "$1 999", "trips carry the goods");
        checker.AssertRejects(run.Output, @"^( 1 >  3 \| +[\d.]+ from) +\d+", "$1 12", "a node passes on only what it gets");
    }

    [Fact]
    public void Long_days_carry_what_days_of_four_trips_cannot()
    {
        Assert.InRange(RunAndCheck(ShortTrips).Scalar("longestDay"), 7, 9);
        Assert.Contains("No days carry", Assert.Throws<ModelException>(() => RunAndCheck(ShortTrips + " mostTrips=4")).Message);
    }

    [Fact]
    public void Generated_days_give_the_same_bound_as_listing_them_all()
    {
        const string Small = $"nodes=5 vehicles=4 orders=8 spread=0.3 workload=100 mostTrips=6 {FirstPlan}";
        double listed = Paper.Run(File, Small + " listedTrips=6").Solves[0].Objective.Value;
        Assert.Equal(listed, RunAndCheck(Small + " listedTrips=1").Scalar("lowerBound"), 0.1);
    }

    [Theory]
    [InlineData("arcsPerVehicle=16")]
    [InlineData("vehiclesPerArc=18")]
    public void A_tighter_limit_raises_the_bound(string limit) =>
        Assert.InRange(RunAndCheck($"{limit} {FirstPlan}").Scalar("lowerBound"), Default.Value.Scalar("lowerBound") + 1, double.MaxValue);

    [Fact]
    [Trait("Category", "Long")]
    public void At_the_papers_size_the_gap_is_under_ten_percent_and_the_schedule_is_complete() =>
        Assert.InRange(RunAndCheck(PaperSize).Scalar("firstStageGap"), 0, 0.1);

    static RunResult RunAndCheck(string settings)
    {
        var run = Paper.Run(File, settings);
        Assert.Equal(0, run.Scalar("dockViolations"));
        Assert.Equal(run.Scalar("firstStageCost"), Checker(run).Cost(run.Output), Paper.Tolerance);
        Assert.InRange(run.Scalar("lowerBound"), 1, run.Scalar("firstStageCost") + Paper.Tolerance);
        return run;
    }

    static ContinuousMoveChecker Checker(RunResult run) =>
        new(name => Entries(run, name), (int)run.Scalar("arcsPerVehicle"), (int)run.Scalar("vehiclesPerArc"), (int)run.Scalar("mostTrips"));

    static Dictionary<string, double> Entries(RunResult run, string name) =>
        run.Parameter(name).ToDictionary(entry => string.Join(',', entry.Index), entry => entry.Value);
}
