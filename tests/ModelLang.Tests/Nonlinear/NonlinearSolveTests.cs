using ModelLang.Tests.Support;

namespace ModelLang.Tests.Nonlinear;

/// <summary>Naming HiGHS gives the local method that needs nothing installed.</summary>
public class NonlinearSolveTests
{
    const string TwoValleys = "variable x >= -9, <= 9; x.l = 1; minimize z.. power(x, 4) - 2 * sqr(x) + x / 2; solve;";

    public static TheoryData<double, string> Smooth =>
        new()
        {
            { 1, "variable x, y; x.l = -1.2; y.l = 1; minimize z.. 1 + 100 * sqr(y - sqr(x)) + sqr(1 - x);" },
            {
                8,
                "variable a >= 0.1, b >= 0.1, c >= 0.1; equation card.. 2 * (a * b + b * c + c * a) <= 24; maximize z.. a * b * c;"
            },
            { -Math.Sqrt(2), "variable x, y; equation ring.. sqr(x) + sqr(y) = 1; minimize z.. x + y;" },
            {
                Math.Log(4),
                "set s = 1..4; positive variable p(s); equation one.. sum(s, p(s)) = 1; maximize z.. -sum(s, p(s) * log(p(s)));"
            },
            { 1, "variable x >= -1, <= 1, y >= -1, <= 1; maximize z.. x * y;" },
            {
                7,
                "variable x >= 0, y >= 0; x.l = 2; y.l = 5; equation a.. x * y = 12; equation b.. y - x = 1; "
                    + "equation c.. sqr(y) - x * y = y; minimize z.. x + y;"
            },
            { 2e-7, "variable x; minimize z.. 1e-7 * (exp(x - 5) + exp(5 - x));" },
        };

    [Theory]
    [MemberData(nameof(Smooth))]
    public void Steps_on_HiGHS_reach_the_optimum(double expected, string model) =>
        AssertReaches(expected, model, Solver.Highs);

    [Theory]
    [InlineData("", SolveStatus.Optimal)]
    [InlineData(" - sqr(y - 2) * sqr(y + 9) / 1000", SolveStatus.Feasible)]
    public void A_sum_of_squares_that_reaches_zero_is_proved_by_that_alone(string more, SolveStatus status)
    {
        string model = $"variable x, y; x.l = 1; y.l = 2; minimize z.. sqr(x * y - 2) + sqr(sin(y - 2)){more}; solve;";
        Assert.Equal(status, Mdl.Run(model, options: new() { Solver = Solver.Highs }).Status);
    }

    [SkippableTheory]
    [MemberData(nameof(Smooth))]
    public void Ipopt_reaches_the_optimum(double expected, string model)
    {
        Skip.If(
            Mdl.Diagnostics("variable x >= 0; minimize z.. x; option solver = ipopt; solve;") is [{ Code: "ML0415" }],
            "It needs Ipopt."
        );
        AssertReaches(expected, model, Solver.Ipopt);
    }

    [Theory]
    [InlineData(
        0.0067055974,
        Solver.Highs,
        """
            set assets = 1..60; parameter variance(a in assets) = 0.1 + 0.015 * a; positive variable share(assets);
            equation invested.. sum(a in assets, share(a)) = 1;
            minimize risk.. sum(a in assets, variance(a) * sqr(share(a)));
            """
    )]
    [InlineData(
        8,
        Solver.Scip,
        """
            variable a >= 0.1, <= 10, b >= 0.1, <= 10, c >= 0.1, <= 10;
            equation card.. 2 * (a * b + b * c + c * a) <= 24; maximize volume.. a * b * c;
            """
    )]
    [InlineData(
        49.142857,
        Solver.Scip,
        """
            integer variable batches >= 1, <= 50; equation least.. sqr(batches) >= 40; minimize cost.. 120 / batches + 4 * batches + 4;
            """
    )]
    [InlineData(
        150,
        Solver.Scip,
        """
            positive variable x, y; equation need.. x + y >= 30;
            minimize cost.. ifThen(x > 0, 100 + 2 * sqr(x), 0) + ifThen(y > 0, 60 + 3 * y, 0);
            """
    )]
    [InlineData(
        1,
        Solver.Scip,
        "variable x >= -5, <= 5; equation gap.. sqr(x) >= 9 or exp(x) <= 1; minimize z.. sqr(x - 2);"
    )]
    public void The_solver_follows_the_model(double expected, Solver solver, string model)
    {
        var solve = Mdl.Run($"{model}\nsolve;").Solves[0];
        Assert.Equal((SolveStatus.Optimal, solver), (solve.Status, solve.Solver));
        Assert.Equal(expected, solve.Objective.Value, 1e-5 * expected);
    }

