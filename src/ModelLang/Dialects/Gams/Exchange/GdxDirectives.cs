using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Formats.Gdx;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.Exchange;

/// <summary>
/// <c>$gdxIn</c>, <c>$load</c>, <c>$gdxOut</c>, <c>$unload</c> and their kin. They may stand in the middle of a statement, so they leave
/// no text: each is noted with its offset, and becomes a statement once the text around it has been parsed.
/// </summary>
sealed class GdxDirectives(ParseContext context, Expansion expansion, GdxSources sources)
{
    readonly List<(int Offset, int Length, Func<Span, List<Statement>, IEnumerable<Statement>> Make)> noted = [];
    string? input, output;
    List<GdxItem> unloaded = [];

    public GdxSources Sources => sources;

    /// <summary>False under <c>$offFiltered</c>, which makes every load check its domain.</summary>
    public bool Filters { get; set; } = true;

    /// <summary>False if the option is not one of these.</summary>
    public bool Obey(string option, Words words, Span at)
    {
        switch (option)
        {
            case "gdxin":
                input = PathIn(words.Value);
                return true;
            case "gdxout":
                (output, unloaded) = (PathIn(words.Value), []);
                return true;
            case "load" or "loaddc" or "loadm" or "loadr" or "loaddcm" or "loaddcr":
                Load(input ?? throw new DiagnosticException(GamsMessages.NeverOpened(at, option, "gdxIn")), option[4..], words, at);
                return true;
            case "gdxload":
                Load(words.Word(), "", words, at);
                return true;
            case "gdxloadall":
                LoadAll(PathIn(words.Value) ?? "", at);
                return true;
            case "declareandload":
                string path = PathIn(words.Value) ?? "";
                foreach (string declaration in sources.Symbols(path, at).Select(symbol => Declaration(symbol, sources.Symbols(path, at))))
                    expansion.AddLine(declaration, at);
                LoadAll(path, at);
                return true;
            case "unload":
                Unload(output ?? throw new DiagnosticException(GamsMessages.NeverOpened(at, option, "gdxOut")), unloaded, words, at);
                return true;
            case "gdxunload":
                Unload(words.Word(), [], words, at);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Does the work of a <c>$call</c> if it is one of GAMS's tools for data, and says whether it is.</summary>
    public bool Call(string command, Span at)
    {
        if (sources.Convert(command, at))
            return true;
        if (sources.Workbook(command, at) is null)
            return false;
        Note(at, Switches.None, (span, _) => [new ExecuteStatement(command, span)]);
        return true;
    }

    /// <summary>Whether the file that is open has a symbol.</summary>
    public bool Has(string name, Span at) =>
        input is not null && sources.Symbols(input, at).Exists(symbol => symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A lexer of the text so far, whose constants may read what the directives have loaded.</summary>
    public GamsLexer LexerOf(SourceText text, ParseContext reading) => new(text, new(reading))
    {
        Compiled = (declarations, offset) => new Lowering.CompiledValues(Among(declarations, text, offset), context).Of,
    };

    /// <summary>The statements of the text so far, with those of the directives among them.</summary>
    public List<Statement> Parse(GamsLexer lexer) => Among(Block.File(lexer), lexer.Source, lexer.Text.Length);

    List<Statement> Among(List<Statement> parsed, SourceText text, int end)
    {
        List<Statement> all = [];
        int next = 0;
        foreach (var (offset, length, make) in noted.Where(directive => directive.Offset < end))
        {
            for (; next < parsed.Count && parsed[next].Span.Start < offset; next++)
                all.Add(parsed[next]);
            foreach (var statement in make(new(text, offset, length), all).ToList())
                all.Insert(statement is GdxUnload unload ? PlaceOf(unload, all) : all.Count, statement);
        }

        return [.. all, .. parsed.Skip(next)];
    }

    static string? PathIn(string rest) => rest.TrimEnd(';', ' ') is { Length: > 0 } path ? path : null;

    static string Declaration(SourceSymbol symbol, List<SourceSymbol> all)
    {
        var stored = symbol.Stored ?? new(symbol.Name, symbol.IsSet ? GdxKind.Set : GdxKind.Parameter, symbol.Dimension);
        if (stored.Kind == GdxKind.Alias || stored.Name == "*")
            return stored.Name == "*" ? "" : $";alias ({all.ElementAtOrDefault(stored.Subtype - 1)?.Name ?? "*"}, {stored.Name});";

        string[] types = ["free", "binary", "integer", "positive", "negative", "free", "sos1", "sos2", "semicont", "semiint"];
        string keyword = stored.Kind == GdxKind.Variable ? $"{types.ElementAtOrDefault(stored.Subtype)} variable" : stored.Kind.ToString();
        var earlier = all.TakeWhile(other => other != symbol).Where(other => other is { IsSet: true, Dimension: 1 })
            .Select(other => other.Name);
        var sets = Enumerable.Range(0, stored.Dimension)
            .Select(position => stored.Domain.ElementAtOrDefault(position) is { } set && earlier.Contains(set) ? set : "*");
        string domain = stored.Dimension == 0 ? "" : $"({string.Join(", ", sets)})";
        string description = stored.Description.Length == 0 ? "" : $" \"{stored.Description.Replace('"', '\'').ReplaceLineEndings(" ")}\"";
        return $";{keyword} {stored.Name}{domain}{description};";
    }

    /// <summary>Reads <c>a, b=c, d=x.l, i=*, j&lt;p.dim2</c>.</summary>
    static IEnumerable<(GdxItem Item, string? Projection)> Items(Words words, Span at)
    {
        while (words.Skip(",") || words.Skip(";") || !words.AtEnd)
        {
            if (words.AtEnd || words.Next is ',' or ';')
                continue;
            var (name, suffix) = (words.Name(), words.Tag());
            string? projection = words.Skip("<=") ? "<=" : words.Skip("<") ? "<" : null;
            string? source = projection is null && !words.Skip("=") ? null : words.Skip("*") ? "*" : words.Name();
            if (name.Length == 0 || source is "")
                throw new DiagnosticException(GamsMessages.DirectiveNeeds(at, "load or $unload", "names of symbols, as in: a, b=c"));
            yield return (new(new(name, at), suffix is "" ? null : suffix, source, words.Tag() is { Length: > 0 } tag ? tag : null),
                projection);
        }
    }

    void Note(Span written, Switches switches, Func<Span, List<Statement>, IEnumerable<Statement>> make)
    {
        var before = expansion.Switches;
        if (switches != Switches.None)
            expansion.Switches = (before & ~(Switches.Multi | Switches.MultiReplace)) | switches;
        noted.Add((expansion.Length, written.Length, make));
        expansion.AddLine(new(' ', written.Length), written);
        expansion.Switches = before;
    }

    void Load(string path, string manner, Words words, Span at)
    {
        bool filtered = Filters && !manner.StartsWith("dc", StringComparison.Ordinal);
        var switches = manner is [.., 'm'] ? Switches.Multi : manner is [.., 'r'] ? Switches.MultiReplace : Switches.None;
        var loads = Items(words, at).Select(each => (each.Item, each.Projection, Source: sources.Symbol(path, each.Item.InFile, at)))
            .ToList();
        Note(at, switches, (span, before) =>
        {
            var listing = new Lowering.Listing(before, context);
            return loads.Select(load => Loaded(load.Item, load.Projection, load.Source, filtered, listing, span));
        });
    }

    void LoadAll(string path, Span at)
    {
        var (symbols, filtered) = (sources.Symbols(path, at), Filters);
        Note(at, Switches.None, (span, before) =>
        {
            var listing = new Lowering.Listing(before, context);
            return from source in symbols
                   where listing.Find(source.Name) is not (null or ModelDeclaration) && listing.Root(source.Name) == source.Name
                   select Loaded(new(new(source.Name, at), null, null, null), null, source, filtered, listing, span);
        });
    }

    /// <summary>A load is a second declaration, which brings the data.</summary>
    static Statement Loaded(GdxItem item, string? projection, SourceSymbol source, bool filtered, Lowering.Listing listing, Span at)
    {
        var declared = listing.Find(item.Name.Text) ?? throw new DiagnosticException(GamsMessages.LoadsUndeclared(at, item.Name.Text));
        var domain = listing.DomainOf(item.Name.Text);
        var file = source.File with { Filtered = filtered && domain?.Items.Any(set => set is Reference) == true };
        file = projection is null
            ? file with { Column = source.Stored is null ? file.Column : item.Suffix ?? item.SuffixInFile }
            : file with { Index = Projected(item, projection, source, domain, at) };

        var name = declared.Name with { Span = at };
        int dimension = projection is null ? source.Dimension : 1;
        var open = domain is not null || declared is ParameterDeclaration { Keyword: ParameterKeyword.Scalar }
            || dimension == (declared is SetDeclaration ? 1 : 0)
            ? null
            : new IndexList([.. Enumerable.Repeat(new Universe(at), dimension)], null, at);
        return declared switch
        {
            SetDeclaration set => new SetDeclaration(name, at) { IsSingleton = set.IsSingleton, Domain = open, Data = [file] },
            ParameterDeclaration parameter => new ParameterDeclaration(
                domain is null && dimension == 0 ? ParameterKeyword.Scalar : parameter.Keyword, name, at)
            {
                Domain = open,
                Data = [file],
            },
            VariableDeclaration => new AttributeData(new VariableDeclaration(VariableType.Unstated, name, at) { Domain = open }, [file]),
            EquationDeclaration => new AttributeData(new EquationDeclaration(name, at) { Domain = open }, [file]),
            _ => throw new DiagnosticException(GamsMessages.LoadsUndeclared(at, item.Name.Text)),
        };
    }

    /// <summary>
    /// The position that <c>i&lt;p.dim2</c> names, or else the one whose set is the target's: the last, or after <c>&lt;=</c> the first.
    /// </summary>
    static int Projected(GdxItem item, string mark, SourceSymbol source, IndexList? domain, Span at)
    {
        if (item.SuffixInFile?.ToLowerInvariant() is ['d', 'i', 'm', .. var digits]
            && int.TryParse(digits, CultureInfo.InvariantCulture, out int index))
            return index;
        string wanted = domain is { Items: [Reference set] } ? set.Name.Text : item.Name.Text;
        var places = (source.Stored?.Domain ?? []).Index().Where(each => each.Item.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return places.Count > 0 && domain is not { Items.Length: > 1 } ? places[mark == "<=" ? 0 : ^1].Index + 1
            : source.Dimension == 1 ? 1
            : throw new DiagnosticException(
                GamsMessages.Unsupported(at, "this projection", "Load one position at a time, as in i<p.dim1."));
    }

    /// <summary>Each <c>$unload</c> writes the file again, with all that it has been given so far.</summary>
    void Unload(string path, List<GdxItem> items, Words words, Span at)
    {
        bool takesAll = words.AtEnd;
        items.AddRange(Items(words, at).Select(each => each.Item));
        GdxItem[] sofar = takesAll ? [] : [.. items];
        sources.Forget(path);
        Note(at, Switches.None, (span, _) => [new GdxUnload(path, [.. sofar], span)]);
    }

    /// <summary>GAMS unloads before anything runs, so the statement goes ahead of those that compute, if its data does.</summary>
    int PlaceOf(GdxUnload unload, List<Statement> before)
    {
        int first = before.FindIndex(statement =>
            statement is Assignment or SolveStatement or LoopStatement or IfStatement or WhileStatement or ForStatement or RepeatStatement
                or GdxLoad);
        if (first < 0)
            return before.Count;
        bool IsUnloaded(Declaration symbol) =>
            unload.Items.IsEmpty || unload.Items.Any(item => item.Name.Text.Equals(symbol.Name.Text, StringComparison.OrdinalIgnoreCase));
        if (!before.Skip(first).OfType<Declaration>().Any(IsUnloaded))
            return first;
        context.Diagnostics.Add(GamsMessages.UnloadsLate(unload.Span));
        return before.Count;
    }
}
