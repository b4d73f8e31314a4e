using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Lingo;

/// <summary>An index in scope: a position in LINGO, and a label of <paramref name="Set"/> in the port.</summary>
/// <param name="Name">As written; null if it is implicit.</param>
/// <param name="Label">Its label in the port.</param>
/// <param name="Set">The primitive set that the label is in.</param>
/// <param name="IsLone">Whether it ranges over just that set, so that <c>ord</c> need not name it.</param>
sealed record Position(string? Name, Expression Label, LingoSet Set, bool IsLone);

/// <summary>The loops around an expression, as the port writes them.</summary>
sealed record Frame(ImmutableArray<(LingoSet Set, ImmutableArray<Position> Positions)> Loops)
{
    public static Frame Calc { get; } = new([]);

    public static Frame Model { get; } = Calc with { InModel = true };

    /// <summary>In a constraint or objective a variable is itself. Elsewhere it stands for its level.</summary>
    public bool InModel { get; init; }

    public IEnumerable<Position> Positions => Loops.SelectMany(loop => loop.Positions);

    /// <summary>
    /// For a row or procedure that is translated inside these loops: it cannot see their indices, but their names are taken.
    /// </summary>
    public Frame Hidden =>
        Loops.Aggregate(Calc, (frame, loop) => frame.With(loop.Set, loop.Positions.Select(position => position with { Name = null })));

    public Frame With(LingoSet set, IEnumerable<Position> positions) => this with { Loops = Loops.Add((set, [.. positions])) };

    public Position? Find(Term term) => !Loops.IsEmpty && term is NameTerm { IsBare: true } name ? Find(name.Name.Text) : null;

    public Position? Find(string name) =>
        Positions.LastOrDefault(position => name.Equals(position.Name, StringComparison.OrdinalIgnoreCase));

    public bool Encloses(string port) =>
        Positions.Any(position => port.Equals(Trees.NameOf(position.Label), StringComparison.OrdinalIgnoreCase));
}

/// <summary>Translated loops: their list, and the frame inside them.</summary>
sealed record Looping(IndexList List, Frame Inner)
{
    public IndexList? Domain => List is { Items.IsEmpty: true, Condition: null } ? null : List;

    /// <summary>The labels of the innermost loop.</summary>
    public ImmutableArray<Expression> Key => Inner.Loops is [.., var last] ? [.. last.Positions.Select(position => position.Label)] : [];
}
