using ModelLang.Pipeline;
using ModelLang.Pipeline.Routes;
using ModelLang.Routing.Recognition;
using ModelLang.Tests.Problems;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Routing;

/// <summary>Recognising routes never changes the optimum. No second solver is asked here, so none can cover for a wrong cut.</summary>
public class SameOptimumTests
{
    const int Customers = 6;
    static readonly RunOptions With = new() { Confirm = Confirmation.Off, ExplanationTime = TimeSpan.Zero };
    static readonly RunOptions Without = With with { Routing = false, Solver = Solver.Scip };

    public static TheoryData<string> Names => [.. Spellings.Faithful.Keys, .. Spellings.NearMisses.Keys];

    [Theory, MemberData(nameof(Names))]
    public void With_and_without_a_row_that_forbids_the_best_routes(string name)
    {
        string text = Spellings.NearMisses.GetValueOrDefault(name) ?? Spellings.Faithful[name].Text;
        foreach (int seed in Seeds.UpTo(1).Select(seed => seed + name.Length))
        {
            var plain = AssertSame(
                Spellings.Program(
                    text,
                    Customers,
                    seed,
                    after: "loop((i, j) in legs where uses.l(i, j) > 0.5, printf \"uses(%d, %d) + \", i, j;);"
                )
            );
            int driven = plain.Output.Count(letter => letter == '+');
            AssertSame(
                Spellings.Program(
                    text,
                    Customers,
                    seed,
                    $"equation another.. {plain.Output} 0 <= {Math.Max(0, driven - 3)};"
                )
            );
        }
    }

    /// <summary>At the size of the other test the exact solver finishes alone, so the branching is tried here by itself.</summary>
    [Theory, InlineData("implies"), InlineData("vehicles"), InlineData("tour with prizes")]
    public void Branching_never_lifts_the_bound_past_the_optimum(string name)
    {
        foreach (int seed in Seeds.UpTo(3))
        {
            var problem = Model
                .Parse(Spellings.Program(Spellings.Faithful[name].Text, Customers + 1, seed))
                .Generate()
                .Problem;
            using var session = new SolverSession();
            double optimum =
                problem.Sense
                * session.Solve(problem, new() { Routing = false, Confirm = Confirmation.Off }).Objective.Value;
            var (routes, clock) = (RouteReader.Read(problem), new SolveClock(new()));
            var incumbents = new Incumbents(problem, clock);
            incumbents.Offer(new(SolveStatus.Feasible, Solver.Highs) { Objective = problem.Sense * (optimum + 25) });
            var bound = new RouteBound(routes, routes.Facts);
            bound.Cut(session.Dispatcher, clock, () => { });
            bound.Branch(
                new(
                    new Plans(session.Dispatcher.BackEnds, problem, new()).First,
                    session.Dispatcher,
                    clock,
                    incumbents
                ),
                clock,
                () => { }
            );
            Assert.True(bound.Bound <= optimum + 1e-6, $"Seed {seed}: {bound.Bound} is past {optimum}.");
        }
    }

    [Theory, InlineData(Solver.Highs), InlineData(Solver.Scip), InlineData(Solver.CpSat)]
    public void Every_solver_takes_the_cuts(Solver solver)
    {
        string program = Spellings.Program(
            Spellings.Faithful["implies"].Text.Replace("variable u(", "integer variable u("),
            9,
            seed: 4
        );
        Assert.Equal(
            Mdl.Optimum(program, options: Without with { Solver = Solver.CpSat }),
            Mdl.Optimum(program, options: With with { Solver = solver })
        );
    }

    [Fact]
    public void A_model_that_is_past_the_solvers_alone_is_proved()
    {
        var solve = Mdl.Run(Spellings.Program(Spellings.Faithful["big M"].Text, 18, seed: 2), options: With).Solves[0];
        Assert.Equal(
            (SolveStatus.Optimal, "Recognised in x: routes to 18 customers, with a capacity."),
            (solve.Status, solve.Routes)
        );
    }

    [Fact]
    public void Check_says_what_it_recognises_and_an_option_turns_that_off()
    {
        string program = Spellings.Program(Spellings.Faithful["circuit"].Text, 5, seed: 1);
        Assert.EndsWith(
            "\n  Recognised in x: one tour of 6 stops.",
            Model.Parse(program).Check().Solves[0].ToString(),
            StringComparison.Ordinal
        );
        Assert.Equal("", Mdl.Run($"option routing = off;\n{program}").Solves[0].Routes);
        Assert.NotEqual(
            "",
            Mdl.Run($"option routing = off;\n{program}", options: new() { Routing = true }).Solves[0].Routes
        );
    }

    static RunResult AssertSame(string program)
    {
        RunResult plain = Mdl.Run(program, options: Without),
            routed = Mdl.Run(program, options: With);
        Assert.Equal(
            (plain.Status, Math.Round(plain.Objective ?? 0, 3), ""),
            (routed.Status, Math.Round(routed.Objective ?? 0, 3), Notes(routed))
        );
        return plain;

        static string Notes(RunResult run) => run.Solves[0].HasSolution ? run.Solves[0].Reason : "";
    }
}
