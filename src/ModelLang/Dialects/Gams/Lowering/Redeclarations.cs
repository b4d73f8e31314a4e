using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// Leaves one declaration for each symbol. GAMS lets a later one add a type, a domain or data, and it loads all data before anything
/// runs, so data that comes after a use of its symbol moves up.
/// </summary>
sealed class Redeclarations(Listing listing)
{
    /// <summary>What each written statement becomes. A later statement may still add to an earlier one's list.</summary>
    readonly Dictionary<Statement, List<Statement>> results = new(ReferenceEqualityComparer.Instance);
    readonly Dictionary<string, Symbol> symbols = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The comments that have moved to stand above a declaration.</summary>
    readonly Dictionary<Statement, List<CommentStatement>> comments = new(ReferenceEqualityComparer.Instance);

    int lastExecuted = -1;

    public List<Statement> Merge()
    {
        foreach (var (index, statement) in listing.Statements.Index())
        {
            if (statement is Declaration declaration)
                Add(declaration, TreeWalk.OwnComment(listing.Statements, index));
            else if (statement is not (CommentStatement or AliasDeclaration or EquationDefinition))
                lastExecuted = statement.Span.Start;
        }
        var commented = listing.Statements.SelectMany(statement => comments.TryGetValue(statement, out var moved)
            ? [.. moved.Select((comment, index) => comment with { BlankLineBefore = index == 0 && statement.BlankLineBefore }),
                Unspaced(statement)]
            : new[] { statement });
        return TreeWalk.Replace(commented, statement => results.GetValueOrDefault(statement) ?? [statement]);
    }

    Statement Unspaced(Statement statement)
    {
        var unspaced = statement with { BlankLineBefore = false };
        results[unspaced] = [.. results[statement].Select(each => each with { BlankLineBefore = false })];
        return unspaced;
    }

    /// <summary>A statement that was merged into an earlier declaration takes its comment there.</summary>
    void MoveComment(CommentStatement comment, Symbol symbol)
    {
        comments.TryAdd(symbol.Written, []);
        comments[symbol.Written].Add(comment with { });
        results[comment] = [];
    }

    void Add(Declaration written, CommentStatement? comment)
    {
        var declaration = Listing.Symbol(written) with { SharesKeyword = written.SharesKeyword, Span = written.Span };
        declaration = declaration with { Domain = DomainOf(declaration) };
        var here = results[written] = [];
        if (!symbols.TryGetValue(declaration.Name.Text, out var symbol) || !Continues(symbol.Declaration, declaration))
        {
            here.Add(declaration);
            symbol = new(here, written);
            symbols.TryAdd(declaration.Name.Text, symbol);
            symbol.DataSites.AddRange(Listing.DataOf(declaration) is null ? [] : [here]);
        }
        else if (declaration is ModelDeclaration)
        {
            here.Add(declaration with { Description = declaration.Description ?? symbol.Declaration.Description });
            symbol.Home.Clear();
            symbols[declaration.Name.Text] = new(here, written);
        }
        else
        {
            Amend(symbol, declaration);
            if (Listing.DataOf(declaration) is { } data)
                AddData(symbol, declaration, data, here);
            if (here.Count == 0 && comment is not null && written is not AttributeData)
                MoveComment(comment, symbol);
        }
        if (written is AttributeData attributes)
            (lastExecuted > symbol.Declaration.Span.Start && HasDomainAtHome(symbol) ? symbol.Home : here)
                .AddRange(Assignments(attributes));
    }

    /// <summary>Any other second declaration is a mistake, which the binder reports.</summary>
    static bool Continues(Declaration first, Declaration second) =>
        first.GetType() == second.GetType() && first is not ModelDeclaration { Members.IsEmpty: false }
        && (first.Domain is null || second.Domain is null || first.Domain.Items.Length == second.Domain.Items.Length);

    /// <summary>A set that is its own domain has none.</summary>
    IndexList? DomainOf(Declaration symbol) =>
        symbol.Domain is { Items: [Reference only] } && listing.IsSameSet(only.Name.Text, symbol.Name.Text)
            ? null
            : Listing.Plain(symbol.Domain);

