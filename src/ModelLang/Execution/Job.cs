using System.Collections.Immutable;
using ModelLang.Binding;
using ModelLang.Files;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>A program with all that the host says about running it.</summary>
sealed record Job(BoundProgram Program, string Name, FileGate Files, Limits Limits)
{
    /// <summary>Data that takes the place of what the program gives a symbol.</summary>
    public ImmutableDictionary<Symbol, DataRows> Supplied { get; init; } = ImmutableDictionary<Symbol, DataRows>.Empty;

    public HostLabelling Labelling { get; init; } = new();

    /// <summary>Null for a model that was built in code, or read from a matrix.</summary>
    public ProgramSyntax? Syntax { get; init; }

    /// <summary>The rows and columns of a model that is an LP or MPS file.</summary>
    public MatrixModel? Matrix { get; init; }

    /// <summary>What reading the program reported.</summary>
    public IReadOnlyList<Diagnostic> Known { get; init; } = [];

    /// <summary>The files that the host named.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    public RunOptions Options { get; init; } = new();

    /// <summary>If set, the run prints and writes nothing, and ends when it has generated this solve's problem, counted from 1.</summary>
    public int? StopAtSolve { get; init; }

    /// <summary>Earlier solves are skipped, in the hope that nothing reads their results.</summary>
    public bool SkipsSolves { get; init; }

    /// <summary>The problem that the run stops at is examined as a solve would examine it.</summary>
    public bool Checks { get; init; }

    public bool Profiles { get; init; }
}
