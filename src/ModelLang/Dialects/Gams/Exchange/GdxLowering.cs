using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Dialects.Gams.Lowering;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Exchange;

/// <summary>Turns <c>execute_load</c> into <c>data</c>, and <c>execute_unload</c> and <c>gdxxrw</c> into <c>save</c>.</summary>
sealed class GdxLowering(Listing listing, GdxSources sources)
{
    /// <summary>
    /// The last unloading of each file so far in the text, with what follows it in the port and how deep in blocks it stands.
    /// </summary>
    readonly Dictionary<string, (GdxUnload Unload, List<Statement> Saves, int Depth)> unloads = [];

    public List<Statement> Apply(List<Statement> statements) => Lower(statements, 0)();

    /// <summary>A later statement may add to what an earlier one becomes, so the result is put together only at the end.</summary>
    Func<List<Statement>> Lower(IEnumerable<Statement> statements, int depth)
    {
        Dictionary<Statement, Func<List<Statement>>> results = new(ReferenceEqualityComparer.Instance);
        foreach (var statement in statements)
        {
            Queue<Func<List<Statement>>> bodies = [];
            TreeWalk.WithBodies(statement, body =>
            {
                bodies.Enqueue(Lower(body, depth + 1));
                return body;
            });
            var own = bodies.Count > 0 ? null : LowerOwn(statement, depth);
            results[statement] = () => own ?? [TreeWalk.WithBodies(statement, _ => [.. bodies.Dequeue()()])];
        }

        return () => TreeWalk.Replace(statements, statement => results[statement]());
    }

    List<Statement> LowerOwn(Statement statement, int depth)
    {
        try
        {
            return statement switch
            {
                GdxUnload unload => Unload(unload, depth),
                GdxLoad load => Load(load),
                ExecuteStatement call => Execute(call, depth),
                SetDeclaration { Data: [DataFile file] } set => [set with { Data = [Compiled(file, set.Name)] }],
                ParameterDeclaration { Data: [DataFile file] } parameter => [parameter with { Data = [Compiled(file, parameter.Name)] }],
                DataStatement { Data: [DataFile file] } data => [data with { Data = [Compiled(file, data.Symbol)] }],
                _ => [statement],
            };
        }
        catch (DiagnosticException mistake)
        {
            listing.Report(mistake.Diagnostic);
            return [];
        }
    }

    /// <summary>The file of a <c>$load</c>, which GAMS reads before the run can have changed it.</summary>
    DataFile Compiled(DataFile file, Name target)
    {
        if (file.Symbol is not null && unloads.TryGetValue(GdxSources.Key(file.Path), out var earlier))
            listing.Report(GamsMessages.LoadsAfterUnload(file.Span, file.Path, earlier.Unload.Span.Locate().Line));
        return Tidy(file, target);
    }

    static DataFile Tidy(DataFile file, Name target) =>
        target.Text.Equals(file.Symbol, StringComparison.OrdinalIgnoreCase) ? file with { Symbol = null } : file;

    DataFile? Named(string? path, string command, Span at)
    {
        if (path is not null)
            return new(GdxSources.WithExtension(path), IsGrid: false, at) { Beside = sources.Main };
        if (listing.All.OfType<PutUtility>().Any(utility => utility.Command == command))
            return new("", IsGrid: false, at) { Computed = Refer(PutUtilities.NameFor(command, listing), at), Beside = sources.Main };
        listing.Report(GamsMessages.NoGdxName(at, command));
        return null;
    }

    List<Statement> Unload(GdxUnload unload, int depth)
    {
        if (Named(unload.Path, "gdxout", unload.Span) is not { } file)
            return [];
        var items = unload.Items.Select(item => new SaveItem(Read(item.Name, item.Suffix), item.NameInFile));
        List<Statement> saves = [new SaveStatement([.. items], file, unload.Span)];
        if (unload.Path is not null)
        {
            unloads[GdxSources.Key(unload.Path)] = (unload, saves, depth);
            sources.Forget(unload.Path);
        }

        return saves;
    }

    static Reference Read(Name name, string? suffix) => new(name, suffix is null ? null : new(suffix, name.Span), [], name.Span);

    List<Statement> Load(GdxLoad load)
    {
        var items = load.Items.IsEmpty ? Everything(load) : load.Items;
        var named = items.IsEmpty ? null : Named(load.Path, "gdxin", load.Span);
        return named is null ? [] : [.. items.SelectMany(item => Load(load, item, named))];
    }

