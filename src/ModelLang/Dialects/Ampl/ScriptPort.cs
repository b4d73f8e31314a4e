using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates the top level of a listing, statement by statement, and ends it with a solve if it has none.</summary>
sealed class ScriptPort
{
    readonly Translation translation;
    readonly List<Command> script;
    readonly DataPlacer data;
    readonly SolvePort solves;
    readonly CommandPort commands;
    readonly DeclarationPort declarations;
    readonly Dictionary<Declare, string> ports = new(ReferenceEqualityComparer.Instance);
    readonly List<Command> everything;
    readonly HashSet<string> assigned, fed;

    /// <summary>The rows that variables still to be declared may add to.</summary>
    readonly Dictionary<Symbol, List<Column>> openRows = [];

    int declared;

    public ScriptPort(Translation translation, List<Command> script)
    {
        (this.translation, this.script, everything) = (translation, script, [.. script.SelectMany(command => command.Walk())]);
        (data, solves, declarations) = (new(translation), new(translation), new(translation));
        commands = new(translation, data, solves);
        assigned = [.. everything.OfType<ListCommand>().Where(command => command.Keyword == "let")
            .SelectMany(command => command.Items).OfType<NameTerm>().Select(target => target.Name.Text)];
        fed = [.. everything.OfType<Declare>().SelectMany(declaration => declaration.Phrases).Select(phrase => phrase.Target?.Name.Text)
            .OfType<string>()];
        foreach (var declaration in everything.OfType<Declare>().OrderBy(declaration => declaration.Kind))
            ports[declaration] = translation.Names.Claim(declaration.Name.Text, Tag(declaration.Kind));
    }

    public IEnumerable<Statement> Translate(CancellationToken cancellation)
    {
        bool solved = Has("solve"), resets = Has("reset data") || Has("update data");
        int trailingData = resets || (!solved && assigned.Count > 0)
            ? -1
            : script.FindLastIndex(command => command is not (DataCommand or EmptyCommand)) + 1;
        for (int place = 0; place < script.Count && !translation.Diagnostics.IsFull; place++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (place == trailingData)
                data.Rewind();
            Attempt(script[place], command => Translate(command, resets));
        }
        if (!solved && translation.Symbols.LastOrDefault(symbol => symbol.Kind == SymbolKind.Variable) is { } last)
            Attempt(new ListCommand("solve", null, [], last.Source.Span) { Layout = new([], true, null) }, Run);
        Attempt(new EmptyCommand(default), _ => Settle());
        translation.Labels.Finish();
        translation.Terms.Finish();
        return translation.Output.SelectMany(part => part);

        bool Has(string keyword) => everything.Exists(command => (command as ListCommand)?.Keyword == keyword);
    }

    static string Tag(SymbolKind kind) => kind switch
    {
        SymbolKind.Variable => "var",
        SymbolKind.Parameter => "param",
        SymbolKind.Constraint => "row",
        _ => Translation.Describe(kind),
    };

    void Attempt(Command command, Action<Command> translate)
    {
        var reads = translation.Reads = [];
        try
        {
            translate(command);
        }
        catch (DiagnosticException failure) when (!translation.Diagnostics.HasErrors || !reads.Any(symbol => symbol.IsBroken))
        {
            translation.Diagnostics.Add(failure.Diagnostic);
        }
        catch (DiagnosticException)
        {
            // It follows from a declaration that has been reported.
        }
    }

    void Translate(Command command, bool resets)
    {
        switch (command)
        {
            case Declare declaration:
                Declare(declaration);
                break;
            case var _ when commands.DataOf(command) is { } given:
                data.Add(given, command.Layout);
                break;
            case ListCommand { Keyword: "check", Items.IsEmpty: false } check:
                Check(check, resets);
                break;
            case ListCommand { Keyword: "reset" or "delete" or "purge" } removal:
                Remove(removal);
                break;
            case EmptyCommand:
                translation.Output.Add([.. command.Layout.Apply([])]);
                break;
            default:
                Run(command);
                break;
        }
    }

    void Run(Command command)
    {
        foreach (var inner in command.Walk().OfType<Declare>())
            Declare(inner.Replaces ? throw new DiagnosticException(AmplMessages.DeclarationInBlock(inner.Span)) : inner);
        if (command is not (VerbatimCommand or TableCommand { IsImmediate: false }))
            CloseRows();
        var statements = commands.Translate(command, Scope.Top);
        translation.Output.Add([.. data.Provide(translation.Reads), .. command.Layout.Apply(statements)]);
        foreach (var symbol in commands.Changes)
            data.NoteChange(symbol);
        commands.Changes.Clear();
    }

