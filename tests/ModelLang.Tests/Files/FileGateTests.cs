using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Tests.Support;
using ModelLang.Text;

namespace ModelLang.Tests.Files;

public sealed class FileGateTests : IDisposable
{
    readonly ScratchFolder folder = new();
    readonly Span inModel;
    readonly FileGate confined;

    public FileGateTests()
    {
        inModel = new(new(folder.Write("project/plan.mdl", "from"), "from"), 0, 4);
        confined = new(folder.PathOf("project"));
        folder.Write("project/Data/Demand.csv", "inside");
        folder.Write("project-old/other.csv", "outside");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Data/Demand.csv")]
    [InlineData(@".\Data\Demand.csv")]
    [InlineData(@"data\DEMAND.CSV")]
    [InlineData("../project/data/demand.csv")]
    public void Paths_start_at_the_naming_file_and_may_be_spelled_as_on_Windows(string written)
    {
        Assert.Equal("inside", File.ReadAllText(new FileGate().Resolve(written, inModel)));
        Assert.Equal("inside", File.ReadAllText(confined.Resolve(written, inModel)));
    }

    [Fact]
    public void A_missing_file_gets_a_suggestion()
    {
        Assert.Null(new FileGate().TryResolve("Data/Demands.csv", inModel));
        Assert.Equal("There is no file 'Data/Demands.csv'. Did you mean 'Demand.csv'?",
            Failure(() => new FileGate().Resolve("Data/Demands.csv", inModel)));
        Assert.Contains("is a folder", Failure(() => new FileGate().Resolve("Data", inModel)));
    }

    [Fact]
    public void A_model_given_as_text_reads_from_the_confining_folder() =>
        Assert.Equal("inside", File.ReadAllText(confined.Resolve("Data/Demand.csv", new(new("model.mdl", "from"), 0, 4))));

    [Theory]
    [InlineData("../project-old/other.csv")]
    [InlineData(@"..\project-old\missing.csv")]
    public void Confinement_refuses_a_path_outside_whether_or_not_it_exists(string written)
    {
        Assert.Contains("is confined", Failure(() => confined.TryResolve(written, inModel)));
        Assert.Contains("is confined", Failure(() => confined.ResolveOutput(written, inModel)));
    }

    [SkippableFact]
    public void Confinement_follows_symbolic_links()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        Directory.CreateSymbolicLink(folder.PathOf("project/away"), "../project-old");
        File.CreateSymbolicLink(folder.PathOf("project/new.csv"), "away/../new.csv");
        File.CreateSymbolicLink(folder.PathOf("project/near.csv"), "Data/Demand.csv");
        File.CreateSymbolicLink(folder.PathOf("project/loop.csv"), "loop.csv");

        Assert.Contains("is confined", Failure(() => confined.Resolve("AWAY/other.csv", inModel)));
        Assert.Contains("is confined", Failure(() => confined.ResolveOutput("new.csv", inModel)));
        Assert.Contains("form a loop", Failure(() => confined.Resolve("loop.csv", inModel)));
        Assert.Equal("inside", File.ReadAllText(confined.Resolve("near.csv", inModel)));
    }

    [Fact]
    public void A_host_can_forbid_files()
    {
        Assert.Contains("may not use files", Failure(() => new FileGate(forbidden: true).TryResolve("Data/Demand.csv", inModel)));
        Assert.Contains("may not use files", Failure(() => new FileGate(forbidden: true).ResolveOutput("out.txt", inModel)));
    }

    [Fact]
    public void Outputs_stay_under_the_working_directory()
    {
        Assert.Equal(Path.GetFullPath("out/plan.txt"), new FileGate().ResolveOutput(@"out\plan.txt", inModel));
        Assert.Equal(Path.GetFullPath(folder.PathOf("project/plan.txt")), confined.ResolveOutput("plan.txt", inModel));
        Assert.Contains("only under the working directory", Failure(() => new FileGate().ResolveOutput("../plan.txt", inModel)));
    }

    static string Failure(Func<string> resolve) => Assert.Throws<DiagnosticException>(resolve).Diagnostic.FullMessage;
}
