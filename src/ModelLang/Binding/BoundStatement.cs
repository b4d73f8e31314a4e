using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>A program whose names are resolved. Statements that drew an error are left out.</summary>
sealed record BoundProgram(IReadOnlyList<Symbol> Symbols, BoundStatement[] Statements, ModelSymbol LastSolve)
{
    /// <summary>Warnings that hold unless the run supplies the symbol's data.</summary>
    public IReadOnlyDictionary<Symbol, Diagnostic> WithoutData { get; init; } = new Dictionary<Symbol, Diagnostic>();

    /// <summary>The symbols whose declaration or data drew an error.</summary>
    public IReadOnlySet<Symbol> Broken { get; init; } = new HashSet<Symbol>();

    /// <summary>The parameters that <c>option layout</c> names, to place the nodes of a report's networks.</summary>
    public IReadOnlyList<ParameterSymbol> Layout { get; init; } = [];

    public bool ReadsMarginals { get; init; }

    /// <summary>
    /// Some declaration draws random numbers when it is read or computed again. Then even a display moves the sequence on, so an export
    /// has to do all that a run does.
    /// </summary>
    public bool DrawsOnDemand { get; init; }

    /// <summary>The symbol that a host names. If there is none, the caller's exception is thrown with the nearest name.</summary>
    public T Find<T>(string name, string kind, Func<string, Exception> missing)
        where T : Symbol
    {
        var candidates = Symbols.OfType<T>();
        if (candidates.FirstOrDefault(symbol => symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
            return found;
        string? hint = Message.DidYouMean(name, candidates.Select(symbol => symbol.Name));
        throw missing($"The model has no {kind} '{name}'. {hint}".TrimEnd());
    }
}

abstract record BoundStatement(Span Span)
{
    public virtual IEnumerable<BoundStatement> Nested => [];
}

/// <summary>
/// Data for a symbol, with the sets that <c>#name</c> refers to. A set or parameter's declaration is one, even with no data.
/// </summary>
sealed record Load(
    Symbol Symbol,
    ImmutableArray<DataItem>? Data,
    IReadOnlyDictionary<KeySet, SetSymbol> Sets,
    bool IsDeclaration,
    Span Span
) : BoundStatement(Span)
{
    /// <summary>The path of its file, if that is worked out as the program runs.</summary>
    public Bound? Path { get; init; }
}

/// <summary>Gives a value to entries of a parameter, to memberships of a set, or to what a suffix names.</summary>
sealed record Assign(Symbol Symbol, Suffix? Suffix, Space Space, Bound[] Subscripts, Bound Value, Span Span) : BoundStatement(Span);

sealed record AssignSet(SetSymbol Symbol, Space Space, Bound[] Keys, BoundSet Value, Span Span) : BoundStatement(Span);

sealed record AssignModel(ModelSymbol Model, ModelAttribute Attribute, Bound Value, Span Span) : BoundStatement(Span);

sealed record Clear(Symbol[] Symbols, Span Span) : BoundStatement(Span)
{
    public Suffix? Suffix { get; init; }
}

sealed record Solve(ModelSymbol? Model, EquationSymbol[] Equations, EntryRead? Objective, bool Maximize, bool Relaxed, Span Span)
    : BoundStatement(Span)
{
    /// <summary>How many of the program's symbols are declared before it.</summary>
    public int Declared { get; init; }

    /// <summary>The objectives after the first, in order.</summary>
    public Goal[] Later { get; init; } = [];
}

/// <summary>An objective to pursue once the one before is at its best, or no further from it than the tolerance.</summary>
sealed record Goal(Bound? Tolerance, bool IsPercent, EntryRead Objective, bool Maximize);

enum OptionName
{
    Solver,
    TimeLimit,
    Gap,
    AbsoluteGap,
    Threads,
    Seed,
    Decimals,
    SolveOpt,
    Routing,
}

sealed record SetOption(OptionName Option, Bound Value, Span Span) : BoundStatement(Span);

sealed record SetSolverOption(Solver Solver, Name Name, Bound Value, Span Span) : BoundStatement(Span);

/// <summary>With <see cref="Each"/>, the items are the columns of one table.</summary>
sealed record Display(DisplayItem[] Items, Space? Each, Span Span) : BoundStatement(Span);

abstract record DisplayItem(string Title);

/// <summary>A whole symbol. A variable or equation with no suffix shows all its results.</summary>
sealed record ShowSymbol(string Title, Symbol Symbol, Suffix? Suffix, Span Span) : DisplayItem(Title);

sealed record ShowValue(string Title, Bound Value) : DisplayItem(Title);

sealed record ShowSet(string Title, BoundSet Set) : DisplayItem(Title);

sealed record Print(Bound Text, Bound? File, bool Append, Span Span) : BoundStatement(Span)
{
    public bool Anew { get; init; }
}

sealed record Abort(string Reason, Display Shown, Span Span) : BoundStatement(Span);

sealed record Require(Space Space, Bound Condition, string Text, Span Span) : BoundStatement(Span);

enum JumpKind
{
    Break,
    Continue,
    Stop,
}

sealed record Jump(JumpKind Kind, int Levels, Span Span) : BoundStatement(Span);

/// <summary>Runs the body of the first condition that holds; a body beyond the last condition is the <c>else</c>.</summary>
sealed record Branches(Bound[] Conditions, BoundStatement[][] Bodies, Span Span) : BoundStatement(Span)
{
    public override IEnumerable<BoundStatement> Nested => Bodies.SelectMany(body => body);
}

abstract record Repetition(BoundStatement[] Body, Span Span) : BoundStatement(Span)
{
    /// <summary>The loop asks whether a solve found a solution, so one that finds none is no surprise.</summary>
    public bool TestsOutcome { get; init; }

    public override IEnumerable<BoundStatement> Nested => Body;
}

sealed record Loop(Space Space, BoundStatement[] Body, Span Span) : Repetition(Body, Span);

/// <summary><c>while</c>, or with <see cref="TestsAfter"/> a <c>repeat</c> whose condition is negated.</summary>
sealed record While(Bound Condition, bool TestsAfter, BoundStatement[] Body, Span Span) : Repetition(Body, Span);

sealed record Count(ParameterSymbol Counter, Bound First, Bound Last, Bound Step, bool Down, BoundStatement[] Body, Span Span)
    : Repetition(Body, Span);
