using System.Collections.Immutable;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Lowering;

sealed record Scope(Span Span, ImmutableArray<Expression> Items);

/// <summary>How a listing's statements use its symbols, found in one walk.</summary>
sealed class Uses
{
    public Uses(Listing listing)
    {
        Statement? current = null;
        var walker = new TreeRewriter { OnExpression = expression => Note(expression, current!) };
        foreach (var statement in listing.All)
        {
            walker.RewriteOwn(current = statement);
            NoteScope(statement.Span, statement switch
            {
                Assignment assignment => assignment.Target.Arguments,
                EquationDefinition { Over: { } over } => over.Items,
                LoopStatement loop => loop.Over.Items,
                _ => [],
            });
            if (statement is Assignment { Target: var target })
            {
                Note(target, statement);
                Assigned.Add(listing.Root(target.Name.Text));
            }
            else if (statement is AttributeData attributes)
            {
                NoteChange(attributes.Name, listing);
            }
            else if (statement is LoopStatement loop)
            {
                Looped.UnionWith(loop.Over.Items.OfType<Reference>().Select(set => listing.Root(set.Name.Text)));
            }
            else if (statement is ClearStatement or Projection or GdxLoad)
            {
                new TreeRewriter { OnName = name => NoteChange(name, listing) }.RewriteOwn(statement);
            }
        }
    }

    /// <summary>Symbols that are given values as the listing runs.</summary>
    public HashSet<string> Assigned { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Symbols that are read or assigned with a suffix, and the offset at which that first happens.</summary>
    public Dictionary<string, int> Suffixed { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Sets that a <c>loop</c> runs over.</summary>
    public HashSet<string> Looped { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Variables whose priority is ever made infinite, which relaxes them.</summary>
    public HashSet<string> Relaxed { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The labels that stand in quotes as subscripts.</summary>
    public List<TextLiteral> Labels { get; } = [];

    /// <summary>Each sum, loop, assignment and definition, with the items that control sets inside it.</summary>
    public List<Scope> Scopes { get; } = [];

    public bool DrawsAtRandom { get; private set; }

    void NoteScope(Span span, ImmutableArray<Expression> items)
    {
        if (!items.IsEmpty)
            Scopes.Add(new(span, items));
    }

    Name NoteChange(Name name, Listing listing)
    {
        Assigned.Add(listing.Root(name.Text));
        Suffixed.TryAdd(name.Text, name.Span.Start);
        return name;
    }

    Expression Note(Expression expression, Statement statement)
    {
        if (expression is NumberLiteral { Value: double.PositiveInfinity }
            && statement is Assignment { Target: { Suffix: { } suffix } target }
            && suffix.Text.Equals("prior", StringComparison.OrdinalIgnoreCase))
        {
            Relaxed.Add(target.Name.Text);
        }
        if (expression is Reduction reduction)
            NoteScope(reduction.Span, reduction.Over.Items);
        if (expression is not Reference reference)
            return expression;
        if (reference.Suffix is not null)
            Suffixed.TryAdd(reference.Name.Text, reference.Span.Start);
        DrawsAtRandom |= reference.Name.Text.ToLowerInvariant() is "uniform" or "uniformint" or "normal";
        foreach (var argument in reference.Arguments)
        {
            if (argument is TextLiteral label)
                Labels.Add(label);
        }
        return expression;
    }
}
