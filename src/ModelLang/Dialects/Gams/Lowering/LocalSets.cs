using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary><c>sum(i.local, p(i))</c> runs over a set that is already under control. Each such use gets an alias of its own.</summary>
sealed class LocalSets(Listing listing)
{
    readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    readonly List<Statement> aliases = [];

    public List<Statement> Apply()
    {
        var rewriter =
            new TreeRewriter { OnExpression = expression => expression is Reduction sum ? Renamer(sum.Over)?.Of(sum) ?? sum : expression };
        return TreeWalk.Replace(listing.Statements, statement =>
        {
            aliases.Clear();
            var rewritten = InLoops(rewriter.Rewrite(statement));
            return aliases.Count == 0 ? [statement] : [.. aliases, rewritten with { BlankLineBefore = false, TrailingComment = null }];
        });
    }

    static bool IsLocal(Reference reference) => reference.Suffix?.Text.Equals("local", StringComparison.OrdinalIgnoreCase) == true;

    static IEnumerable<Reference> LocalsIn(Expression item) =>
        item is Reference set ? set.Arguments.SelectMany(LocalsIn).Concat(IsLocal(set) ? [set] : []) : [];

    Statement InLoops(Statement statement)
    {
        statement = TreeWalk.WithBodies(statement, body => [.. body.Select(InLoops)]);
        return statement is LoopStatement loop ? Renamer(loop.Over)?.Rewrite(loop) ?? loop : statement;
    }

    TreeRewriter? Renamer(IndexList over)
    {
        Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var set in over.Items.SelectMany(LocalsIn).Where(set => listing.IsSet(set.Name.Text)))
        {
            string alias = MdlWords.FreshName(set.Name.Text, name => listing.Declares(name) || taken.Contains(name));
            taken.Add(names[set.Name.Text] = alias);
            aliases.Add(new AliasDeclaration([set.Name, set.Name with { Text = alias }], set.Span));
        }

        return names.Count == 0 ? null : new TreeRewriter
        {
            OnName = name => names.TryGetValue(name.Text, out string? alias) ? name with { Text = alias } : name,
            OnExpression = expression => expression is Reference set && IsLocal(set) ? set with { Suffix = null } : expression,
        };
    }
}
