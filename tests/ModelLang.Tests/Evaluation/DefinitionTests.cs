using ModelLang.Tests.Support;

namespace ModelLang.Tests.Evaluation;

public class DefinitionTests
{
    [Fact]
    public void A_definition_stays_true() =>
        Assert.Equal(
            "6 15",
            Mdl.Output(
                """
                scalar n / 3 /;
                set s = 1..n;
                parameter p(k in s) = k;
                scalar total = sum(s, p(s));
                printf "%d ", total;
                n = 5;
                printf "%d", total;
                """
            )
        );

    [Fact]
    public void A_declared_bound_stays_true_until_it_is_overridden() =>
        Assert.Equal(
            "2 4 1 ",
            Mdl.Output(
                """
                scalar most / 2 /;
                variable x <= most;
                maximize high.. x;
                loop(round in 1..3, x.up$(round = 3) = 1; solve; printf "%g ", x.l; most = 2 * most);
                """
            )
        );

    [Fact]
    public void A_default_follows_what_it_reads() =>
        Assert.Equal(19, Mdl.Value("sum(s, p(s))", "scalar k / 1 /; set s = 1..3; parameter p(i in s) default (k * i) / 2 -1 /; k = 5;"));

    [Theory]
    [InlineData("ifThen(k <= 2, 1, f(k - 1) + f(k - 2))", "f(30)", 832040)]
    [InlineData("1 + f(k + 1)$(k < 1000)", "f(1)", 1000)]
    public void A_definition_may_read_its_own_other_entries(string definition, string entry, double expected) =>
        Assert.Equal(expected, Mdl.Value(entry, $"parameter f(k in 1..1000) = {definition};"));

    [Fact]
    public void A_circular_definition_is_an_error() => Mdl.AssertErrors("parameter «f»(k in 1..3) = f(1 + mod(k, 3));", "f(");

    [Fact]
    public void A_definition_that_nothing_reads_is_still_checked() => Mdl.AssertErrors("scalar a / 0 /, b = 1 / «a»;", "Division by zero.");

    [Fact]
    public void A_required_entry_must_be_given() =>
        Mdl.AssertErrors(
            "set s / a, b /; parameter p(s) required / a 0 /; display sum(s, «p(s)»);",
            "p(b) has no value, and one is required. Here s = b."
        );

    [Theory]
    [InlineData("parameter «p»(s) >= 0, < 5 / a 0, b 5 /;", "p(b) is 5, but must be less than 5.")]
    [InlineData("integer parameter «p»(s) / a 1.5 /;", "p(a) is 1.5, but must be a whole number.")]
    [InlineData("symbolic parameter «p»(s) in s / a \"c\" /;", "p(a) is 'c', but must be in s.")]
    public void Restrictions_are_checked(string declaration, string message) => Mdl.AssertErrors($"set s / a, b /; {declaration}", message);

    [Fact]
    public void A_domain_may_have_a_condition() =>
        Mdl.AssertErrors(
            "set s = 1..3; parameter p(i in s, j in s where i < j) / 1.2 7, «2».1 3 /;",
            "There is no p(2,1): the condition in its declaration"
        );

    [Fact]
    public void Random_definitions_draw_in_written_order() =>
        Assert.Equal("0.843 0.172", Mdl.Output("scalar a = uniform(0, 1), b = uniform(0, 1); printf \"%.3f %.3f\", b, a;"));
}
