using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Gams;

public class GamsPortTests
{
    [Fact]
    public Task A_port_keeps_names_comments_and_structure() => VerifyXunit.Verifier.Verify(Listings.Port(Listings.Bakery) + "\n", "mdl");

    [Theory]
    [InlineData("e(i)$(ord(i) > 1).. x(i) =g= 1;", "equation e(i)$(ord(i) > 1) \"text\".. x(i) >= 1;")]
    [InlineData("e(i+1).. x(i) =g= 1;", "equation e(i) \"text\";\ne(i + 1).. x(i) >= 1;")]
    [InlineData("model m / all /; e(i).. x(i) =g= 1;", "equation e(i) \"text\";\nmodel m / all /;\ne(i).. x(i) >= 1;")]
    [InlineData("e(s).. x(s) =g= 1; display e.m;", "equation e(i) \"text\";\ne(s).. x(s) >= 1;\ndisplay e.m;")]
    public void An_equation_becomes_one_statement_only_where_that_means_the_same(string rest, string port) =>
        Assert.EndsWith("variable x(i);\n" + port,
            Listings.Port("set i / a, b /, s(i) / a /; variable x(i); equation e(i) text;\n" + rest));

    [Fact]
    public void Damaged_listings_give_diagnostics_or_a_port_that_parses()
    {
        const string Script = """
            $macro twice(x) 2*(x)
            $ifThen not set n
            $eval n 2 + 1
            $endIf
            set i / i1*i%n% /, k(i, i) / (i1, i2):(i2, i3) /, u; alias (*, all); acronym red;
            parameter q(u<) / a red /, c(i); option c < k;
            $onMulti
            variable x(i) / i1.lo 1 /; parameter q / b [1/2] /;
            table t(i, i)
            $onDelim
            ,i1
            i2,4
            $offDelim
            ;
            files f, g / 'g.csv' /; g.pc = 5;
            loop(k(i, 'i2'), if(i.first, put f else put g); put @5 i.tl:>4, twice(c(i)):8:2 /);
            """;
        Mutations.Check([Listings.Bakery, Script], 600, text =>
        {
            var context = new ModelLang.Dialects.ParseContext();
            var program = ModelLang.Dialects.FrontEnd.Parse([new("model", text)], Dialect.Gams, context);
            ModelLang.Binding.ProgramBinder.Bind(program, context.Diagnostics, default);
            if (!context.Diagnostics.HasErrors)
                Trees.Parse(ModelLang.Syntax.MdlPrinter.Print(program));
        });
    }
}