    IEnumerable<Statement> Load(GdxLoad load, GdxItem item, DataFile named)
    {
        var (name, at) = (item.Name, item.Name.Span);
        var file = load.Path is not null && sources.IsConverted(load.Path)
            ? sources.Symbol(load.Path, item.InFile, at).File
            : Tidy(named with { Symbol = item.InFile, Column = item.Suffix ?? item.SuffixInFile, Span = at }, name);
        file = file with { Filtered = !load.ChecksDomain && listing.DomainOf(name.Text)?.Items.Any(set => set is Reference) == true };
        if (item.Suffix is not null && item.SuffixInFile is not null
            && !item.Suffix.Equals(item.SuffixInFile, StringComparison.OrdinalIgnoreCase))
            throw new DiagnosticException(GamsMessages.Unsupported(at, "loading one attribute into another", "Load it into a parameter."));

        // A point is merged with what is there, and has no bounds. Any other load replaces it.
        if (load.IsPoint && file.Column is null && listing.Find(name.Text) is VariableDeclaration or EquationDeclaration)
            return [new DataStatement(name, [file with { Column = "level" }], at),
                new DataStatement(name, [file with { Column = "marginal" }], at)];
        var data = new DataStatement(name, [file], at);
        return load.IsPoint ? [data] : [new ClearStatement([name], at) { Suffix = Read(name, item.Suffix).Suffix }, data];
    }

    /// <summary>The symbols that both the listing and the file have.</summary>
    ImmutableArray<GdxItem> Everything(GdxLoad load)
    {
        var declared = listing.Statements.OfType<Declaration>().Select(Listing.Symbol).Where(symbol => symbol.Span.Start < load.Span.Start)
            .Where(symbol => symbol is VariableDeclaration or EquationDeclaration
                || (!load.IsPoint && symbol is SetDeclaration or ParameterDeclaration))
            .Select(symbol => symbol.Name.Text).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        IEnumerable<string>? stored = load.Path is null ? null
            : unloads.TryGetValue(GdxSources.Key(load.Path), out var earlier) ? NamesIn(earlier.Unload, declared)
            : sources.IsConverted(load.Path) || sources.Find(load.Path, load.Span) is not null
                ? sources.Symbols(load.Path, load.Span).Select(each => each.Name)
            : null;
        if (stored is null)
            listing.Report(GamsMessages.LoadsUnknown(load.Span, load.IsPoint));
        return [.. declared.Intersect(stored ?? [], StringComparer.OrdinalIgnoreCase)
            .Select(name => new GdxItem(new(name, load.Span), null, null, null))];
    }

    IEnumerable<string> NamesIn(GdxUnload unload, List<string> declared) => unload.Items.IsEmpty
        ? declared.Where(name => listing.Find(name)?.Span.Start < unload.Span.Start)
        : unload.Items.Select(item => item.InFile);

    List<Statement> Execute(ExecuteStatement call, int depth)
    {
        Gdxxrw? writing = null;
        try
        {
            if (sources.Convert(call.Command, call.Span))
                return [];
            writing = sources.Workbook(call.Command, call.Span);
            if (writing is not null && unloads.TryGetValue(GdxSources.Key(writing.Input), out var source))
            {
                // The workbook gets the values that were unloaded, so it is written at that point, unless that would escape a condition.
                var saves = Write(writing, source.Unload, call.Span);
                source.Saves.AddRange(depth <= source.Depth ? saves : []);
                return depth <= source.Depth ? [] : saves;
            }

            listing.Report(writing is null
                ? GamsMessages.ProgramSkipped(call.Span, "execute")
                : GamsMessages.NotUnloaded(call.Span, writing.Input));
        }
        catch (DiagnosticException mistake)
        {
            // GAMS goes on after a program fails.
            listing.Report(GamsMessages.ToolFailed(call.Span, mistake.Diagnostic));
        }

        return [];
    }

    List<Statement> Write(Gdxxrw call, GdxUnload unload, Span at)
    {
        string path = Path.GetExtension(call.Output).ToLowerInvariant() is ".xlsx" or ".xls" or ".xlsm"
            ? call.Output
            : call.Output + ".xlsx";
        if (call.Requests.Exists(request => request.Kind == "index"))
            sources.ReadIndexes(call, listing.Context.Preview.Get(path, at, sources.Main));

        List<Statement> saves = [];
        foreach (var request in call.Requests)
        {
            string[] parts = request.Name.Split('.', 2);
            var item = unload.Items.IsEmpty && listing.Declares(parts[0]) ? new(new(parts[0], at), null, null, null)
                : unload.Items.FirstOrDefault(each => each.InFile.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
            if (request.Kind != "text" && item is null)
                throw new DiagnosticException(
                    GdxMessages.NoSuchSymbol(at, call.Input, parts[0], [.. unload.Items.Select(each => each.InFile)]));

            Expression value = request.Kind switch
            {
                "text" => new TextLiteral(request.Name, at),
                "textid" => Read(item!.Name, "ts"),
                "var" or "equ" => Read(item!.Name, parts.ElementAtOrDefault(1) ?? "l"),
                _ => Read(item!.Name, item.Suffix),
            };
            int dimension = request.Kind is "text" or "textid" ? 0 : listing.DimensionOf(item!.Name.Text);
            var book = new DataFile(path, IsGrid: false, at) { Beside = sources.Main };
            saves.Add(new SaveStatement([new(value, null)], call.Block(book, request, null, dimension), at));
        }

        return saves;
    }
}
