using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>Joins an equation's declaration to its definition, where the one statement then means the same.</summary>
sealed class EquationMerge(Listing listing)
{
    public List<Statement> Apply(List<Statement> statements)
    {
        Dictionary<string, EquationDeclaration> waiting = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<Statement, Statement> replacements = new(ReferenceEqualityComparer.Instance);
        Dictionary<Statement, CommentStatement?> comments = new(ReferenceEqualityComparer.Instance);
        foreach (var (index, statement) in statements.Index())
        {
            if (statement is EquationDeclaration declared)
            {
                comments[declared] = TreeWalk.OwnComment(statements, index);
                waiting.TryAdd(declared.Name.Text, declared);
            }
            else if (statement is ModelDeclaration)
            {
                // A model takes the equations declared so far.
                waiting.Clear();
            }
            else if (statement is EquationDefinition definition && waiting.Remove(definition.Name.Text, out var declaration)
                && CanJoin(declaration, definition))
            {
                replacements[declaration] = new SkippedStatement(declaration.Span)
                {
                    BlankLineBefore = declaration.BlankLineBefore,
                };
                var above = comments[declaration];
                if (above is not null)
                    replacements[above] = new SkippedStatement(above.Span) { BlankLineBefore = above.BlankLineBefore };
                string[] lines = [.. above?.Lines ?? [], .. definition.TrailingComment is null
                    || declaration.TrailingComment is null ? [] : new[] { declaration.TrailingComment }];
                comments[definition] = lines.Length == 0
                    ? null
                    : new([.. lines], definition.Span) { BlankLineBefore = definition.BlankLineBefore };
                replacements[definition] = new EquationDeclaration(definition.Name with { Text = declaration.Name.Text }, definition.Span)
                {
                    Domain = definition.Over,
                    Description = declaration.Description,
                    Body = definition.Body,
                    BlankLineBefore = definition.BlankLineBefore && lines.Length == 0,
                    TrailingComment = definition.TrailingComment ?? declaration.TrailingComment,
                };
            }
        }
        return TreeWalk.Replace(
            statements.SelectMany(statement => statement is EquationDefinition && comments.GetValueOrDefault(statement) is { } moved
                ? [moved, replacements[statement]]
                : new[] { replacements.GetValueOrDefault(statement, statement) }),
            statement => statement is SkippedStatement ? [] : [statement]);
    }

    /// <summary>The definition's sets become the domain, so where results are read they must be the declared ones.</summary>
    bool CanJoin(EquationDeclaration declaration, EquationDefinition definition)
    {
        var items = definition.Over?.Items ?? [];
        List<string> sets = [.. items.OfType<Reference>().Where(IsStaticSet).Select(set => set.Name.Text)];
        if (sets.Count != items.Length || sets.Distinct(StringComparer.OrdinalIgnoreCase).Count() != sets.Count)
            return false;
        var domain = declaration.Domain?.Items ?? [];
        bool sameSets = domain.Length == sets.Count
            && domain.Zip(sets).All(pair => pair.First is Reference set && listing.IsSameSet(set.Name.Text, pair.Second));
        if (listing.Uses.Suffixed.TryGetValue(declaration.Name.Text, out int firstUse))
            return sameSets && firstUse >= definition.Span.End;
        return sameSets || declaration.Domain is null || domain.Length == sets.Sum(set => listing.DomainOf(set)?.Items.Length ?? 1);
    }

    bool IsStaticSet(Reference set) =>
        set is { Suffix: null, Arguments.IsEmpty: true } && listing.IsSet(set.Name.Text)
            && listing.Find(set.Name.Text) is not SetDeclaration { IsSingleton: true }
        && !listing.Uses.Assigned.Contains(listing.Root(set.Name.Text));
}
