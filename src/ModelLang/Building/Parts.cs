using ModelLang.Execution;
using ModelLang.Syntax;

namespace ModelLang.Building;

/// <summary>Something that code has named. Two are the same only if they are one object.</summary>
abstract class Named
{
    protected Named(string name) =>
        Name =
            name is [var first, ..] && char.IsLetter(first) && name.All(c => char.IsLetterOrDigit(c) || c == '_')
                ? name
                : throw new ArgumentException(
                    $"'{name}' is not a name: it must be a letter followed by letters, digits and underscores.",
                    nameof(name)
                );

    public string Name { get; }
}

sealed class NamedSet(string name, int arity, string[][] members) : Named(name)
{
    public int Arity { get; } = arity;

    public string[][] Members { get; } = members;

    public static NamedSet Of<T>(string name, T[] members)
    {
        string[][] labels = Array.ConvertAll(members, member => HostData.Labels(member));
        return new(name, labels is [var first, ..] ? first.Length : ArityOf(typeof(T)), labels);
    }

    static int ArityOf(Type type) =>
        typeof(System.Runtime.CompilerServices.ITuple).IsAssignableFrom(type) ? type.GetGenericArguments().Sum(ArityOf) : 1;
}

sealed class NamedVariable(string name, NamedSet[] domain, VariableKind kind) : Named(name)
{
    public NamedSet[] Domain { get; } = domain;

    public VariableKind Kind { get; } = kind;

    public (string[] Key, double Value)[] Lower { get; init; } = [];

    public (string[] Key, double Value)[] Upper { get; init; } = [];
}

sealed class NamedEquation(string name, NamedSet[] domain, (string[] Key, Rule Rule)[] rows) : Named(name)
{
    public NamedSet[] Domain { get; } = domain;

    public (string[] Key, Rule Rule)[] Rows { get; } = rows;
}

sealed class NamedObjective(string name, Node value, bool maximize) : Named(name)
{
    public Node Value { get; } = value;

    public bool Maximize { get; } = maximize;
}

/// <summary>What is behind a <see cref="Constraint"/>.</summary>
abstract record Rule;

sealed record Compared(Node Left, Operator Relation, Node Right) : Rule;

sealed record Enclosed(double Lower, Node Value, double Upper) : Rule;

sealed record Implied(Compared Premise, Rule Consequence) : Rule;

sealed record Cycle(string[] Nodes, (string Tail, string Head, Node Chosen)[] Arcs) : Rule;