    void Amend(Symbol symbol, Declaration later)
    {
        var first = symbol.Declaration;
        if (later is ParameterDeclaration { Keyword: ParameterKeyword.Scalar } && first is ParameterDeclaration { Domain: null } bare)
            first = bare with { Keyword = ParameterKeyword.Scalar };
        bool domainIsKnown = later.Domain?.Items.All(set => set is not Reference named || IsDeclaredBefore(named.Name.Text, first)) == true;
        first = first with
        {
            Description = later.Description ?? first.Description,
            Domain = first.Domain ?? (domainIsKnown ? later.Domain : null),
        };
        symbol.Home[0] = later is VariableDeclaration { Type: not VariableType.Unstated and var type }
            ? (VariableDeclaration)first with { Type = type }
            : first;
    }

    bool IsDeclaredBefore(string set, Declaration symbol) => listing.Root(set) == set && listing.Find(set)?.Span.Start < symbol.Span.Start;

    void AddData(Symbol symbol, Declaration declaration, ImmutableArray<DataItem> data, List<Statement> here)
    {
        bool hasData = symbol.DataSites.Count > 1 || (symbol.DataSites.Count == 1 && Listing.DataOf(symbol.Declaration) is not []);
        if (hasData && !ExpandedText.IsOn(Switches.Multi | Switches.MultiReplace, declaration.Span))
        {
            listing.Report(GamsMessages.DataGivenTwice(declaration.Name.Span, declaration.Name.Text));
            return;
        }

        // A set's members are gathered at its first data, when they are put in order.
        if (declaration is SetDeclaration && symbol.DataSites.Count > 0)
            return;
        if (ExpandedText.IsOn(Switches.MultiReplace, declaration.Span) && symbol.DataSites.Count > 0)
        {
            symbol.DataSites.ForEach(site => site.RemoveAll(statement => statement is DataStatement));
            symbol.Home[0] = DataGrammar.WithData(symbol.Declaration, []);
        }
        if (data is [DataFile] && symbol.DataSites.Count == 0 && lastExecuted < symbol.Declaration.Span.Start && HasDomainAtHome(symbol))
        {
            symbol.Home[0] = DataGrammar.WithData(symbol.Declaration, data);
            symbol.DataSites.Add(symbol.Home);
            return;
        }

        var last = symbol.DataSites.LastOrDefault();
        var site = last is not null && lastExecuted > symbol.Declaration.Span.Start ? last : here;
        site.Add(new DataStatement(declaration.Name, data, declaration.Span));
        symbol.DataSites.Add(site);
    }

    /// <summary>Whether the sets of a symbol's domain have their members by the time that it is declared.</summary>
    bool HasDomainAtHome(Symbol symbol) => (symbol.Declaration.Domain?.Items ?? []).OfType<Reference>().All(set =>
        symbols.GetValueOrDefault(listing.Root(set.Name.Text)) is { } domain && domain.DataSites.All(site => site == domain.Home));

    IEnumerable<Statement> Assignments(AttributeData attributes)
    {
        if (attributes.Data is [DataFile])
            yield return new DataStatement(attributes.Name, attributes.Data, attributes.Span);
        foreach (var (key, value, _, at) in new SetMembers(listing).Spell(attributes.Data))
        {
            var suffix = new Name(key[^1].Text, at with { Start = key[^1].Offset, Length = key[^1].Text.Length });
            if (suffix.Text.ToLowerInvariant() is not ("l" or "m" or "lo" or "up" or "fx" or "scale" or "prior" or "stage"))
            {
                listing.Report(GamsMessages.NotALevelOrBound(suffix.Span));
                yield break;
            }
            ImmutableArray<Expression> labels =
                [.. key[..^1].Select(label => new TextLiteral(label.Text, at with { Start = label.Offset, Length = label.Text.Length }))];
            yield return new Assignment(new(attributes.Name, suffix, labels, at), null, Number(value ?? 1, at), at);
        }
    }

    sealed record Symbol(List<Statement> Home, Statement Written)
    {
        public Declaration Declaration => (Declaration)Home[0];

        public List<List<Statement>> DataSites { get; } = [];
    }
}
