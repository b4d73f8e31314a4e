using CsCheck;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Generation;

public class PlannerTests
{
    static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("MODELLANG_FUZZ"), out int rounds) ? rounds : 400;

    /// <summary>The random models are small, so only an eager planner ranks, sieves, keeps sums and deals out rows in them.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_matrix_equals_a_naive_evaluation_row_for_row_and_term_for_term(bool eager)
    {
        var options = new LoadOptions
        {
            Limits = eager
                ? new()
                {
                    Thrift = new(1, 0, 0, 0, JoinOverhead: 0.2) { WorkInShare = 3, WorkInRow = 0 },
                }
                : new(),
        };
        var seeds = new PCG(1, 2026);
        for (int round = 0; round < Rounds; round++)
        {
            var naive = new NaiveModel(Gen.Int.Generate(seeds, null, out _));
            if (naive.Fails)
                Assert.Throws<ModelException>(() => Model.Parse(naive.Text, options).Generate());
            if (naive.MayFail)
                continue;
            var problem = Model.Parse(naive.Text, options).Generate(options: new() { Threads = 3 }).Problem;
            var rows = Enumerable
                .Range(0, problem.RowCount)
                .Select(row =>
                    NaiveModel.Row(
                        problem.DescribeRow(row),
                        problem.ColumnsOf(row).ToArray().Select(problem.DescribeColumn).Zip(problem.ValuesOf(row).ToArray()),
                        problem.RowUpper[row]
                    )
                )
                .ToList();

            var first = naive.Rows.Append("").Zip(rows.Append("")).FirstOrDefault(pair => pair.First != pair.Second);
            Assert.True(naive.Rows.SequenceEqual(rows), $"{naive.Text}\n{first.First}\n{first.Second}");
            Assert.Equal(problem.ColumnCount, problem.TermColumns.Span.ToArray().Distinct().Count());
        }
    }

    /// <summary>Each full product has 10^9 tuples or more, and the limit refuses a plan that expects to walk a hundredth of that.</summary>
    [Theory]
    [InlineData("sum((i, j, k)$r(i, j, k), x(i, j, k))", 1000)]
    [InlineData("sum(a in i, b in j, c in k where (a, b, c) in r, x(a, b, c))", 1000)]
    [InlineData("sum(a in i, b in j, (a, b, c) in r, x(a, b, c))", 1000)]
    [InlineData("sum((k, j, i), p(i, j, k) * x(i, j, k))", 1000)]
    [InlineData("sum((i, j, k), p(i, j, k) * x(i, j, k) / 4 + q(i, j) * q(j, k) * x(k, j, i))", 2000)]
    [InlineData("sum((i, j, k)$(q(i, k) > 0 and q(j, k) > 0), x(i, j, k))", 1000)]
    [InlineData("sum((i, j, k)$(sameas(i, j) and ord(k) = ord(j) + 1), x(i, j, k))", 999)]
    [InlineData("sum(a in i, b in j, c in k where b = a + 1 and c = b + 1, x(a, b, c))", 998)]
    [InlineData("sum((i, j, k), x(i, j, k)$(r(i, j, k) or r(k, j, i)))", 1998)]
    [InlineData("sum((i, j, k), sum(l, q(i, l) * q(l, j) * q(l, k)) * x(i, j, k))", 1000)]
    public void Cost_follows_the_nonzeros(string sum, int nonzeros)
    {
        var model = Model.Parse(
            $"""
            set i = 1..1000;
            alias (i, j, k, l);
            set r(i, j, k) = setof(a in i, (a, 1 + mod(a * 7, 1000), 1 + mod(a * 3 + 1, 1000)));
            parameter p(i, j, k), q(i, j);
            p(r) = 2;
            loop(i, q(i, i++1) = 1);
            variable x(i, j, k);
            equation total.. {sum} <= 1;
            solve;
            """,
            new() { Limits = new() { Combinations = 10_000_000 } }
        );

        Assert.InRange(model.Check().Solves[0].Nonzeros, nonzeros - 2, nonzeros + 2);
    }

    [Fact]
    public void A_sparse_assignment_visits_only_the_old_and_new_entries() =>
        Assert.Equal(
            100_000,
            Mdl.Value(
                "card(squared)",
                """
                set i = 1..100000;
                alias (i, j, k);
                parameter step(i, j), squared(i, j);
                step(i, i++1) = 2;
                squared(i, i) = 1;
                squared(i, j) = sum(k, step(i, k) * step(k, j));
                """
            )
        );

    [Fact]
    public void A_sparse_coefficient_does_not_hide_a_subscript_outside_its_domain() =>
        Mdl.AssertErrors(
            """
            set few = 1..500, many = 1..501;
            parameter p(few) / 7 1 /;
            display sum(k in many, «p(k)»);
            """,
            "'501' is not in set few"
        );

    [Fact]
    public void A_condition_moved_outwards_raises_no_error_that_the_written_order_avoids() =>
        Assert.Equal(
            2,
            Mdl.Value(
                "sum(i in nodes, (i, j) in arcs where 1 / weight(i) > 0, 1)",
                "set nodes = 1..3, arcs / 2.1, 2.3 /; parameter weight(nodes) / 2 5 /;"
            )
        );

    [Fact]
    public void An_index_that_a_pattern_has_twice_matches_only_the_diagonal() =>
        Assert.Equal(3, Mdl.Value("sum(i in nodes, (i, i) in arcs, i)", "set nodes = 1..1000, arcs / 2.3, 3.2, 3.3 /;"));

    [Fact]
    public void Random_draws_do_not_depend_on_the_plan() =>
        Assert.Equal(
            Mdl.Value("p(90)", "set i = 1..100; parameter p(i); p(i) = uniform(0, 1);"),
            Mdl.Value("p(90)", "set i = 1..100; parameter p(i), on(i) / 90 1 /; p(i) = on(i) * uniform(0, 1);")
        );
}
