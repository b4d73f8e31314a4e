using ModelLang.Tests.Support;

namespace ModelLang.Tests.Problems;

/// <summary>Seeds for a property test: a quick few, or as many as the environment variable MODELLANG_FUZZ asks for.</summary>
static class Seeds
{
    public static IEnumerable<int> UpTo(int usual) => Enumerable.Range(1, Math.Max(usual, Mutations.Rounds(usual)));
}
