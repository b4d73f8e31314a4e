using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Docs;

/// <summary>
/// Runs every fenced model in the README and the docs. A block fenced as <c>csv name.csv</c> or <c>mdl name.mdl</c> is a file beside the
/// page's models. An <c>output</c> block after a model is all that <c>modellang run</c> prints for it.
/// </summary>
public class ExampleTests
{
    public static TheoryData<string, int> Examples()
    {
        TheoryData<string, int> examples = [];
        foreach (string page in Pages())
        {
            foreach (var block in Blocks(page).Where(block => block.Language == "mdl" && block.File == ""))
                examples.Add(Path.GetRelativePath(Repository.Root, page), block.Line);
        }
        return examples;
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_runs_and_prints_what_the_page_shows(string page, int line)
    {
        var blocks = Blocks(Repository.PathOf(page));
        using var folder = new ScratchFolder();
        foreach (var file in blocks.Where(block => block.File != ""))
            folder.Write(file.File, file.Text);
        var example = blocks.SkipWhile(block => block.Line != line).Take(2).ToList();
        using var printed = new StringWriter();
        IReadOnlyList<Diagnostic> diagnostics;
        try
        {
            diagnostics = Model.Load(folder.Write("model.mdl", example[0].Text)).Run(new() { Output = printed }).Diagnostics;
        }
        catch (ModelException error)
        {
            diagnostics = error.Diagnostics;
        }

        string shown = printed + string.Concat(diagnostics.Select(diagnostic => diagnostic + "\n"));
        shown = Regex.Replace(shown.Replace(folder.Root + Path.DirectorySeparatorChar, ""), @"(?<=; (HiGHS|CP-SAT|SCIP)), [\d.]+ s", "");
        if (example is [_, { Language: "output" } expected])
            Assert.Equal(WithoutConfirmation(expected.Text), WithoutConfirmation(shown));
        else
            Assert.True(diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error), shown);
    }

    /// <summary>Whether a second solver finishes in time depends on the machine.</summary>
    static string WithoutConfirmation(string text) => Regex.Replace(text, @", confirmed by [\w-]+|, not confirmed|; \d+ not confirmed", "");

    internal static IEnumerable<string> Pages() =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")).Order();

    internal static List<(string Language, string File, string Text, int Line)> Blocks(string page)
    {
        string text = File.ReadAllText(page);
        return
        [
            .. Regex
                .Matches(text, @"^```(\w*) ?(\S*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block =>
                    (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value, text[..block.Index].Count(c => c == '\n') + 1)
                ),
        ];
    }
}
