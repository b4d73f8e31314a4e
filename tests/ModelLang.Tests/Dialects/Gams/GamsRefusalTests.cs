using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Gams;

public class GamsRefusalTests
{
    const string Start = "set i / a /; variable z; equation e; e.. z =l= 1; model m / e /; parameter p(i) / a 1 /; "
        + "z.lo = p('a'); solve m using lp maximizing z;\n";

    [Theory]
    [InlineData("$onEmbeddedCode Python:", "embedded code")]
    [InlineData("embeddedCode Python:\nprint('a');\nendEmbeddedCode", "embedded code")]
    [InlineData("$libInclude rank p", "library of the GAMS system")]
    [InlineData("solve m using mcp;", "MCP is a complementarity or equilibrium kind of model")]
    [InlineData("model c / e.z /;", "complementarity")]
    [InlineData("equation f; f.. z = 4;", "Expected =e=, =l=, =g= or =n=")]
    [InlineData("p(i) = randBinomial(3, 0.5);", "cannot be reproduced")]
    [InlineData("p(i) = ord(i.tl, 1);", "character codes")]
    [InlineData("option intVarUp = 1;", "Give the bounds with .up")]
    [InlineData("parameter p / a 2 /;", "$onMulti")]
    [InlineData("put 'x';", "No file has been chosen")]
    [InlineData("variable x(i) / a.low 1 /;", "End each key with")]
    [InlineData("set j / 1*%n% /;", "--set n=value")]
    [InlineData("$abort no data", "The listing stops itself: no data")]
    [InlineData("$onText", "End it with $offText")]
    [InlineData("$ifThen a == a", "End it with $endIf")]
    [InlineData("$endIf", "has no $ifThen")]
    [InlineData("$inclde x", "Did you mean 'include'?")]
    [InlineData("$eval k z", "Cannot work out 'z'")]
    public void What_cannot_be_done_is_refused_by_name_at_its_line(string line, string words)
    {
        var error = Assert.Single(Mdl.Diagnostics(Start + line, Dialect.Gams), diagnostic => diagnostic.Severity == Severity.Error);
        Assert.Contains(words, error.FullMessage);
        Assert.Equal(2, error.Line);
    }

    [Theory]
    [InlineData("$call touch made", "never starts a program")]
    [InlineData("execute 'touch made';", "never starts a program")]
    [InlineData("file f; put_utility f 'shell' / 'touch made';", "never starts a program")]
    [InlineData("m.cutoff = 3;", "is ignored")]
    [InlineData("p(i) = m.iterUsd;", "reads as 0")]
    public void What_is_skipped_draws_a_warning(string line, string words)
    {
        var warning = Assert.Single(Mdl.Diagnostics(Start + line, Dialect.Gams));
        Assert.Equal((Severity.Warning, 2), (warning.Severity, warning.Line));
        Assert.Contains(words, warning.Message);
        Assert.False(File.Exists("made"));
    }

    [Fact]
    public void A_file_that_a_skipped_program_would_make_is_not_read() =>
        Assert.Contains(Mdl.Diagnostics("$call make-data > old.inc\n$include old.inc", Dialect.Gams), error => error.Code == "ML0622");

    [Fact]
    public void Options_for_the_listing_and_the_solvers_are_ignored_in_silence() => Assert.Empty(Mdl.Diagnostics(
        Start + "option lp = convert, limRow = 0 limCol = 0\n solPrint = off, p:2:0:1, eject;"
            + "m.holdFixed = 1;\n$offListing\n$echo x > cplex.opt", Dialect.Gams));

    [Fact]
    public void A_put_file_outside_the_working_directory_is_an_error() =>
        Assert.Contains(Mdl.Diagnostics("file f / '../escaped.txt' /; put f 'x';", Dialect.Gams),
            error => error.Severity == Severity.Error);
}