    /// <summary>A check of data that never changes stays where it is. Any other is made before each solve.</summary>
    void Check(ListCommand check, bool resets)
    {
        var asserts = commands.Check(check, Scope.Top);
        var reads = Symbol.Closure(translation.Reads);
        bool results = reads.Any(symbol => symbol.Kind is not (SymbolKind.Set or SymbolKind.Parameter));
        bool later = !results && (resets || reads.Any(symbol => assigned.Contains(symbol.Name)));
        if (later)
            commands.Checks.Add(check);
        translation.Output.Add([.. check.Layout.Apply(later ? [] : asserts)]);
    }

    void Remove(ListCommand command)
    {
        Settle();
        if (command.Keyword == "reset")
        {
            translation.Symbols.ToList().ForEach(translation.Remove);
            translation.Output.Add(solves.Settings.Decide(command.Span, () =>
            {
                solves.Settings.Clear(command.Span);
                return [];
            }));
            commands.Checks.Clear();
        }
        foreach (var name in command.Items.OfType<NameTerm>())
            Remove(name.Name, command.Keyword == "purge");
        translation.Output.Add([.. command.Layout.Apply([])]);
    }

    void Remove(Name name, bool purge)
    {
        var symbol = translation.Find(name);
        List<Symbol> users = [.. translation.Symbols.Where(user => user != symbol && Symbol.Closure([user]).Contains(symbol))];
        if (users.Count > 0 && !purge)
            throw new DiagnosticException(AmplMessages.Redeclare(name.Span, name.Text));
        users.ForEach(translation.Remove);
        translation.Remove(symbol);
    }

    void Settle()
    {
        CloseRows();
        translation.Output.Add(data.Provide(data.Unplaced));
    }

    void Declare(Declare source)
    {
        if (source.Replaces)
            Remove(source.Name, purge: false);
        var symbol = new Symbol(source, ports[source], declared++) { IsBroken = true };
        translation.Add(symbol);
        int words = translation.Labels.WordsRead;
        if (source.Kind is SymbolKind.Constraint or SymbolKind.Objective && fed.Contains(symbol.Name))
        {
            declarations.Domain(symbol, Scope.Model, named: true);
            openRows[symbol] = [];
        }
        else
            Place(symbol, () => Statements(symbol));
        symbol.IsBroken = false;
        symbol.HasWords = translation.Labels.WordsRead > words;
        solves.Declared(symbol);
        foreach (var phrase in source.Phrases.Where(phrase => phrase.Target is not null))
        {
            var row = translation.Find(phrase.Target!.Name, phrase.Key == "obj" ? SymbolKind.Objective : SymbolKind.Constraint);
            (openRows.GetValueOrDefault(row) ?? throw new DiagnosticException(AmplMessages.LateColumn(phrase.Span, row.Name)))
                .Add(new(symbol, phrase));
        }
    }

    IEnumerable<Statement> Statements(Symbol symbol)
    {
        switch (symbol.Kind)
        {
            case SymbolKind.Set:
                return declarations.Set(symbol);
            case SymbolKind.Parameter:
                return declarations.Parameter(symbol);
            case SymbolKind.Variable:
                return new VariablePort(translation, symbol).Translate(declarations, start => data.Defer(symbol, start));
            case SymbolKind.Problem:
                declarations.Domain(symbol, Scope.Top, named: true);
                return [];
            default:
                return Row(symbol, []);
        }
    }

    IEnumerable<Statement> Row(Symbol row, List<Column> columns) =>
        new RowPort(translation, row).Translate(declarations.Domain(row, Scope.Model, named: true), columns);

    void Place(Symbol symbol, Func<IEnumerable<Statement>> translate)
    {
        symbol.Statements.AddRange(symbol.Source.Layout.Apply(translation.Reading<List<Statement>>(symbol.Reads, () => [.. translate()])));
        translation.Output.Add(symbol.Statements);
    }

    void CloseRows()
    {
        var rows = openRows.OrderBy(row => row.Key.Order).ToList();
        openRows.Clear();
        foreach (var (row, columns) in rows)
            Place(row, () => Row(row, columns));
    }
}
