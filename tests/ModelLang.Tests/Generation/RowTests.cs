using ModelLang.Tests.Support;

namespace ModelLang.Tests.Generation;

public class RowTests
{
    static string[] Rows(string text)
    {
        var problem = Model.Parse(text + " solve;").Generate().Problem;
        return
        [
            .. Enumerable
                .Range(0, problem.RowCount)
                .Select(row =>
                    FormattableString.Invariant(
                        $"{problem.DescribeRow(row)}: {string.Concat(problem.ColumnsOf(row).ToArray().Zip(problem.ValuesOf(row).ToArray(), (column, value) => FormattableString.Invariant($"{value} {problem.DescribeColumn(column)} ")))}in [{problem.RowLower[row]}, {problem.RowUpper[row]}]"
                    )
                ),
        ];
    }

    [Theory]
    [InlineData("2 * x + 3 = y - x + 9", "e: 3 x -1 y in [6, 6]")]
    [InlineData("2 <= x + y + 1 <= 9", "e: 1 x 1 y in [1, 8]")]
    [InlineData("9 >= x >= 2", "e: 1 x in [2, 9]")]
    [InlineData("-(x - 2 * (y + 1)) / 4 =g= 0", "e: -0.25 x 0.5 y in [-0.5, Infinity]")]
    [InlineData("x + eps * y =l= inf", "e: 1 x in [-Infinity, Infinity]")]
    [InlineData("0.1 * x + 0.2 * x - 0.3 * x + y <= 1", "e: 1 y in [-Infinity, 1]")]
    [InlineData("n < 3", "e: 1 n in [-Infinity, 2]")]
    [InlineData("2 * n > 2.5", "e: 2 n in [3, Infinity]")]
    [InlineData("ifThen(1 > 2, x = 1, y = 2)", "e: 1 y in [2, 2]")]
    [InlineData("max(x, -inf) + abs(-2) + min(3, 4) <= 9", "e: 1 x in [-Infinity, 4]")]
    public void Terms_go_left_and_constants_right(string body, string row) =>
        Assert.Equal([row], Rows($"variable x, y; integer variable n; equation e.. {body};"));

    [Fact]
    public void A_lag_on_a_sets_own_name_vanishes_and_a_circular_one_wraps() =>
        Assert.Equal(
            ["e(jan): 1 x(jan) -1 x(mar) in [0, 0]", "e(feb): 1 x(feb) in [0, 0]", "e(mar): 1 x(mar) in [0, 0]"],
            Rows("set t / jan, feb, mar /; variable x(t); equation e(t).. x(t-1) + x(t) = x(t--1);")
        );

    [Fact]
    public void A_definition_may_lead_its_own_index() =>
        Assert.Equal(
            ["e(feb): 1 x(feb) -1 x(jan) in [0, 0]"],
            Rows("set t / jan, feb /; variable x(t); equation e(t); e(t+1).. x(t+1) = x(t);")
        );

    [Fact]
    public void A_defined_variable_and_an_objective_stand_for_their_expressions() =>
        Assert.Equal(
            ["e: 2 x(a) 2 x(b) in [-Infinity, 3]"],
            Rows("set s / a, b /; variable x(s), twice(i in s) = 2 * x(i) + 1; minimize total.. sum(s, twice(s)); equation e.. total <= 5;")
        );

    [Fact]
    public void A_column_exists_only_if_a_row_or_the_objective_uses_it()
    {
        var solve = Model
            .Parse("set s = 1..9; variable x(s), y; equation e.. x(1) + y + x(2) - y <= 1; equation f.. x(3) <= x(3) + 1; solve;")
            .Check()
            .Solves[0];
        Assert.Equal((1, 2, 2L), (solve.Rows, solve.Columns, solve.Nonzeros));
    }

    [Fact]
    public void An_empty_row_that_is_false_makes_the_solve_infeasible_by_name()
    {
        var run = Mdl.Run("set s / a, b /, none(s) / /; variable x(s); equation e(s).. sum(none, x(none)) >= ord(s) - 1; solve;");
        Assert.Equal((SolveStatus.Infeasible, 1), (run.Status, run.Solves[0].Rows));
        Assert.Contains("e(b)", run.Solves[0].ToString());
    }

