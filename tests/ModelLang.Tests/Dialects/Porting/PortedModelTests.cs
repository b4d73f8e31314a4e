using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects.Porting;

/// <summary>
/// The ports in <c>models/ported</c> are the snapshots: after a wanted change, write them again with <c>modellang port</c>.
/// </summary>
public class PortedModelTests
{
    [Theory]
    [InlineData("bakery.gms", "bakery-gams.mdl")]
    [InlineData("bakery.mod", "bakery-ampl.mdl")]
    [InlineData("bakery.lng", "bakery-lingo.mdl")]
    public void A_listing_and_its_port_give_the_one_optimum(string listing, string port)
    {
        var (original, ported) = (Model.Load(PathOf(listing)), Model.Load(PathOf(port)));

        Assert.Equal(File.ReadAllText(PathOf(port)), original.ToMdl());
        Assert.Equal(Matrix(original), Matrix(ported));
        Assert.Equal(520, original.Run().Objective.Value, 6);
        Assert.Equal(520, ported.Run().Objective.Value, 6);
    }

    /// <summary>The LP file without its first line, which names the model after its file.</summary>
    static string Matrix(Model model) => model.ToLp().Split('\n', 2)[1];

    static string PathOf(string name) => Repository.PathOf($"models/ported/{name}");
}
