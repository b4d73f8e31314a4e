using ModelLang.Tests.Papers.Checkers;

namespace ModelLang.Tests.Papers;

public class ContinuousMoveTests
{
    const string FirstStop = @"^( +1 .*? \| +\d+) (\d\d:\d\d) +\d+";
    static readonly Lazy<RunResult> Default = new(() => RunAndCheck(""));

    [Fact]
    public void The_default_instance_needs_dock_cuts_and_spoiled_plans_are_rejected()
    {
        var run = Default.Value;
        Assert.InRange(run.Scalar("cutRounds"), 1, int.MaxValue);
        Assert.Contains("cuts added", run.Output);

        var checker = Checker(run);
        checker.AssertRejects(run.Output, @"^ +1 .*\|.*\n", "", "demands are met");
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

        string Broken(ContinuousMoveChecker stricter) => Assert.Throws<BrokenRuleException>(() => stricter.Cost(run.Output)).Message;
    }

    [Theory]
    [InlineData("arcsPerVehicle=16")]
    [InlineData("vehiclesPerArc=18")]
    public void A_tighter_limit_makes_the_trips_dearer(string limit) =>
        Assert.InRange(RunAndCheck(limit).Solves[0].Bound.Value, Default.Value.Solves[0].Objective.Value + 1, double.MaxValue);

    [Fact]
    [Trait("Category", "Long")]
    public void At_the_papers_size_the_gap_is_under_ten_percent_and_the_schedule_is_complete() =>
        Assert.InRange(RunAndCheck("nodes=50 vehicles=150 orders=500").Solves[0].Gap.Value, 0, 0.1);

    static RunResult RunAndCheck(string settings)
    {
        var run = Paper.Run("continuous-move/continuous-move", settings);
        Assert.Equal(0, run.Scalar("dockViolations"));
        Assert.Equal(run.Solves[0].Objective.Value, Checker(run).Cost(run.Output), Paper.Tolerance);
        return run;
    }

    static ContinuousMoveChecker Checker(RunResult run) =>
        new(name => Entries(run, name), (int)run.Scalar("arcsPerVehicle"), (int)run.Scalar("vehiclesPerArc"));

    static Dictionary<string, double> Entries(RunResult run, string name) =>
        run.Parameter(name).ToDictionary(entry => string.Join(',', entry.Index), entry => entry.Value);
}
