using System.Runtime.CompilerServices;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Dialects.Porting;

/// <summary>Counts how deep a recursion has gone, and ends it with an error before the stack would.</summary>
sealed class Nesting(int limit)
{
    const int AlwaysSafe = 8;
    int depth;

    public Level Enter(Span at, int levels = 1)
    {
        if (depth + levels > limit || (depth > AlwaysSafe && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
            throw new DiagnosticException(PortingMessages.TooDeep(at, limit));
        depth += levels;
        return new(this, levels);
    }

    public readonly struct Level(Nesting nesting, int levels) : IDisposable
    {
        public void Dispose() => nesting.depth -= levels;
    }
}
