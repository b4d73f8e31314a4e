using ModelLang.Data;
using ModelLang.Data.Host;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>A variable, and the sets whose product is its domain. Like all in this file, only a model built in code has it.</summary>
sealed record ListedVariable(VariableSymbol Symbol, KeyTable[] Sets);

/// <summary>Terms packed end to end. Each has a factor, and as its codes the number of its variable and a position in each set.</summary>
sealed class PackedTerms
{
    public FlatList<int> Codes { get; } = new();

    public FlatList<double> Factors { get; } = new();
}

/// <summary>A multiple of terms whose keys are known to lie in their domains.</summary>
sealed class ListedTerms(ListedVariable[] variables, PackedTerms terms, double scale) : Bound(ValueKind.Linear, default)
{
    public ListedVariable[] Variables { get; } = variables;

    public PackedTerms Terms { get; } = terms;

    public double Scale { get; } = scale;

    public override IEnumerable<BoundNode?> Children =>
        Variables.Select(variable => new EntryRead(variable.Symbol, null, [], ValueKind.Linear, default));
}

/// <summary>The row <c>terms + constant relation 0</c>, which takes the next so many packed terms.</summary>
readonly record struct PackedRow(int Terms, Operator Relation, double Constant);

/// <summary>Consecutive rows that are plain comparisons.</summary>
sealed class PackedRows(ListedTerms terms, FlatList<PackedRow> rows) : BoundConstraint(default)
{
    public ListedTerms Terms { get; } = terms;

    public FlatList<PackedRow> Rows { get; } = rows;
}

/// <summary>
/// The whole body of an equation. Each part is one row or <see cref="PackedRows"/>, and each row has a position in each set.
/// </summary>
sealed class ListedRows(KeyTable[] sets, FlatList<int> positions, BoundConstraint[] parts) : BoundConstraint(default)
{
    public KeyTable[] Sets { get; } = sets;

    public FlatList<int> Positions { get; } = positions;

    public BoundConstraint[] Parts { get; } = parts;
}

sealed class ListedTour(string[] nodes, (string Tail, string Head, Bound Chosen)[] arcs) : BoundConstraint(default)
{
    public string[] Nodes { get; } = nodes;

    public (string Tail, string Head, Bound Chosen)[] Arcs { get; } = arcs;
}

/// <summary>Gives a set its members, or a variable its bounds.</summary>
abstract record ListedData() : BoundStatement(Span: default);

sealed record ListedMembers(SetSymbol Symbol, KeyTable Members) : ListedData;

sealed record ListedBounds(ListedVariable Variable, Suffix Suffix, FlatList<int> Positions, FlatList<double> Values) : ListedData;
