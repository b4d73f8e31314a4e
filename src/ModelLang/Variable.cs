using ModelLang.Building;
using ModelLang.Data;

namespace ModelLang;

/// <summary>The type of a variable that is built in code.</summary>
public enum VariableKind
{
    /// <summary>Any value.</summary>
    Free,

    /// <summary>Zero or more.</summary>
    Positive,

    /// <summary>0 or 1.</summary>
    Binary,

    /// <summary>A whole number, from 0 unless it has another lower bound.</summary>
    Whole,
}

/// <summary>A variable with one entry for each member of a set. For a single one, see <see cref="Linear.Variable"/>.</summary>
/// <typeparam name="TKey">The type of the set's members.</typeparam>
public sealed class Variable<TKey>
{
    readonly NamedVariable declared;

    /// <summary>A variable over a set. A bound that is given replaces that of the kind.</summary>
    /// <exception cref="ArgumentException">The name is not a word.</exception>
    public Variable(string name, IndexSet<TKey> keys, VariableKind kind, Func<TKey, double>? lower = null, Func<TKey, double>? upper = null)
    {
        Keys = keys;
        var positions = new FlatList<int>();
        var (lowers, uppers) = (
            lower is null ? null : new KeyedBounds(positions, new()),
            upper is null ? null : new KeyedBounds(positions, new())
        );
        foreach (var key in (lower ?? upper) is null ? Enumerable.Empty<TKey>() : keys)
        {
            keys.Place(key, positions.Extend(keys.Factors.Length));
            lowers?.Values.Add(lower!(key));
            uppers?.Values.Add(upper!(key));
        }
        declared = new NamedVariable(name, keys.Factors, kind) { Lower = lowers, Upper = uppers };
    }

    /// <summary>The name in results and exports.</summary>
    public string Name => declared.Name;

    /// <summary>The set that it ranges over.</summary>
    public IndexSet<TKey> Keys { get; }

    /// <summary>One entry, as an expression.</summary>
    /// <exception cref="KeyNotFoundException">The key is not in the set.</exception>
    public Linear this[TKey key] =>
        Keys.PositionsOf(key) is { } positions
            ? new Linear(new Entry(declared, positions))
            : throw new KeyNotFoundException($"{key} is not in the set of variable {Name}.");
}
