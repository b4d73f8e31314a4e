using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Warnings about things that are declared and then forgotten.</summary>
static class UsageMessages
{
    public static Diagnostic EquationNotSolved(Span at, string name, bool isDefined) =>
        Warning(
            280,
            at,
            $"Equation {name} is in no model that is solved.",
            isDefined
                ? "Define it before the solve and list it in the model, or remove it."
                : $"It has no definition: write '{name}.. body;', or remove it."
        );

    public static Diagnostic UnusedSymbol(Span at, string name, string kind) =>
        Warning(281, at, $"The {kind} {name} is never used.", "Use it or remove it.");

    public static Diagnostic NeverGivenData(Span at, string name, bool isSet) =>
        Warning(
            282,
            at,
            isSet ? $"Set {name} is never given members, so it is empty." : $"Parameter {name} is never given data, so it is zero.",
            isSet ? "Give it members, or write '/ /' if that is meant." : "Give it data, or write 'default 0' if that is meant."
        );
}
