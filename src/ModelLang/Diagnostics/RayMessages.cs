using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

static class RayMessages
{
    public static Diagnostic NoRay(Span at, string name) =>
        Error(583, at, $"The last solve of {name} gave no ray.",
            "A ray needs a linear problem with no integers and no logic, and bounds that can hold on their own.");
}