    [Fact]
    public void A_strict_empty_row_is_judged_strictly() =>
        Assert.Equal(["e(2): in [-Infinity, -1]"], Rows("equation e(k in 1..2).. k < 2; equation f.. 0 < 0.5;"));

    [Fact]
    public void Sizes_are_those_of_the_model_as_written()
    {
        var solve = Model
            .Parse("binary variable y; variable x >= 0, <= 4, z; equation a.. z = abs(x - y); equation b.. y = 1 implies x <= 2; solve;")
            .Check()
            .Solves[0];
        Assert.Equal((2, 3, 5L), (solve.Rows, solve.Columns, solve.Nonzeros));
    }

    [Fact]
    public void Each_equation_reports_its_first_error_with_the_index_values() =>
        Mdl.AssertErrors(
            """
            set p / Lyon, Porto /, t = 1..3;
            parameter rate(p) / Lyon 2 /, cap(p) default inf, price(p) / Lyon 1, Porto na /;
            variable x(p, t);
            equation a(i in p).. sum(k in t, x(i, k) / «rate(i)») <= 1;
            equation b(i in p, k in t).. «x(i, k - 1)» <= 1;
            equation c(i in p).. cap(i) * «x(i, 1)» <= 1;
            equation d(p).. price(p) * «x(p, 2)» <= 1;
            equation e(p).. x(p, 2) <= «price(p)»;
            equation f.. «x("Lyon", 1) >= inf»;
            equation g.. «x("Lyon", 1) < 4»;
            solve;
            """,
            "Division by zero. Here i = Porto, k = 1.",
            "'0' is not in set t, so there is no x(Lyon,0). Here i = Lyon, k = 1.",
            "The coefficient of x(Lyon,1) in c(Lyon) is inf. Here i = Lyon.",
            "The coefficient of x(Porto,2) in d(Porto) is na. Here p = Porto.",
            "A constant in e(Porto) is na.",
            "A constant in f is infinite.",
            "This comparison needs whole values, and the term in x(Lyon,1) can be fractional."
        );

    [Fact]
    public void A_sum_of_200000_terms_written_out_just_works()
    {
        string terms = string.Join(" + ", Enumerable.Range(1, 200_000).Select(k => $"2 * x({k})"));
        Assert.Equal(
            200_000,
            Model.Parse($"set s = 1..200000; variable x(s); equation e.. {terms} <= 1; solve;").Check().Solves[0].Nonzeros
        );
    }

    [Fact]
    public void Adding_a_label_changes_only_the_rows_that_mention_it()
    {
        static string[] Lp(string markets) =>
            Model
                .Parse(
                    $"""
                    set plants / Lyon, Porto /, markets / {markets} /;
                    integer variable ship(plants, markets) <= 9;
                    equation served(m in markets).. sum(p in plants, ship(p, m)) >= 1;
                    equation even(m in markets).. abs(ship("Lyon", m) - ship("Porto", m)) <= 1;
                    solve;
                    """
                )
                .ToLp()
                .Split('\n');

        Assert.Equal(Lp("Basel, Turin"), Lp("Basel, Ghent, Turin").Where(line => !line.Contains("Ghent")));
    }

    [Theory]
    [InlineData("set legs(stops, stops) / a.b, b.a /;")]
    [InlineData("set legs = setof(i in stops, j in stops where ord(i) + ord(j) = 3, (i, j));")]
    public void A_node_with_no_arc_makes_a_circuit_infeasible_by_name(string legs)
    {
        var solve = Mdl.Run(
            $"set stops / a, b, lonely /; {legs} binary variable x(legs); equation tour.. circuit((i, j) in legs, x(i, j)); solve;"
        ).Solves[0];
        Assert.Equal(SolveStatus.Infeasible, solve.Status);
        Assert.Contains("lonely", solve.ToString());
    }
}
