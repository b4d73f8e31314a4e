using System.Collections.Immutable;
using ModelLang.Text;

namespace ModelLang.Syntax;

/// <summary>Declares one symbol. <c>set a, b;</c> is two declarations, the second with <see cref="SharesKeyword"/>.</summary>
abstract record Declaration(Name Name, Span Span) : Statement(Span)
{
    /// <summary>Null when none is written: the first data, definition or use then gives the number of indices.</summary>
    public IndexList? Domain { get; init; }

    public string? Description { get; init; }

    public bool SharesKeyword { get; init; }
}

/// <summary>
/// <c>[singleton] set name(domain) "description" [within set] [default set] [required] [= set | data];</c>.
/// A domain alone makes a subset, as in GAMS. A domain with <c>within</c> makes a family, with one set for each key:
/// <c>set near(i in nodes) within nodes</c> is read as <c>near(i)</c>, and its data lists each key followed by a member.
/// <c>within * cross *</c> only gives the number of positions.
/// </summary>
sealed record SetDeclaration(Name Name, Span Span) : Declaration(Name, Span)
{
    public bool IsSingleton { get; init; }

    public Expression? Within { get; init; }

    public Expression? Default { get; init; }

    /// <summary>Reading the set before it is given members is an error.</summary>
    public bool IsRequired { get; init; }

    public Expression? Definition { get; init; }

    /// <summary>Null when there is none; <c>/ /</c> is empty.</summary>
    public ImmutableArray<DataItem>? Data { get; init; }
}

/// <summary><c>alias (i, j, k);</c>, where exactly one name, in any place, is already a set.</summary>
sealed record AliasDeclaration(ImmutableArray<Name> Names, Span Span) : Statement(Span);

enum ParameterKeyword { Scalar, Parameter, Table }

/// <summary>What a parameter holds: <c>integer parameter</c>, <c>binary parameter</c>, or labels in a <c>symbolic parameter</c>.</summary>
enum ParameterType { Number, Integer, Binary, Symbolic }

/// <summary>
/// <c>[type] parameter name(domain) "description" [&gt;= 0, &lt; 9, in set] [default value | required] [= definition | data];</c>.
/// A definition may read the parameter's own other entries. Restrictions are checked before each solve.
/// </summary>
sealed record ParameterDeclaration(ParameterKeyword Keyword, Name Name, Span Span) : Declaration(Name, Span)
{
    public ParameterType Type { get; init; }

    public ImmutableArray<Restriction> Restrictions { get; init; } = [];

    public Expression? Default { get; init; }

    public bool IsRequired { get; init; }

    public Expression? Definition { get; init; }

    /// <summary>Null when there is none; <c>/ /</c> is empty.</summary>
    public ImmutableArray<DataItem>? Data { get; init; }
}

/// <summary>A comparison that each entry must pass. <see cref="Operator.Within"/> stands for <c>in set</c>.</summary>
sealed record Restriction(Operator Operator, Expression Value);

/// <summary><see cref="Unstated"/> is free unless another declaration of the same name gives a type.</summary>
enum VariableType { Unstated, Free, Positive, Negative, Binary, Integer, SemiContinuous, SemiInteger, Sos1, Sos2 }

/// <summary>
/// <c>[type] variable name(domain) "description" [&gt;= lower] [, &lt;= upper] [= definition];</c>. A declared bound replaces the type's,
/// except that a binary stays within 0 and 1. A defined variable has no column: its linear definition stands in for it.
/// Declaring a variable again gives it a type.
/// </summary>
sealed record VariableDeclaration(VariableType Type, Name Name, Span Span) : Declaration(Name, Span)
{
    public Expression? Lower { get; init; }

    public Expression? Upper { get; init; }

    public Expression? Definition { get; init; }
}

/// <summary>
/// <c>equation name(domain) "description";</c>, or with a body <c>equation name(indices)$condition "description".. body;</c>.
/// </summary>
sealed record EquationDeclaration(Name Name, Span Span) : Declaration(Name, Span)
{
    public Expression? Body { get; init; }
}

/// <summary>
/// <c>name(indices)$condition.. body;</c> for an equation declared earlier. With no indices the list may hold only a condition.
/// </summary>
sealed record EquationDefinition(Name Name, IndexList? Over, Expression Body, Span Span) : Statement(Span);

/// <summary><c>minimize name(indices) "description".. body;</c> or <c>maximize</c>.</summary>
sealed record ObjectiveDeclaration(bool Maximize, Name Name, Expression Body, Span Span) : Declaration(Name, Span);

/// <summary>
/// <c>model name "description" / all - a, b, otherModel /;</c>. <c>all</c> is every equation declared so far. An objective may be listed.
/// </summary>
sealed record ModelDeclaration(Name Name, ImmutableArray<ModelMember> Members, Span Span) : Declaration(Name, Span);

sealed record ModelMember(Name Name, bool Removed);
