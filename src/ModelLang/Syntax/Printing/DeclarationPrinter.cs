using System.Collections.Immutable;
using static ModelLang.Syntax.Printing.ExpressionPrinter;

namespace ModelLang.Syntax.Printing;

/// <summary>The pieces of a declaration, apart from its data.</summary>
static class DeclarationPrinter
{
    const int WidestAlignedHead = 32;

    public static string Keyword(Declaration declaration) => declaration switch
    {
        SetDeclaration set => (set.IsSingleton ? "singleton " : "") + (set.Data is [DataFile { IsGrid: true }] ? "set table" : "set"),
        ParameterDeclaration parameter => Adjective(parameter.Type, ParameterType.Number) + Noun(parameter),
        VariableDeclaration { Type: VariableType.SemiContinuous } => "semicont variable",
        VariableDeclaration { Type: VariableType.SemiInteger } => "semiint variable",
        VariableDeclaration variable => Adjective(variable.Type, VariableType.Unstated) + "variable",
        EquationDeclaration => "equation",
        ObjectiveDeclaration objective => objective.Maximize ? "maximize" : "minimize",
        _ => "model",
    };

    public static ImmutableArray<DataItem>? DataOf(Declaration declaration) =>
        (declaration as SetDeclaration)?.Data ?? (declaration as ParameterDeclaration)?.Data;

    /// <summary>A table has to end its statement.</summary>
    public static bool IsGrid(Declaration declaration) =>
        DataOf(declaration) is [DataTable, ..] || Keyword(declaration).EndsWith("table", StringComparison.Ordinal);

    public static bool CanShareKeyword(Declaration first, Declaration second) => !IsGrid(first) && Keyword(first) == Keyword(second);

    /// <summary>Whether it holds no more than a name, a domain and bounds, or is a scalar with its value.</summary>
    public static bool IsBrief(Declaration declaration) =>
        declaration is { Description: null } and not (EquationDeclaration { Body: not null } or ObjectiveDeclaration)
        && DataOf(declaration) is null or [DataRows { Arity: 0 }];

    /// <summary>The width to pad heads to, so that what follows them lines up.</summary>
    public static int HeadWidth(IEnumerable<Declaration> declarations) =>
        declarations.Select(declaration => Head(declaration).Width).Where(width => width <= WidestAlignedHead).DefaultIfEmpty().Max();

    /// <summary>Appends everything from the name up to the data.</summary>
    public static Phrase AddTo(Phrase phrase, Declaration declaration, int headWidth = 0)
    {
        var head = Head(declaration);
        phrase.Add(head);
        if (declaration.Description is not null || DataOf(declaration) is [DataRows { Count: <= 8 }])
            phrase.Add(new string(' ', Math.Max(0, headWidth - head.Width)));
        if (declaration.Description is { } description)
            phrase.Add(" " + Escapes.Quote(description));
        return declaration switch
        {
            SetDeclaration set =>
                phrase.Then(Clause("within", set.Within)).Then(Missing(set.Default, set.IsRequired)).Then(Definition(set.Definition)),
            ParameterDeclaration parameter => phrase.Then(Bounds(parameter.Restrictions.Select(Restriction)))
                .Then(Missing(parameter.Default, parameter.IsRequired)).Then(Definition(parameter.Definition)),
            VariableDeclaration variable => phrase
                .Then(Bounds([Clause(">=", variable.Lower, Precedence.Sum), Clause("<=", variable.Upper, Precedence.Sum)]))
                .Then(Definition(variable.Definition)),
            EquationDeclaration { Body: { } body } => phrase.Add("..").Then(Of(body)),
            ObjectiveDeclaration objective => phrase.Add("..").Then(Of(objective.Body)),
            ModelDeclaration model => phrase.Then(Members(model.Members)),
            _ => phrase,
        };
    }

    static Phrase Head(Declaration declaration) =>
        new Phrase(declaration.Name.Text).Add(Subscripts(declaration.Domain?.Items ?? [], declaration.Domain?.Condition));

    static string Noun(ParameterDeclaration parameter) =>
        (parameter.Data is [DataFile file] ? file.IsGrid : parameter.Keyword == ParameterKeyword.Table) ? "table"
        : parameter is { Keyword: ParameterKeyword.Scalar } ? "scalar"
        : "parameter";

    static string Adjective<T>(T type, T plain) where T : Enum => type.Equals(plain) ? "" : type.ToString().ToLowerInvariant() + " ";

    static Phrase? Clause(string word, Expression? value, Precedence needed = Precedence.Union) =>
        value is null ? null : new Phrase(word + " ").Add(Of(value, needed));

    static Phrase? Definition(Expression? value) => Clause("=", value, Precedence.In);

    static Phrase? Missing(Expression? value, bool required) => Clause("default", value) ?? (required ? new Phrase("required") : null);

    static Phrase? Restriction(Restriction restriction) => restriction.Operator switch
    {
        Operator.Within => Clause("in", restriction.Value),
        Operator.Equal => Clause("==", restriction.Value),
        _ => Clause(MdlWords.Spelling(restriction.Operator), restriction.Value),
    };

    static Phrase? Bounds(IEnumerable<Phrase?> bounds) => Phrase.List(bounds.OfType<Phrase>()) is { Width: > 0 } list ? list : null;

    static Phrase Members(ImmutableArray<ModelMember> members)
    {
        var list = new Phrase("/");
        for (int index = 0; index < members.Length; index++)
            list.Add(index > 0 && !members[index].Removed ? "," : "").Then((members[index].Removed ? "- " : "") + members[index].Name.Text);
        return list.Add(" /");
    }
}
