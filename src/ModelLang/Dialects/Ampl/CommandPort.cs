using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates the commands of a script, which may stand in a loop or an <c>if</c>.</summary>
sealed class CommandPort(Translation translation, DataPlacer data, SolvePort solves)
{
    readonly OutputPort output = new(translation);
    readonly OptionPort options = new(translation, solves);
    readonly TablePort tables = new(translation);
    readonly List<Name?> loops = [];

    public TablePort Tables => tables;

    /// <summary>The checks of data that commands change, which AMPL repeats at each solve.</summary>
    public List<ListCommand> Checks { get; } = [];

    /// <summary>The symbols that the command in hand assigns to.</summary>
    public HashSet<Symbol> Changes { get; } = [];

    public IReadOnlyList<Statement> Translate(Command command, Scope scope) => command switch
    {
        ListCommand list => List(list, scope),
        ForCommand loop when translation.Sets.Bind(loop.Over, scope) is var over =>
            Loop(over.List, LoopBody(loop.Label, loop.Commands, over.Inner)),
        RepeatCommand loop => [Repeat(loop, scope)],
        IfCommand choice => [If(choice, scope)],
        TableCommand table => tables.Declare(table, scope),
        TableUse { Reads: false } use => tables.Write(tables.Find(use.Table), scope.Hidden),
        MissingFile missing => [new AbortStatement(null,
            [new TextLiteral("There is no file of this name", missing.Span),
                translation.Terms.Value(missing.Name, scope with { AsText = true })], missing.Span)],
        VerbatimCommand { Keyword: "option" or "options" } option => solves.Settings.Decide(option.Span, () => options.Translate(option)),
        VerbatimCommand { Keyword: "close" or "remove" } close => output.Files.Close(close),
        VerbatimCommand other => Other(other),
        _ => [],
    };

    /// <summary>What a statement of data mode or the reading of a table gives, or null for any other command.</summary>
    public List<GivenData>? DataOf(Command command) => command switch
    {
        DataCommand text => new DataReader(text, translation).Read(),
        TableCommand { IsImmediate: true, Direction: "IN" } table => tables.Read(table),
        TableUse { Reads: true } use => tables.Read(tables.Find(use.Table)),
        _ => null,
    };

    public IReadOnlyList<Statement> Check(ListCommand check, Scope scope)
    {
        var over = translation.Sets.Bind(check.Over, scope);
        return [.. check.Items.Select(item =>
            new AssertStatement(translation.Terms.Value(item, over.Inner), null, check.Span.To(item.Span)))
            .SelectMany(assert => over.List.Items.IsEmpty ? Loop(over.List, [assert]) : [assert with { Each = over.List }])];
    }

    static DiagnosticException Malformed(Command command, string form) => new(AmplMessages.Malformed(command.Span, form));

    ImmutableArray<Statement> Block(ImmutableArray<Command> commands, Scope scope)
    {
        List<Statement> statements = [];
        HashSet<Symbol> given = [];
        foreach (var command in commands)
        {
            if (DataOf(command) is { } parts)
            {
                translation.Output.Add(data.Provide(parts.Select(part => part.Symbol).Except(given)));
                data.Add(parts, command.Layout);
                given.UnionWith(parts.Select(part => part.Symbol));
                continue;
            }
            Place();
            statements.AddRange(command switch
            {
                Declare { Kind: SymbolKind.Problem, Domain: null } problem =>
                    Translate(new ListCommand("problem", null, [new NameTerm(problem.Name, [], null, problem.Span)], problem.Span), scope),
                Declare => [],
                _ => command.Layout.Apply(Translate(command, scope)),
            });
        }
        Place();
        return [.. statements];

        void Place()
        {
            statements.AddRange(data.Provide(given, inBlock: true));
            given.Clear();
        }
    }

    ImmutableArray<Statement> LoopBody(Name? label, ImmutableArray<Command> commands, Scope scope)
    {
        loops.Add(label);
        try
        {
            return output.Files.Loop(commands, () => solves.Settings.Loop(() => Block(commands, scope)));
        }
        finally
        {
            loops.RemoveAt(loops.Count - 1);
        }
    }

