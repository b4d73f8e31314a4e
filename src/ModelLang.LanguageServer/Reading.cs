using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Dialects;
using ModelLang.Execution;
using ModelLang.Files;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.LanguageServer;

/// <summary>What is known of a program from its text alone, errors and all.</summary>
sealed class Reading
{
    readonly Lazy<List<Mention>> mentions;
    readonly Lazy<Dictionary<string, Symbol>> symbols;

    Reading(Documents documents, string[] paths, CancellationToken cancellation)
    {
        var gate = new FileGate { Unsaved = documents.Unsaved };
        var context = new ParseContext { Files = gate, Cancellation = cancellation };
        try
        {
            var sources = Array.ConvertAll(paths, documents.Read);
            Dialect = FrontEnd.Detect(sources[0]);
            Syntax = FrontEnd.Parse(sources, Dialect, context);
        }
        catch (DiagnosticException unreadable)
        {
            context.Diagnostics.Add(unreadable.Diagnostic);
        }

        var program = ProgramBinder.Bind(Syntax, context.Diagnostics, cancellation);
        Job = new(program, "", gate, context.Limits) { Known = context.Diagnostics.Items };
        (Documents, Paths) = (documents, paths);
        symbols = new(() => Runner.OnLargeStack(SymbolsByName));
        mentions = new(() => Runner.OnLargeStack(() => MentionFinder.In(Statements, Find)));
    }

    public Documents Documents { get; }

    public string[] Paths { get; }

    public Dialect Dialect { get; }

    public ProgramSyntax Syntax { get; } = new([]);

    public Job Job { get; }

    /// <summary>The outermost statements, with those of included files in their places.</summary>
    public IEnumerable<Statement> Statements => Flattened(Syntax.Statements);

    /// <summary>Every symbol by each of its names.</summary>
    public IReadOnlyDictionary<string, Symbol> Symbols => symbols.Value;

    public List<Mention> Mentions => mentions.Value;

    public static Reading Of(Documents documents, string[] paths, CancellationToken cancellation) =>
        Runner.OnLargeStack(() => new Reading(documents, paths, cancellation));

    public Symbol? Find(string name) => Symbols.GetValueOrDefault(name);

    public IEnumerable<Mention> MentionsIn(string path)
    {
        Dictionary<SourceText, bool> isHere = [];
        return Mentions.Where(mention => isHere.TryGetValue(mention.At.Source!, out bool known)
            ? known
            : isHere[mention.At.Source!] = Path.GetFullPath(mention.At.Source!.Path) == path);
    }

    public Mention? MentionAt(string path, int offset) =>
        MentionsIn(path).Where(mention => mention.At.Start <= offset && offset <= mention.At.End).MaxBy(mention => mention.At.Start);

    /// <summary>Every mention of the same thing, with its declaration first.</summary>
    public List<Mention> Uses(Mention of) =>
        [.. Mentions.Where(of.IsSameAs).OrderBy(mention => !mention.Declares)
            .DistinctBy(mention => (mention.At.Source!.Path, mention.At.Start))];

    public Location Locate(Mention mention) => new(Documents.UriOf(mention.At.Source!.Path), Range.Of(mention.At));

    Dictionary<string, Symbol> SymbolsByName()
    {
        Dictionary<string, Symbol> named = new(StringComparer.OrdinalIgnoreCase);
        foreach (var symbol in Job.Program.Symbols.Concat(UnfinishedSymbols()))
            named.TryAdd(symbol.Name, symbol);
        foreach (var alias in Statements.OfType<AliasDeclaration>())
        {
            if (alias.Names.Select(name => named.GetValueOrDefault(name.Text)).FirstOrDefault(symbol => symbol is not null) is { } set)
                alias.Names.ToList().ForEach(name => named.TryAdd(name.Text, set));
        }

        return named;
    }

    /// <summary>
    /// The symbols of declarations with syntax errors. They are bound apart, so that they draw no further messages. What is kept of a
    /// listing has not been translated, and cannot be bound.
    /// </summary>
    IEnumerable<Symbol> UnfinishedSymbols()
    {
        var unfinished = Statements.OfType<BadStatement>().SelectMany(bad => bad.Kept).OfType<Declaration>();
        var names = unfinished.Select(declaration => declaration.Name.Span).ToHashSet();
        if (Dialect != Dialect.Mdl || names.Count == 0)
            return [];
        var declarations = Statements.SelectMany(statement => statement is BadStatement bad ? bad.Kept : [statement])
            .Where(statement => statement is Declaration or AliasDeclaration);
        return ProgramBinder.Bind(new([.. declarations]), new(), default).Symbols.Where(symbol => names.Contains(symbol.Span));
    }

    static IEnumerable<Statement> Flattened(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement => statement is IncludeStatement include ? Flattened(include.Body) : [statement]);
}
