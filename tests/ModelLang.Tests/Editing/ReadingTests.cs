using ModelLang.Binding;
using ModelLang.Dialects;

namespace ModelLang.Tests.Editing;

/// <summary>What the front end and the binder do for an editor's sake.</summary>
public class ReadingTests
{
    [Fact]
    public void Binding_can_be_cancelled()
    {
        var program = FrontEnd.Parse([new("m.mdl", "scalar a = 1;")], Dialect.Mdl, new());
        Assert.Throws<OperationCanceledException>(() => ProgramBinder.Bind(program, new(), new(canceled: true)));
    }
}
