using ModelLang.Tests.Support;

namespace ModelLang.Tests.Docs;

/// <summary><c>Transport.g.cs</c> is what <c>modellang bindings</c> writes, so compiling these tests compiles its C#.</summary>
public class BindingsExample
{
    static readonly string TransportFile = Repository.PathOf("models/examples/transport.mdl");

    [Fact]
    public void The_generated_file_is_current() =>
        Assert.True(
            new ModelBindings(
                Model.Load(TransportFile),
                Repository.PathOf("tests/ModelLang.Tests/Docs/Transport.g.cs"),
                GetType().Namespace
            ).IsSaved()
        );

    [Fact]
    public void Records_go_in_and_results_come_back_by_key()
    {
        string path = TransportFile;
        (string Town, int Cases)[] orders = [("Basel", 300), ("Graz", 150)];

        var run = Transport
            .Load(path)
            .WithMarkets(orders, order => new(order.Town), demand: order => order.Cases)
            .WithCost(orders.Select(order => ((Transport.Plants.Lyon, new Transport.Markets(order.Town)), 4.0)))
            .Run();
        double cases = run.Ship[(Transport.Plants.Porto, Transport.Markets.Basel)].Level;

        Assert.Equal(300, cases);
        Assert.Equal([Transport.Markets.Basel, new("Graz")], run.Served.Select(row => row.Key));
    }

    [Fact]
    public void Check_fails_when_the_face_has_changed_and_not_when_a_number_has()
    {
        using var folder = new ScratchFolder();
        int Bind(string text, params string[] flags) =>
            Tool.Run(folder.Root, ["bindings", folder.Write("m.mdl", text), "-o", "M.fs", .. flags]).Code;

        Assert.Equal(1, Bind("scalar a = 1;", "--check"));
        Assert.Equal(0, Bind("scalar a = 1;"));
        folder.Write("M.fs", File.ReadAllText(folder.PathOf("M.fs")).ReplaceLineEndings("\r\n"));
        Assert.Equal(0, Bind("scalar a = 2;", "--check"));
        Assert.Equal(1, Bind("scalar b = 1;", "--check"));
    }

    [Fact]
    public void A_file_that_someone_wrote_is_not_replaced()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("Program.cs", "return 0;");
        Assert.Contains("ML1004", Assert.Throws<ModelException>(new ModelBindings(Model.Load(TransportFile), path).Save).Message);
        Assert.Equal("return 0;", File.ReadAllText(path));
    }
}
