using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Porting;

/// <summary>Runs a listing both directly and through its printed port, and holds the two to the same result.</summary>
sealed class Listing(Dialect dialect)
{
    public static Listing Ampl { get; } = new(Dialect.Ampl);

    public static Listing Lingo { get; } = new(Dialect.Lingo);

    public string Port(string text) => Model.Parse(text, new() { Dialect = dialect }).ToMdl();

    /// <summary>What the listing prints, without the blank lines that set solves apart.</summary>
    public string Output(string text)
    {
        string output = Mdl.Output(text, dialect);
        Assert.Equal(output, Mdl.Output(Port(text)));
        return output.Replace("\n\n", "\n");
    }

    public void AssertOptimum(double expected, string text)
    {
        var model = Model.Parse(text, new() { Dialect = dialect });
        Assert.Equal(expected, Mdl.Optimum(text, dialect), 6);
        Assert.Equal(expected, Mdl.Optimum(model.ToMdl()), 6);
        Assert.Equal(model.ToLp(), Model.Parse(model.ToMdl()).ToLp());
    }

    /// <summary>The text marks with ‸ where its one error starts.</summary>
    public void AssertError(string marked, string words)
    {
        var error = Assert.Single(Mdl.Diagnostics(marked.Replace("‸", ""), dialect), found => found.Severity == Severity.Error);
        Assert.Contains(words, error.FullMessage, StringComparison.Ordinal);
        string before = marked[..marked.IndexOf('‸')];
        Assert.Equal((before.Count(c => c == '\n') + 1, before.Length - before.LastIndexOf('\n')), (error.Line, error.Column));
    }

    public void AssertWarning(string text, string words)
    {
        var found = Mdl.Diagnostics(text, dialect);
        Assert.DoesNotContain(found, diagnostic => diagnostic.Severity == Severity.Error);
        Assert.Contains(found, diagnostic => diagnostic.FullMessage.Contains(words, StringComparison.Ordinal));
    }

    /// <summary>Any text gets either diagnostics, or a port that reads back.</summary>
    public void AssertSurvives(string text)
    {
        Model model;
        try
        {
            model = Model.Parse(text, new() { Dialect = dialect, Limits = new() { Elements = 100_000 } });
        }
        catch (ModelException refusal)
        {
            Assert.DoesNotContain(refusal.Diagnostics, found => found.Message.Contains("internal", StringComparison.OrdinalIgnoreCase));
            return;
        }
        Model.Parse(model.ToMdl());
    }
}
