using ModelLang.Analysis;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Analysis;

public class RunawayTests
{
    readonly Sketch sketch = new();

    [Fact]
    public void The_variables_that_run_away_are_named_and_the_objective_variable_is_not()
    {
        LinearForm total = sketch.Real("plainTotal", -Inf), sell = sketch.Real("plainSell(a)", -Inf), buy = sketch.Real("buy"),
            idle = sketch.Real("idle");
        sketch.Equal("define", total - 3 * sell - buy - idle, 0);
        sketch.AtLeast("cover", 2 * sell + buy, 4);
        Assert.Equal("""
            The objective improves without end as these variables move together, and no row or bound stops them:
              plainSell (sketch.mdl, line 2)
                plainSell(a) falls by 0.5
              buy (sketch.mdl, line 3)
                buy rises by 1
            plainSell is free only by default. If it cannot be negative, declare it 'positive'.

            """, Find(sketch.Minimize(total)).Text);
    }

    [Fact]
    public void Integers_and_logic_are_looked_through()
    {
        LinearForm trips = sketch.Whole("trips"), gap = sketch.Define(DefinitionKind.Abs, trips - 3);
        var column = Assert.Single(Find(sketch.Maximize(2 * trips - gap)).Columns);
        Assert.Equal(("trips", 1, false), (column.Name, column.Step, column.IsFreeByDefault));
    }

    static Runaway Find(Sketch unbounded)
    {
        Assert.Equal(SolveStatus.Unbounded, unbounded.Solve().Status);
        return Sketch.WithSolvers((session, clock) => Runaway.Find(unbounded.Problem, [], session, clock));
    }
}
