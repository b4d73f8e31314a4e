using ModelLang.Syntax;

namespace ModelLang.Dialects.Ampl;

/// <summary>An index in scope.</summary>
/// <param name="Name">As written; null if the listing gave it none.</param>
/// <param name="Value">What stands for it in the port: usually a name, but any expression can be substituted.</param>
sealed record Dummy(string? Name, Expression Value)
{
    /// <summary>The set that it ranges over, if it ranges over one alone.</summary>
    public PortedSet? Set { get; init; }

    /// <summary>The symbols that its values come from, or null if it is sure to take words.</summary>
    public HashSet<Symbol>? Sources { get; init; } = [];

    /// <summary>Whether its value was put in from outside, and so does not range over <see cref="Set"/> in the port.</summary>
    public bool Substituted { get; init; }

    /// <summary>Set when it has the name of its own set: what to learn if that set turns out to be needed as a value too.</summary>
    public object? Lesson { get; init; }
}

sealed record PortedSet(Expression Expression, int Dimension, bool IsCircular = false);

/// <summary>A translated indexing: its list, the scope inside it, and the indices that it adds, in order.</summary>
sealed record Indexing(IndexList List, Scope Inner, IReadOnlyList<Expression> Positions);

/// <summary>Where an expression stands.</summary>
sealed record Scope(IReadOnlyList<Dummy> Dummies)
{
    public static Scope Top { get; } = new([]);

    public static Scope Model { get; } = Top with { InModel = true };

    /// <summary>In a constraint or objective a variable is itself. Elsewhere it stands for its level.</summary>
    public bool InModel { get; init; }

    /// <summary>Quoted text here is only printed or joined, so it is not a label.</summary>
    public bool AsText { get; init; }

    /// <summary>What <c>to_come</c> and <c>net_in</c> stand for.</summary>
    public Expression? ToCome { get; init; }

    public Scope Plain => AsText ? this with { AsText = false } : this;

    /// <summary>
    /// For a declaration's terms that are translated inside a command: its indices are out of sight, but their names are taken.
    /// </summary>
    public Scope Hidden => new([.. Dummies.Select(dummy => dummy with { Name = null })]);

    public Scope With(Dummy dummy) => this with { Dummies = [.. Dummies, dummy] };

    public Dummy? Find(string name)
    {
        int place = Dummies.Count - 1;
        while (place >= 0 && Dummies[place].Name != name)
            place--;
        return place < 0 ? null : Dummies[place];
    }

    public Dummy? FindPort(string port) =>
        Dummies.LastOrDefault(dummy => string.Equals(Porting.Trees.NameOf(dummy.Value), port, StringComparison.OrdinalIgnoreCase));

    public bool Encloses(string port) => FindPort(port) is not null;
}