    Statement Repeat(RepeatCommand loop, Scope scope)
    {
        var body = LoopBody(loop.Label, loop.Commands, scope);
        var done = loop.After is null ? null : Test(loop.After, wanted: true);
        return loop.Before is null && done is not null
            ? new RepeatStatement(body, done, loop.Span)
            : new WhileStatement(loop.Before is null ? new TruthLiteral(true, loop.Span) : Test(loop.Before, wanted: false),
                done is null ? body : [.. body, new BreakStatement(done, 1, done.Span)], loop.Span);

        Expression Test(LoopTest test, bool wanted) =>
            translation.Terms.Value(test.Condition, scope) is var condition && test.Until == wanted
            ? condition
            : new Not(condition, condition.Span);
    }

    IfStatement If(IfCommand choice, Scope scope)
    {
        var condition = translation.Terms.Value(choice.Condition, scope);
        var (then, otherwise) = solves.Settings.Branch(() => Block(choice.Then, scope), () => Block(choice.Else, scope));
        return otherwise is [IfStatement next]
            ? new([new(condition, then), .. next.Branches], next.Otherwise, choice.Span)
            : new([new(condition, then)], otherwise, choice.Span);
    }

    IReadOnlyList<Statement> List(ListCommand command, Scope scope)
    {
        switch (command.Keyword)
        {
            case "display" or "print" or "printf":
                return output.Translate(command, scope);
            case "check":
                return command.Items.IsEmpty ? [.. Checks.SelectMany(check => Check(check, scope.Hidden))] : Check(command, scope);
            case "let":
                return Let(command, scope);
            case "fix" or "unfix" or "drop" or "restore":
                return [.. command.Items.SelectMany(item => solves.Settings.Decide(item.Span, () => Alter(command, item, scope)))];
            case "objective" or "problem" or "solve":
                return Solve(command, scope);
            case "break" or "continue":
                return [Leave(command)];
            case "exit" or "quit" or "end":
                return [new StopStatement(command.Span)];
            case "reset data" or "update data":
                return Clear(command);
            case "reset" or "delete" or "purge":
                throw new DiagnosticException(AmplMessages.DeclarationInBlock(command.Span));
            default:
                return [];
        }
    }

    IReadOnlyList<Statement> Other(VerbatimCommand command)
    {
        var refusal = AmplMessages.Command(command.Span, command.Keyword);
        if (command.Keyword is "shell" or "table" or "read" or "function" or "call" or "cd" or "solution")
            throw new DiagnosticException(refusal);
        if (command.Keyword is not ("suffix" or "environ" or "load" or "unload"))
            translation.Diagnostics.Add(PortingMessages.Skipped(refusal));
        return [];
    }

    List<Statement> Solve(ListCommand command, Scope scope)
    {
        if (command.Items is not ([] or [NameTerm]))
            throw Malformed(command, $"{command.Keyword} name;");
        var choice = solves.Settings.Decide(command.Span, () =>
        {
            foreach (var name in command.Items.OfType<NameTerm>())
            {
                bool isObjective = command.Keyword == "objective"
                    || (command.Keyword == "solve" && translation.TryFind(name.Name.Text)?.Kind == SymbolKind.Objective);
                solves.Choose(name, isObjective ? SymbolKind.Objective : SymbolKind.Problem, scope);
            }

            return [];
        });
        if (command.Keyword != "solve")
            return choice;

        translation.Reads.UnionWith(translation.Symbols);
        var checks = Checks.SelectMany(check => Check(check, scope.Hidden));
        return [.. choice, .. checks, .. solves.Settings.Decide(command.Span, () => solves.Solve(command.Span, scope))];
    }

    Statement Leave(ListCommand command)
    {
        int levels = command.Items switch
        {
            [] => 1,
            [NumberTerm count] => (int)count.Value,
            [NameTerm label] => loops.Count - loops.FindLastIndex(loop => loop?.Text == label.Name.Text),
            _ => 0,
        };
        if (levels < 1 || levels > loops.Count)
            throw new DiagnosticException(AmplMessages.NoSuchLoop(command.Span));
        return command.Keyword == "break" ? new BreakStatement(null, levels, command.Span)
            : levels == 1 ? new ContinueStatement(null, command.Span)
            : throw new DiagnosticException(AmplMessages.OuterContinue(command.Span));
    }

