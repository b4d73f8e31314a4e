using System.Globalization;
using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects;

/// <summary>Small listings and workbooks as people write them. Each model opens with comments that say what to expect of it.</summary>
public class CaseTests
{
    static readonly string Folder = Repository.PathOf("tests/ModelLang.Tests/Dialects/Cases");

    static IEnumerable<string> Files =>
        Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Folder, path)).Order();

    public static TheoryData<string> Models => [.. Files.Where(name =>
        Path.GetExtension(name) is ".mdl" or ".gms" or ".mod" or ".lng" && Path.GetDirectoryName(name) != "project")];

    [Theory, MemberData(nameof(Models))]
    public void A_case_and_its_port_do_what_it_expects(string name)
    {
        using var copy = new Project();
        foreach (string file in Files)
            copy.With(file, File.ReadAllBytes(Path.Combine(Folder, file)));
        var model = copy.Load(name);
        var run = model.Run();
        Assert.Equal(run.Objective, copy.With(name + ".mdl", model.ToMdl()).Load(name + ".mdl").Run().Objective);

        var expectations = Regex.Matches(copy.Read(name), @"expect: (\w+) (.*?)(?: -- .*|;)?$", RegexOptions.Multiline);
        Assert.NotEmpty(expectations);
        foreach (Match expectation in expectations)
            AssertHolds(expectation.Groups[1].Value, expectation.Groups[2].Value, run, copy);
    }

    [Fact]
    public void An_include_is_also_looked_for_in_the_working_folder() =>
        Assert.Contains("= 7", Tool.Run(Folder, "run", "project/include-from-working-folder.gms").Output, StringComparison.Ordinal);

    static void AssertHolds(string kind, string value, RunResult run, Project copy)
    {
        switch (kind)
        {
            case "objective":
                Assert.Equal(SolveStatus.Optimal, run.Status);
                Assert.Equal(double.Parse(value, CultureInfo.InvariantCulture), run.Objective.Value, 4);
                break;
            case "file":
                Assert.True(File.Exists(copy.PathOf(value)));
                break;
            default:
                string said = kind == "prints" ? run.Output : string.Join('\n', run.Diagnostics.Select(found => found.FullMessage));
                Assert.Contains(value, said, StringComparison.OrdinalIgnoreCase);
                break;
        }
    }
}
