using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Binding;

/// <summary>A declared name. The binder fills it in, and afterwards it is only read, so runs on many threads can share it.</summary>
abstract class Symbol(Name name, string? description)
{
    public string Name { get; } = name.Text;

    public Span Span { get; } = name.Span;

    public string? Description { get; set; } = description;

    /// <summary>The position in <see cref="BoundProgram.Symbols"/>.</summary>
    public int Id { get; set; }

    /// <summary>Whether anything but its declaration mentions it.</summary>
    public bool IsUsed { get; set; }

    /// <summary>Its declaration draws random numbers entry by entry, as each is read.</summary>
    public bool DrawsWhenRead { get; set; }

    /// <summary>Null until a declaration, data or a use gives the number of indices; never null after binding.</summary>
    public Domain? Domain { get; set; }

    public int Arity => Domain?.Keys.Length ?? 0;

    /// <summary>What the symbol is, for messages: "set", "parameter".</summary>
    public abstract string Kind { get; }

    public virtual bool IsDefined => false;

    /// <summary>The expressions in the declaration on which the symbol's values depend.</summary>
    public virtual IEnumerable<BoundNode?> Formulas => [Domain?.Space];
}

/// <summary>A set, whose <see cref="Symbol.Domain"/> holds its members, or a family of sets, whose domain holds its keys.</summary>
sealed class SetSymbol(Name name, string? description) : Symbol(name, description)
{
    public override string Kind => "set";

    public bool IsSingleton { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>For a family, the set that holds the members of each of its sets; else null.</summary>
    public BoundSet? FamilyWithin { get; set; }

    public bool IsFamily => FamilyWithin is not null;

    public int MemberArity => FamilyWithin?.Arity ?? Arity;

    public BoundSet? Default { get; set; }

    public BoundSet? Definition { get; set; }

    public override bool IsDefined => Definition is not null;

    public override IEnumerable<BoundNode?> Formulas => [Domain?.Space, Default, Definition];

    /// <summary>The set that this one is declared a subset of, if it has one position.</summary>
    public SetSymbol? Parent => !IsFamily && Arity == 1 ? Domain!.SetAt(0) : null;

    public bool IsWithin(SetSymbol other)
    {
        var set = this;
        while (set is not null && set != other)
            set = set.Parent;
        return set is not null;
    }
}

sealed class ParameterSymbol(Name name, string? description, ParameterType type) : Symbol(name, description)
{
    public override string Kind => Domain is { Keys.Length: 0 } ? "scalar" : "parameter";

    public ParameterType Type { get; } = type;

    public ValueKind ValueKind => Type == ParameterType.Symbolic ? ValueKind.Label : ValueKind.Number;

    public bool IsRequired { get; init; }

    public bool HasDefault { get; init; }

    /// <summary>Null also when the default is zero.</summary>
    public Bound? Default { get; set; }

    public Bound? Definition { get; set; }

    /// <summary>Conditions over the domain's keys that each entry must meet, with their wording.</summary>
    public List<(Bound Test, string Text)> Restrictions { get; } = [];

    /// <summary>True if an entry that is not stored is zero.</summary>
    public bool IsSparse => Default is null && !IsRequired && Type != ParameterType.Symbolic;

    public override bool IsDefined => Definition is not null;

    public override IEnumerable<BoundNode?> Formulas => [Domain?.Space, Default, Definition];
}

/// <summary>A variable. One with a definition has no columns; an objective is such a variable with a direction.</summary>
sealed class VariableSymbol(Name name, string? description) : Symbol(name, description)
{
    public override string Kind => IsObjective ? "objective" : "variable";

    public VariableType Type { get; set; }

    public Bound? Lower { get; set; }

    public Bound? Upper { get; set; }

    public Bound? Definition { get; set; }

    public bool IsObjective { get; init; }

    public bool Maximize { get; init; }

    public override bool IsDefined => Definition is not null;

    public override IEnumerable<BoundNode?> Formulas => [Lower, Upper, Definition];
}

sealed class EquationSymbol(Name name, string? description) : Symbol(name, description)
{
    public override string Kind => "equation";

    public EquationBody? Body { get; set; }

    public override IEnumerable<BoundNode?> Formulas => [];
}

/// <summary>A row for each tuple of the space, named by the subscripts.</summary>
sealed record EquationBody(Space Space, Bound[] Subscripts, BoundConstraint Constraint, Span Span);

/// <summary>A list of equations. The program has one more, named <c>solve</c>, whose attributes are those of the last solve.</summary>
sealed class ModelSymbol(Name name, string? description) : Symbol(name, description)
{
    public override string Kind => "model";

    public List<EquationSymbol> Equations { get; } = [];

    public VariableSymbol? Objective { get; set; }
}