    /// <summary><c>update data</c> needs nothing: later data replaces what it names.</summary>
    List<Statement> Clear(ListCommand command)
    {
        List<Symbol> symbols = command.Items.IsEmpty
            ? [.. translation.Symbols.Where(symbol => symbol is { Kind: SymbolKind.Set or SymbolKind.Parameter, IsDefined: false })]
            : [.. command.Items.Select(item =>
                translation.Find((item as NameTerm ?? throw Malformed(command, $"{command.Keyword} name, name;")).Name))];
        translation.Reads.UnionWith(symbols);
        if (command.Keyword == "update data" || symbols.Count == 0)
            return [];
        Changes.UnionWith(symbols);
        return [new ClearStatement([.. symbols.Select(symbol => new Name(symbol.Holder, command.Span))], command.Span)];
    }

    IReadOnlyList<Statement> Let(ListCommand command, Scope scope)
    {
        if (command is not { Items: [NameTerm name], Value: { } value })
            throw Malformed(command, "let name := value;");
        var over = translation.Sets.Bind(command.Over, scope);
        var symbol = translation.Find(name.Name);
        if (symbol.IsDefined)
            throw new DiagnosticException(AmplMessages.Computed(name.Span, symbol.Name));
        if (name.Suffix?.Text is "priority" or "direction" or "sstatus"
            || (symbol.Kind == SymbolKind.Constraint && name.Suffix?.Text is null or "dual"))
            return [];
        var entry = translation.References.Entry(symbol, name, over.Inner) with { Name = new(symbol.Holder, name.Name.Span) };
        var target = (symbol.Kind, name.Suffix?.Text) switch
        {
            (SymbolKind.Set or SymbolKind.Parameter, null) => entry,
            (SymbolKind.Variable, null or "val") => entry.With(Suffix.L),
            (SymbolKind.Variable, "relax") => entry.With(Suffix.Relaxed),
            (_, { } suffix) => throw new DiagnosticException(AmplMessages.Suffix(name.Span, suffix)),
            _ => throw new DiagnosticException(PortingMessages.WrongKind(name.Span, symbol.Name, "a set, parameter or variable")),
        };
        Changes.Add(symbol);
        var ported = symbol.Kind == SymbolKind.Set
            ? translation.Sets.Value(value, over.Inner).Expression
            : translation.Terms.Value(value, over.Inner);
        return symbol.Arity == 0 ? Loop(over.List, [Assign(null, target, ported)]) : [Assign(over.List, target, ported)];
    }

    /// <summary><c>fix</c>, <c>unfix</c>, <c>drop</c> and <c>restore</c>.</summary>
    IReadOnlyList<Statement> Alter(ListCommand command, Term item, Scope scope)
    {
        bool fixing = command.Keyword.EndsWith("fix", StringComparison.Ordinal), on = command.Keyword is "fix" or "drop";
        var name = item as NameTerm ?? throw Malformed(command, $"{command.Keyword} name;");
        var symbol = fixing
            ? translation.Find(name.Name, SymbolKind.Variable)
            : translation.Find(name.Name, SymbolKind.Constraint, SymbolKind.Objective);
        if (!on)
            solves.Admit(symbol, name.IsBare, item.Span);
        if (symbol.Kind == SymbolKind.Objective)
        {
            solves.DropObjective(symbol, on,
                symbol.Arity == 0 || name.IsBare ? item.Span : throw Malformed(command, "objective name[subscripts];"));
            return [];
        }
        bool whole = name.IsBare && command.Over is null;
        var over = whole ? translation.Sets.Whole(symbol, scope) : translation.Sets.Bind(command.Over, scope);
        var entry = whole ? Refer(symbol.Port, item.Span, [.. over.Positions]) : translation.References.Entry(symbol, name, over.Inner);
        var change = solves.Alter(symbol, over.List, entry, on);
        return command.Value is null || !fixing
            ? [.. change]
            : [Assign(over.List, entry.With(Suffix.L), translation.Terms.Value(command.Value, whole ? scope : over.Inner)), .. change];
    }
}
