using ModelLang.Tests.Support;

namespace ModelLang.Tests.Evaluation;

public class ExpressionTests
{
    const string Data = """
        set months / jan "January", feb, mar /, late(months) / mar, feb /, mixed / 0, depot /, arcs(months, months) / jan.feb, feb.mar, jan.mar /;
        parameter days(months) / jan 31, mar 31 /, flag(months) / feb eps /;
        symbolic parameter after(months) / jan "feb" /;
        set onwards(m in months) within months = setof((m, n) in arcs, n);
        """;

    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", 6.5)]
    [InlineData("-2 ** 2", -4)]
    [InlineData("2 ** 3$0", 1)]
    [InlineData("(1 < 2 < 3) + (3 > 2 > 1) + (1 < 3 < 2)", 2)]
    [InlineData("(1 xor 1) + (0 or 2) + (not 5)", 1)]
    [InlineData("mod(-7, 3) * 10 + floorMod(-7, 3)", -8)]
    [InlineData("mod(5.5, 2) + mod(0.5, 0.1) + div(-7, 2)", -1.5)]
    [InlineData("round(2.5) + round(-0.5) + round(2.675, 2) + round(1250, -2)", 1304.68)]
    [InlineData("precision(123.456, 2) + trunc(-1.9) + frac(1.25) + sign(-3)", 118.25)]
    [InlineData("fact(5) + binomial(10, 3) + sqr(3) + power(-2, 3)", 241)]
    [InlineData("errorf(1.96)", 0.9750021048517795)]
    [InlineData("min(3, 1, 2) + max(4, 6) + abs(-1)", 8)]
    [InlineData("0 * inf + 0 * na + (eps = 0) + 1$eps + ceil(eps)", 2)]
    [InlineData("(na = na) + (1 <> na) + (1 = na)", 2)]
    [InlineData("ifThen(0, 1 / 0, 5) + (1 / 0)$0", 5)]
    [InlineData("uniform(0, 1)", 0.171747132)]
    [InlineData("0 * sum(k in 1..2400, uniform(0, 1)) + round(normal(0, 1), 6) + round(normal(0, 1), 6)", 0.122227 + 2.282494)]
    [InlineData("sum(k in 1..4, k * k) + prod(k in 1..4, k)", 54)]
    [InlineData("smin(months, days(months)) + smax(m in months, days(m))", 31)]
    [InlineData("sum(months$flag(months), ord(months))", 2)]
    [InlineData("sum(m in months where m <> \"JAN\", ord(m))", 5)]
    [InlineData("sum(m in late, ord(m) * ord(m, months))", 7)]
    [InlineData("sum(late(months), ord(months) * days(months-1))", 62)]
    [InlineData("sum(arcs, 1) + sum((\"jan\", n) in arcs, 10) + sum((m, m) in arcs, 100)", 23)]
    [InlineData("sum(m in months where m <> last(months), days(next(m)))", 31)]
    [InlineData("days(circularPrev(\"jan\", months)) + ord(member(2, months), months) + position(\"jan\", late)", 33)]
    [InlineData("forall(m in late, m in months) + exists(m in late, days(m) > 40)", 1)]
    [InlineData("sum(k in mixed where k = 0, 1)", 1)]
    [InlineData("card(0..1 by 0.1) + (0.3 in 0..1 by 0.1) + card(5..1) + card(5..1 by -2)", 15)]
    [InlineData(
        "card(months diff late) + card(late union {\"may\"}) + card(late inter months) + card(late cross months) + card(late symdiff {\"feb\", 1})",
        14
    )]
    [InlineData("(late within months) + (late = {\"feb\", \"mar\"}) + (months within late)", 2)]
    [InlineData("card(onwards(\"jan\")) + card(unionof(m in months, onwards(m))) + card(interof(m in {\"jan\", \"feb\"}, onwards(m)))", 5)]
    [InlineData("ord(after(\"jan\"), months) + card(days)", 4)]
    [InlineData("length(concat(describe(\"jan\", months), 12)) + number(substr(\"ab3.5\", 3))", 12.5)]
    public void An_expression_has_its_value(string expression, double expected) =>
        Assert.Equal(expected, Mdl.Value(expression, Data), 1e-12);

    [Theory]
    [InlineData("1 / («2 - 2»)", "Division by zero.")]
    [InlineData("1 / «eps»", "Division by zero.")]
    [InlineData("mod(1, «0»)", "Division by zero.")]
    [InlineData("«inf - inf»", "inf - inf has no value.")]
    [InlineData("«sqrt(-1)»", "sqrt(-1) has no value.")]
    [InlineData("«log(0)»", "log(0) has no value.")]
    [InlineData("«na > 1»", "A comparison needs a value that is na.")]
    [InlineData("sum(m in months, «m» + 1)", "The label 'jan' is not a number. Here m = jan. For its position, write ord(m).")]
    [InlineData("sum(m in months where «m» = 1, 1)", "The label 'jan' is not a number.")]
    [InlineData("sum(m in months, n in months where «m» < n, 1)", "The label 'jan' is not a number.")]
    [InlineData("sum(m in months, days(«prev(m)»))", "This steps from 'jan' off the start of set months.")]
    [InlineData("«days(\"jna\")»", "'jna' is not in set months, so there is no days(jna). Did you mean 'jan'?")]
    [InlineData("«ord(\"jan\", late)»", "'jan' is not in set late.")]
    [InlineData("sum(months, days(months + «0.5»))", "A position in a set must be a whole number")]
    [InlineData("card(«1..5 by 0»)", "There is no range from 1 to 5 by 0.")]
    public void A_calculation_without_a_value_is_an_error(string expression, string message) =>
        Mdl.AssertErrors($"{Data}\ndisplay {expression};", message);

    [Theory]
    [InlineData("\"%5d|%-5d|%05d|%+d\", 42, 42, -42, 2.5", "   42|42   |-0042|+3")]
    [InlineData("\"%.2f %8.3f %.0f %.1f\", 1234.567, -1, 2, -1e-9", "1234.57   -1.000 2 0.0")]
    [InlineData("\"%g %g %g %g %.3g\", 100000, 1e6, 0.0001, 0.00001234, 1234.5", "100000 1e+06 0.0001 1.234e-05 1.23e+03")]
    [InlineData("\"%e %E\", 12345.678, 0", "1.234568e+04 0.000000E+00")]
    [InlineData("\"%s|%6s|%-6s|%.2s|%s%%\", \"Zoë\", \"a\", \"b\", \"long\", 0.1 + 0.2", "Zoë|     a|b     |lo|0.3%")]
    [InlineData("\"%*d %f %g\", 4, 7, inf, na", "   7 inf na")]
    public void Printf_follows_C(string arguments, string expected) => Assert.Equal(expected, Mdl.Output($"printf {arguments};"));

    [Theory]
    [InlineData("printf «\"%d %d\"», 1;", "The format has more fields")]
    [InlineData("printf «\"%d\"», 1, 2;", "The format has fewer fields")]
    [InlineData("printf «\"50% off%\"»;", "'% o' is not a format.")]
    [InlineData("printf «\"%d\"», \"a\";", "The format wants a number")]
    public void A_format_must_fit_its_arguments(string statement, string message) => Mdl.AssertErrors(statement, message);

    [Fact]
    public void A_mistyped_label_in_a_condition_draws_a_warning() =>
        Mdl.AssertWarnings(
            "set towns / Basel, Ghent /; display sum(t in towns where t <> «\"Gent\"», 1);",
            "'Gent' is not in set towns, so it matches nothing. Did you mean 'Ghent'?"
        );
}
