using ModelLang.Syntax;

namespace ModelLang.Binding;

readonly record struct ListedTerm(VariableSymbol Variable, string[] Key, double Factor);

/// <summary>
/// Terms whose labels are known and lie in their domains. Like all nodes in this file, only a model built in code has it.
/// </summary>
sealed class ListedTerms(ListedTerm[] terms) : Bound(ValueKind.Linear, default)
{
    public ListedTerm[] Terms { get; } = terms;

    public override IEnumerable<BoundNode?> Children =>
        Terms.Select(term => term.Variable).Distinct().Select(variable => new EntryRead(variable, null, [], ValueKind.Linear, default));
}

/// <summary>The whole body of an equation, row by row.</summary>
sealed class ListedRows((string[] Key, BoundConstraint Constraint)[] rows) : BoundConstraint(default)
{
    public (string[] Key, BoundConstraint Constraint)[] Rows { get; } = rows;
}

sealed class ListedTour(string[] nodes, (string Tail, string Head, Bound Chosen)[] arcs) : BoundConstraint(default)
{
    public string[] Nodes { get; } = nodes;

    public (string Tail, string Head, Bound Chosen)[] Arcs { get; } = arcs;
}

sealed record AssignListed(VariableSymbol Symbol, Suffix Suffix, (string[] Key, double Value)[] Entries) : BoundStatement(Span: default);
