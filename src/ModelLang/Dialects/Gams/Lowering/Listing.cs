using System.Collections.Immutable;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>A listing as it was parsed, and what GAMS knows of its symbols before anything runs.</summary>
sealed class Listing
{
    readonly Dictionary<string, List<Declaration>> declarations = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, string> aliases = new(StringComparer.OrdinalIgnoreCase);
    readonly HashSet<string> called = new(StringComparer.OrdinalIgnoreCase);

    public Listing(List<Statement> statements, ParseContext context)
    {
        (Statements, Context, All) = (statements, context, TreeWalk.Statements(statements));
        foreach (var statement in statements)
        {
            if (statement is Declaration declaration && !declarations.TryAdd(declaration.Name.Text, [Symbol(declaration)]))
                declarations[declaration.Name.Text].Add(Symbol(declaration));
            if (statement is not AliasDeclaration alias)
                continue;
            string root = Root(alias.Names.FirstOrDefault(name => name.Text == "*" || Declares(name.Text), alias.Names[0]).Text);
            foreach (var name in alias.Names.Where(name => !Declares(name.Text) && name.Text != root))
                aliases[name.Text] = root;
        }
    }

    public List<Statement> Statements { get; }

    /// <summary>The statements, with those inside them.</summary>
    public List<Statement> All { get; }

    public ParseContext Context { get; }

    public Uses Uses => field ??= new(this);

    public static Declaration Symbol(Declaration declaration) => (declaration as AttributeData)?.Symbol ?? declaration;

    public static ImmutableArray<DataItem>? DataOf(Statement statement) => statement switch
    {
        SetDeclaration set => set.Data,
        ParameterDeclaration parameter => parameter.Data,
        AttributeData attributes => attributes.Data,
        DataStatement more => more.Data,
        _ => null,
    };

    public bool Declares(string name) => declarations.ContainsKey(name) || aliases.ContainsKey(name);

    /// <summary>The set that an alias stands for, which is <c>*</c> for the universe. Any other name stands for itself.</summary>
    public string Root(string name) => aliases.GetValueOrDefault(name, name);

    public bool IsSameSet(string a, string b) => Root(a).Equals(Root(b), StringComparison.OrdinalIgnoreCase);

    public List<Declaration> DeclarationsOf(string name) => declarations.GetValueOrDefault(Root(name)) ?? [];

    public Declaration? Find(string name) => DeclarationsOf(name) is [var first, ..] ? first : null;

    public bool IsSet(string name) => Find(name) is SetDeclaration || Root(name) == "*";

    /// <summary>As written. A set that the data defines is no <see cref="Reference"/> in it, since it limits no labels.</summary>
    public IndexList? DomainOf(string name) => DeclarationsOf(name).Find(declaration => declaration.Domain is not null)?.Domain;

    /// <summary>A domain in which a set that the data defines, written <c>i&lt;</c>, stands like any other.</summary>
    public static IndexList? Plain(IndexList? domain)
    {
        if (domain is null || !domain.Items.Any(set => set is ImplicitSet))
            return domain;
        var sets = domain.Items.Select(set => set is ImplicitSet implied ? Trees.Refer(implied.Set.Text, set.Span) : set);
        return domain with { Items = [.. sets] };
    }

    /// <summary>The number of a symbol's indices, which a declaration may leave to its data, its definition or an assignment.</summary>
    public int DimensionOf(string name) => DomainOf(name)?.Items.Length ?? All.Select(statement => statement switch
    {
        Assignment { Target: var target } when IsSameSet(target.Name.Text, name) => target.Arguments.Sum(WidthOf),
        EquationDefinition definition when IsSameSet(definition.Name.Text, name) => definition.Over?.Items.Sum(WidthOf) ?? 0,
        Declaration symbol when IsSameSet(symbol.Name.Text, name) && DataOf(symbol) is [_, ..] data =>
            new SetMembers(this).Spell(data, symbol).FirstOrDefault()?.Key.Length,
        _ => null,
    }).FirstOrDefault(count => count is not null) ?? (IsSet(name) ? 1 : 0);

    int WidthOf(Expression subscript) => subscript is not Reference set ? 1
        : set.Arguments.IsEmpty ? DomainOf(set.Name.Text)?.Items.Length ?? 1
        : set.Arguments.Sum(WidthOf);

    public void Report(Diagnostic diagnostic) => Context.Diagnostics.Add(diagnostic);

    /// <summary>A call of one of <c>.mdl</c>'s functions, which no symbol must then hide.</summary>
    public Reference Call(string function, Span at, params ImmutableArray<Expression> arguments)
    {
        called.Add(function);
        return new(new(function, at), null, arguments, at);
    }

    /// <summary>New names for the symbols that <c>.mdl</c> reserves, or that hide a function which the port calls.</summary>
    public Dictionary<string, string> Renames() => declarations.Keys.Concat(aliases.Keys)
        .Where(name => called.Contains(name) || MdlWords.IsReserved(name))
        .ToDictionary(name => name, name => MdlWords.FreshName(name, Declares), StringComparer.OrdinalIgnoreCase);
}
