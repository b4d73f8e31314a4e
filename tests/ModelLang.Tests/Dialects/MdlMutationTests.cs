using ModelLang.Dialects;
using ModelLang.Tests.Support;
using ModelLang.Tests.Syntax;

namespace ModelLang.Tests.Dialects;

public class MdlMutationTests
{
    [Fact]
    public void Damaged_text_gives_errors_with_places_or_a_tree_that_prints_back() =>
        Mutations.Check([Samples.Declarations, Samples.Script], 600, text =>
    {
        var context = new ParseContext();
        var program = FrontEnd.Parse([new("model", text)], Dialect.Mdl, context);
        Assert.All(context.Diagnostics.Items, error => Assert.True(error.Line > 0));
        if (!context.Diagnostics.HasErrors)
            Trees.AssertRoundTrip(program);
    });
}