    [Theory]
    [InlineData(
        6,
        Dialect.Ampl,
        "var price >= 0; var amount >= 2; minimize bill: price * amount; fix price := 3; solve;"
    )]
    [InlineData(
        13,
        Dialect.Lingo,
        "sets: s/1..2/: part; endsets min = @sum(s(k): part(k) * part(k)); part(1) = 2; part(2) >= 3;"
    )]
    [InlineData(
        1,
        Dialect.Gams,
        "variable x, z; equation e; e.. z =e= power(x - 3, 2) + 1; model m /all/; solve m using nlp minimizing z;"
    )]
    [InlineData(
        2,
        Dialect.Ampl,
        "var x {1..2} >= 1; s.t. c: prod {i in 1..2} x[i] >= 2; minimize z: (x[1]^2 + x[2]^2) / 2; solve;"
    )]
    public void Every_dialect_takes_nonlinear_terms_and_ports_them(double expected, Dialect dialect, string listing)
    {
        Assert.Equal(expected, Mdl.Optimum(listing, dialect), 1e-5);
        Assert.Equal(expected, Mdl.Optimum(Model.Parse(listing, new() { Dialect = dialect }).ToMdl()), 1e-5);
    }

    [Theory]
    [InlineData("integer ", 1.0)]
    [InlineData("", 0.1)]
    public void Small_models_agree_with_enumeration_or_a_grid(string type, double step)
    {
        double[] axis = [.. Enumerable.Range(0, (int)Math.Round(4 / step) + 1).Select(k => -2 + k * step)];
        for (int seed = 0; seed < 16; seed++)
        {
            var expressions = new RandomExpressions(seed, isSmooth: false);
            var (goal, row) = (expressions.Next(2), expressions.Next(1));
            string text =
                $"{type}variable a >= -2, <= 2, b >= -2, <= 2, c >= -2, <= 2; "
                + $"equation e.. {row.Text} <= 0.7; minimize z.. {goal.Text}; solve;";
            double? best = (
                from a in axis
                from b in axis
                from c in axis
                where row.At([a, b, c]) <= 0.7
                select (double?)goal.At([a, b, c])
            ).Min();
            var run = Mdl.Run(text, options: new() { ExplanationTime = TimeSpan.Zero });
            string report = $"{text}\n{run.Solves[0]}\nExpected {best}";
            Assert.True(best is null || run.Objective <= best + 1e-5 * Math.Max(1, Math.Abs(best.Value)), report);
            if (run.Objective is not { } objective)
                continue;
            double[] found = [.. "abc".Select(name => run.Variable($"{name}")[[]].Level)];
            Assert.True(
                row.At(found) <= 0.7 + 1e-5
                    && Math.Abs(goal.At(found) - objective) <= 1e-8 * Math.Max(1, Math.Abs(objective)),
                report
            );
        }
    }

    [Fact]
    public void A_local_optimum_is_feasible_and_says_so()
    {
        var run = Mdl.Run($"option solver = highs; {TwoValleys} printf \"%d\", solve.modelStat;");
        Assert.Equal((SolveStatus.Feasible, true, "2"), (run.Status, run.Solves[0].LocallyOptimal, run.Output.Trim()));
        Assert.Contains("local optimum", run.Solves[0].ToString());
    }

    [Fact]
    public void The_global_search_leaves_the_nearer_valley() => Assert.Equal(-1.5147536, Mdl.Optimum(TwoValleys), 1e-5);

