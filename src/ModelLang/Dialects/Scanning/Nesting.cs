using System.Runtime.CompilerServices;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Dialects.Scanning;

/// <summary>Counts how deep a recursion has gone, and ends it with an error before the stack would.</summary>
/// <param name="limit">The most levels.</param>
/// <param name="refusal">Makes the error from its place and the depth reached, for a dialect with words of its own for it.</param>
sealed class Nesting(int limit, Func<Span, int, DiagnosticException>? refusal = null)
{
    const int AlwaysSafe = 8;
    int depth;

    public Level Enter(Span at, int levels = 1)
    {
        if (depth + levels > limit || (depth > AlwaysSafe && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
            throw refusal?.Invoke(at, depth + levels - 1) ?? new(PortingMessages.TooDeep(at, limit));
        depth += levels;
        return new(this, levels);
    }

    public readonly struct Level(Nesting? nesting, int levels) : IDisposable
    {
        public void Dispose() => nesting?.depth -= levels;
    }
}
