using ModelLang.Binding;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.LanguageServer;

enum MentionKind { Symbol, Index, Label, BuiltIn }

/// <summary>
/// A place where a name or a label stands, in a file of the user's. An index also has the sum or statement that binds it.
/// </summary>
sealed record Mention(MentionKind Kind, string Name, Span At, bool Declares = false, object? Binder = null)
{
    public bool IsSameAs(Mention other) =>
        Kind == other.Kind && ReferenceEquals(Binder, other.Binder) && Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Finds what each name in a tree refers to. It needs no binding, and so also serves statements that have errors.</summary>
sealed class MentionFinder(Func<string, Symbol?> find)
{
    readonly List<Mention> found = [];
    readonly HashSet<string> declared = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, (object Binder, Span At)> indices = new(StringComparer.OrdinalIgnoreCase);

    public static List<Mention> In(IEnumerable<Statement> statements, Func<string, Symbol?> find)
    {
        var finder = new MentionFinder(find);
        foreach (var statement in statements)
            finder.Visit(statement);
        return finder.found;
    }

    /// <summary>The bare names in an item of an index list: <c>i</c> and <c>j</c> in <c>(i, j) in arcs</c> or <c>arcs(i, j)</c>.</summary>
    static IEnumerable<Name> NamesIn(Expression item) => item switch
    {
        Reference { Arguments.IsEmpty: true, Suffix: null } bare => [bare.Name],
        Reference named => named.Arguments.SelectMany(NamesIn),
        Membership membership => NamesIn(membership.Element),
        TupleExpression tuple => tuple.Parts.SelectMany(NamesIn),
        _ => [],
    };

    void Visit(object node)
    {
        var children = SyntaxTree.Children(node).ToList();
        var items = children.OfType<IndexList>().SelectMany(list => list.Items).Concat((node as Assignment)?.Target.Arguments ?? []);
        var bound = items.SelectMany(NamesIn)
            .Where(name => !declared.Contains(name.Text) && indices.TryAdd(name.Text, (node, name.Span))).ToList();
        switch (node)
        {
            case Name name:
                AddName(name);
                break;
            case Reference reference:
                AddName(reference.Name);
                children = [.. reference.Arguments];
                break;
            case OptionStatement option:
                children = [option.Value];
                break;
            case ClearStatement clear:
                children = [.. clear.Symbols.Cast<object>()];
                break;
            case Declaration declaration:
                Add(new(MentionKind.Symbol, declaration.Name.Text, declaration.Name.Span, declared.Add(declaration.Name.Text)));
                children.Remove(declaration.Name);
                break;
            case AliasDeclaration alias:
                alias.Names.ToList().ForEach(name => Add(new(MentionKind.Symbol, name.Text, name.Span, declared.Add(name.Text))));
                return;
            case DataItem or KeyLabel:
                AddData(node);
                break;
        }

        foreach (object child in children)
        {
            if (child is TextLiteral text && HoldsLabels(node))
                AddLabel(text.Value, text.Span.Source, text.Span.Start);
            Visit(child);
        }

        bound.ForEach(name => indices.Remove(name.Text));
    }

    /// <summary>Whether a quoted text directly under a node is a label, and not something to print.</summary>
    static bool HoldsLabels(object node) => node
        is Reference { Name.Text: not ("concat" or "format") } or Chain or Membership or TupleExpression or SetLiteral or IndexList
        or Assignment or Declaration;

    void AddName(Name name)
    {
        if (indices.TryGetValue(name.Text, out var index))
            Add(new(MentionKind.Index, name.Text, name.Span, index.At == name.Span, index.Binder));
        else if (declared.Contains(name.Text) || (find(name.Text) is not null && !MdlWords.IsBuiltIn(name.Text) && name.Text != "solve"))
            Add(new(MentionKind.Symbol, name.Text, name.Span));
        else if (MdlWords.IsBuiltIn(name.Text))
            Add(new(MentionKind.BuiltIn, name.Text, name.Span));
    }

    void AddData(object node)
    {
        if (node is KeyLabel key)
            AddLabel(key.Text, key.Span.Source, key.Span.Start);
        var labels = node switch { DataRows rows => rows.Labels, DataTable table => table.ColumnLabels.Concat(table.RowLabels), _ => [] };
        foreach (var label in labels)
            AddLabel(label.Text, ((DataItem)node).Span.Source, label.Offset);
    }

    /// <summary>A label's span takes in its quotes. One that is not spelled out there, as in a range, has no mention.</summary>
    void AddLabel(string text, SourceText? source, int start)
    {
        int quote = source is not null && start < source.Content.Length && Characters.IsQuote(source.Content[start]) ? 1 : 0;
        if (source is not null && start + text.Length + 2 * quote <= source.Content.Length
            && source.Content.AsSpan(start + quote).StartsWith(text, StringComparison.OrdinalIgnoreCase))
            Add(new(MentionKind.Label, text, new(source, start, text.Length + 2 * quote)));
    }

    /// <summary>A name that a front end made up stands at the place of something else, and is left out.</summary>
    void Add(Mention mention)
    {
        if (mention.At.Source?.Origin(mention.At.Start, mention.At.Length) is { Source: { } file, Length: > 0 } at
            && at.End <= file.Content.Length
            && (mention.Kind == MentionKind.Label || Characters.Plain(at.Text) is var text
                && (mention.Name.StartsWith(text, StringComparison.OrdinalIgnoreCase) || mention.Name == "_" + text)))
            found.Add(mention with { At = at });
    }
}