    [Theory]
    [InlineData(Solver.Highs, SolveStatus.Limit)]
    [InlineData(Solver.Scip, SolveStatus.Infeasible)]
    public void Only_a_proof_is_infeasible(Solver solver, SolveStatus status)
    {
        var solve = Mdl.Run(
            "variable x, y; equation disc.. sqr(x) + sqr(y) <= 1; equation far.. x * y >= 1; solve;",
            options: new() { Solver = solver }
        ).Solves[0];
        Assert.Equal(status, solve.Status);
        Assert.Equal(status == SolveStatus.Infeasible, solve.Explanation.Contains("sqr(x) + sqr(y) <= 1"));
    }

    [Theory]
    [InlineData("positive variable x; x.l = 1; maximize z.. log(x);")]
    [InlineData("variable x; x.l = 1; maximize z.. sqr(x);")]
    public void An_endless_objective_is_never_an_optimum(string model)
    {
        var solve = Mdl.Run($"{model} solve;", options: new() { TimeLimit = TimeSpan.FromSeconds(2) }).Solves[0];
        Assert.False(solve.Status == SolveStatus.Optimal || solve.LocallyOptimal, solve.ToString());
    }

    [Fact]
    public void A_function_with_no_value_at_the_start_is_named_with_its_remedy()
    {
        var run = Mdl.Run(
            "set s / a /; positive variable x(s) <= 5; equation need(s).. log(x(s)) >= 1; minimize z.. x('a'); solve;"
        );
        Assert.Equal(Math.E, run.Objective.Value, 1e-6);
        var warning = Assert.Single(run.Diagnostics);
        Assert.StartsWith("At the start, need(a) needs log(0), which has no value: x(a) = 0.", warning.Message);
        Assert.Contains("x.lo('a') = 0.001;", warning.Hint);
    }

    [Theory]
    [InlineData("minimize z.. sqr(x) + sqr(y) + sqr(k)", "x + y >= 2", "2.0 0.0 6.0")]
    [InlineData("maximize z.. k * x + y", "sqr(x) + sqr(y) <= 10", "0.5 0.0 3.0")]
    [InlineData("minimize z.. k * x + 5 * y", "x + y >= 2", "3.0 2.0 2.0")]
    public void A_marginal_is_the_objectives_change(string objective, string row, string marginals) =>
        Assert.Equal(
            marginals,
            Mdl.Output(
                $"""
                positive variable x, y, k; k.fx = 3;
                equation e.. {row}; {objective};
                solve;
                printf "%.1f %.1f %.1f", e.m, y.m, k.m;
                """
            )
        );

    [Theory]
    [InlineData(15, "integer variable x <= 20; equation e.. mod(x, 7) = 1; maximize z.. x;")]
    [InlineData(3, "variable x >= -9, <= 9; equation e.. floor(x / 2) <= 0.5; maximize z.. ceil(x) + sign(x);")]
    [InlineData(-2, "variable x >= -2.5, <= 9; minimize z.. trunc(x);")]
    public void Steps_keep_a_model_linear(double expected, string model) =>
        Assert.Equal(expected, Mdl.Optimum($"{model} solve;", options: new() { Solver = Solver.Highs }), 1e-9);

    [Fact]
    public void A_condition_on_variables_cannot_guard_a_function() =>
        Mdl.AssertErrors(
            "variable x; minimize z.. ifThen(x > 0, «sqrt(x)», -x); solve;",
            "This function must have a value in every solution"
        );

    [Fact]
    public void A_model_in_code_takes_functions_and_a_start()
    {
        var x = Linear.Variable("x", VariableKind.Free);
        var goal = Linear.Pow(Linear.Sin(x), 2) + 1 / (1 + Linear.Exp(-x * x));
        var model = new ModelBuilder("waves").Equation("right", x >= 2).Minimize("z", goal).StartAt(x, 3).Build();
        var run = model.Run(new() { Solver = Solver.Highs });
        Assert.Equal(Math.PI, run.Level(x), 1e-2);
        Assert.Equal(run.Objective.Value, run.Level(goal), 1e-12);
    }

    static void AssertReaches(double expected, string model, Solver solver)
    {
        var solve = Mdl.Run($"{model} solve;", options: new() { Solver = solver }).Solves[0];
        Assert.True(solve.Status == SolveStatus.Optimal || solve.LocallyOptimal, solve.ToString());
        Assert.Equal(expected, solve.Objective.Value, 1e-6 * Math.Abs(expected));
    }
}
