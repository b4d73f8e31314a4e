using System.Collections.Immutable;
using ModelLang.Text;

namespace ModelLang.Syntax;

/// <summary>A whole program, from any dialect, with the meaning of <c>.mdl</c>.</summary>
sealed record ProgramSyntax(ImmutableArray<Statement> Statements);

/// <summary>A statement, with the layout that a port keeps.</summary>
abstract record Statement(Span Span)
{
    public bool BlankLineBefore { get; init; }

    /// <summary>A comment on the statement's own line, without its marker.</summary>
    public string? TrailingComment { get; init; }
}

/// <summary>Whole lines of comment, without their markers.</summary>
sealed record CommentStatement(ImmutableArray<string> Lines, Span Span) : Statement(Span);

/// <summary>A statement with a syntax error, already reported. Names that it may have declared draw no further errors.</summary>
sealed record BadStatement(ImmutableArray<string> Names, Span Span) : Statement(Span)
{
    /// <summary>A broken list of data may hold any number of words.</summary>
    public const int MostNames = 1000;

    /// <summary>As much as could be read, with a <see cref="MissingExpression"/> for each operand that it lacks. It is never run.</summary>
    public ImmutableArray<Statement> Kept { get; init; } = [];

    /// <summary>The words that follow what was kept.</summary>
    public ImmutableArray<Name> Unread { get; init; } = [];
}

/// <summary><c>include "path";</c> with the statements that the front end read from that file.</summary>
sealed record IncludeStatement(string Path, ImmutableArray<Statement> Body, Span Span) : Statement(Span);

/// <summary>
/// <c>p(i, j in s)$condition = value;</c> or <c>p(i, j in s where condition) = value;</c>. It is parallel: the right side sees old
/// values. A set's bare name takes a whole set, as does a member of a family of sets. With <see cref="Each"/> it is written
/// <c>each(i in s) p(f(i)) = value;</c>.
/// </summary>
sealed record Assignment(Reference Target, Expression? Condition, Expression Value, Span Span) : Statement(Span)
{
    public IndexList? Each { get; init; }
}

/// <summary>
/// <c>data p / a 1 /;</c>, <c>data p from "f.csv";</c> or <c>data table p ...;</c>: adds entries to a declared symbol, replacing those with
/// the same key.
/// </summary>
sealed record DataStatement(Name Symbol, ImmutableArray<DataItem> Data, Span Span) : Statement(Span);

/// <summary><c>clear p, s, x;</c> forgets data, assignments and results.</summary>
sealed record ClearStatement(ImmutableArray<Name> Symbols, Span Span) : Statement(Span)
{
    /// <summary><c>clear x.lo;</c> forgets only that part of one variable or equation.</summary>
    public Name? Suffix { get; init; }
}

/// <summary>
/// <c>solve [model] [using lp|mip|rmip] [minimizing|maximizing objective];</c>. The objective is a named objective or a variable,
/// with subscripts if it is indexed. <c>rmip</c> sets <see cref="Relaxed"/>; <c>lp</c> and <c>mip</c> change nothing.
/// </summary>
sealed record SolveStatement(Name? Model, bool Relaxed, bool Maximize, Reference? Objective, Span Span) : Statement(Span)
{
    public ImmutableArray<LaterGoal> Later { get; init; } = [];
}

/// <summary><c>[within tolerance[%]] then minimizing objective</c>. The tolerance is what the objective before may give up.</summary>
sealed record LaterGoal(Expression? Tolerance, bool IsPercent, bool Maximize, Reference Objective);

/// <summary>
/// <c>option name = value;</c>: <c>solver</c> (highs, cpsat), <c>timeLimit</c>, <c>gap</c>, <c>absoluteGap</c>, <c>threads</c>,
/// <c>seed</c>, <c>decimals</c>, or a solver's own as <c>option highs.presolve = "off";</c>.
/// </summary>
sealed record OptionStatement(Name? Solver, Name Name, Expression Value, Span Span) : Statement(Span);

/// <summary><c>display "text", p, x.l, expression;</c> or <c>each(i in s) display a(i), 2 * b(i);</c>.</summary>
sealed record DisplayStatement(ImmutableArray<Expression> Items, Span Span) : Statement(Span)
{
    public IndexList? Each { get; init; }
}

/// <summary><c>printf format, arguments [to "file"];</c>. A run's first write to a file replaces it, and later ones append.</summary>
sealed record PrintfStatement(Expression Format, ImmutableArray<Expression> Arguments, Expression? File, Span Span) : Statement(Span)
{
    /// <summary><c>to "file" append</c>: even the run's first write keeps what the file holds.</summary>
    public bool Append { get; init; }

    /// <summary><c>to "file" anew</c>: the file is emptied first, even of what this run wrote.</summary>
    public bool Anew { get; init; }
}

/// <summary><c>abort$condition "text", items;</c> displays the items and ends the run with an error.</summary>
sealed record AbortStatement(Expression? Condition, ImmutableArray<Expression> Items, Span Span) : Statement(Span);

/// <summary><c>assert condition ["text"];</c> or <c>each(i in s) assert condition;</c>: an error that gives the index values.</summary>
sealed record AssertStatement(Expression Condition, string? Text, Span Span) : Statement(Span)
{
    public IndexList? Each { get; init; }
}

/// <summary><c>stop;</c> ends the run without an error.</summary>
sealed record StopStatement(Span Span) : Statement(Span);

/// <summary><c>loop(indices, statements);</c></summary>
sealed record LoopStatement(IndexList Over, ImmutableArray<Statement> Body, Span Span) : Statement(Span);

/// <summary><c>if(a, statements elseif b, statements else statements);</c></summary>
sealed record IfStatement(ImmutableArray<Branch> Branches, ImmutableArray<Statement> Otherwise, Span Span) : Statement(Span);

sealed record Branch(Expression Condition, ImmutableArray<Statement> Body);

/// <summary><c>while(condition, statements);</c></summary>
sealed record WhileStatement(Expression Condition, ImmutableArray<Statement> Body, Span Span) : Statement(Span);

/// <summary><c>repeat statements until condition;</c></summary>
sealed record RepeatStatement(ImmutableArray<Statement> Body, Expression Until, Span Span) : Statement(Span);

/// <summary>
/// <c>for(counter = first to|downto last [by step], statements);</c> where the counter is a scalar and the step is positive.
/// </summary>
sealed record ForStatement(Reference Counter, Expression First, Expression Last, Expression? Step, bool Down,
    ImmutableArray<Statement> Body, Span Span)
    : Statement(Span);

/// <summary><c>break$condition [levels];</c></summary>
sealed record BreakStatement(Expression? Condition, int Levels, Span Span) : Statement(Span);

/// <summary><c>continue$condition;</c></summary>
sealed record ContinueStatement(Expression? Condition, Span Span) : Statement(Span);
