using System.Text.RegularExpressions;

namespace ModelLang.Tests.Support;

/// <summary>Runs models from strings.</summary>
static class Mdl
{
    public static RunResult Run(string text, Dialect dialect = Dialect.Mdl, RunOptions options = null) =>
        Model.Parse(text, new() { Dialect = dialect }).Run(options);

    /// <summary>What the model prints, without the last line break.</summary>
    public static string Output(string text, Dialect dialect = Dialect.Mdl) => Run(text, dialect).Output.TrimEnd('\n');

    /// <summary>The value of an expression after some statements.</summary>
    public static double Value(string expression, string before = "") =>
        Run($"{before}\nscalar theValue;\ntheValue = {expression};").Parameter("theValue")[[]].Value;

    public static double Optimum(string text, Dialect dialect = Dialect.Mdl, RunOptions options = null)
    {
        var run = Run(text, dialect, options);
        Assert.Equal(SolveStatus.Optimal, run.Status);
        return run.Objective.Value;
    }

    /// <summary>Errors and warnings, whether or not the run fails.</summary>
    public static IReadOnlyList<Diagnostic> Diagnostics(string text, Dialect dialect = Dialect.Mdl, Limits limits = null)
    {
        try
        {
            return Model.Parse(text, new() { Dialect = dialect, Limits = limits ?? new() }).Run().Diagnostics;
        }
        catch (ModelException error)
        {
            return error.Diagnostics;
        }
    }

    /// <summary>The text marks the place of each expected error as «this». Each message must begin with the expected words.</summary>
    public static void AssertErrors(string marked, params string[] messages) => AssertMarked(marked, Severity.Error, messages);

    public static void AssertWarnings(string marked, params string[] messages) => AssertMarked(marked, Severity.Warning, messages);

    static void AssertMarked(string marked, Severity severity, string[] messages)
    {
        string text = marked.Replace("«", "").Replace("»", "");
        var all = Diagnostics(text);
        var found = all.Where(diagnostic => diagnostic.Severity == severity || diagnostic.Severity == Severity.Error).ToList();
        Assert.True(found.Count == messages.Length, $"Expected {messages.Length}, but got:\n{string.Join('\n', all)}");
        Assert.All(found.Zip(messages), pair => Assert.StartsWith(pair.Second, pair.First.FullMessage, StringComparison.Ordinal));
        var places = Regex.Matches(marked, "«(.*?)»").Select((mark, earlier) =>
        {
            string before = text[..(mark.Index - 2 * earlier)];
            return (before.Count(c => c == '\n') + 1, before.Length - before.LastIndexOf('\n'), mark.Groups[1].Length);
        });
        Assert.Equal(places, found.Select(diagnostic => (diagnostic.Line, diagnostic.Column, diagnostic.Length)));
    }
}
