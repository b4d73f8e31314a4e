using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Reads files into one list of statements, following <c>model</c>, <c>data</c> and <c>include</c> and the changes of mode.
/// </summary>
sealed class ScriptReader(ParseContext context, bool isStatedMathProg)
{
    const int MostFilesRead = 2_000;
    readonly Nesting nesting = new(context.Limits.Nesting);
    readonly HashSet<string> declared = [];
    readonly Stack<Span> reading = new();
    readonly ComputedFiles computed = new(context);
    int filesRead, blocks;
    bool hasEnd, hasAmplCommands, hasAmplDeclarations, hasQuit;

    /// <summary>
    /// Whether the listing closes with <c>end;</c> and uses nothing that only AMPL has. A few operators differ between the two.
    /// </summary>
    public bool IsMathProg => isStatedMathProg || (hasEnd && !hasAmplCommands);

    public Flavour Flavour => IsMathProg ? Flavour.MathProg
        : hasAmplCommands || hasAmplDeclarations || context.DialectIsStated ? Flavour.Ampl
        : Flavour.Unsaid;

    /// <summary>A place in the first file.</summary>
    public Span Main { get; private set; }

    public List<Command> Read(IReadOnlyList<SourceText> sources)
    {
        List<Command> commands = [];
        Main = new(sources.Count > 0 ? sources[0] : null, 0, 0);
        foreach (var source in sources)
        {
            var more = Read(source, source.Path.EndsWith(".dat", StringComparison.OrdinalIgnoreCase));
            if (IsMathProg && more.TrueForAll(command => command is DataCommand or EmptyCommand))
                ReplaceDataSection(commands, more);
            commands.AddRange(more);
        }
        return commands;
    }

    /// <summary>Given a data file, glpsol ignores the model's own data section. So do we, if the two give the same symbol.</summary>
    void ReplaceDataSection(List<Command> model, List<Command> data)
    {
        var home = model.Find(command => command is Declare)?.Span.Source;
        var given = data.OfType<DataCommand>().Select(FirstName).ToHashSet();
        if (model.OfType<DataCommand>().FirstOrDefault(own => own.Span.Source == home && given.Contains(FirstName(own))) is { } replaced)
        {
            context.Diagnostics.Add(AmplMessages.DataSectionReplaced(replaced.Span));
            model.RemoveAll(command => command is DataCommand && command.Span.Source == home);
        }

        string FirstName(DataCommand command) =>
            new DataScanner(command.Text) is var words && (words.Is(":") ? words.Next() : words).IsLabel ? words.Spelling.ToString() : "";
    }

    List<Command> Read(SourceText source, bool dataMode)
    {
        List<Command> commands = [];
        reading.Push(new(source, 0, 0));
        var token = new AmplScanner(source, nesting).First;
        bool mayHoldData = dataMode || declared.Count > 0;
        while (!token.AtEnd && !hasQuit && !context.Diagnostics.IsFull)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            dataMode = token.Key is "set" or "param" or "var" or ";"
                && (dataMode || (mayHoldData && (token.Next.Key == ":" || declared.Contains(token.Next.Key))));
            if (ReadStatement(ref token, dataMode && token.Key != ";") is not { } command)
                continue;
            if (command is ListCommand { Keyword: "end" or "quit" or "exit" } last)
            {
                (hasEnd, hasQuit) = (hasEnd || last.Keyword == "end", last.Keyword != "end");
                commands.Add(new EmptyCommand(last.Span) { Layout = last.Layout });
                break;
            }
            dataMode |= command is FileCommand { Keyword: "data", Path: null };
            mayHoldData = dataMode || (mayHoldData && command is not Declare);
            Expand([command], commands);
        }
        if (token.AtEnd)
            commands.Add(new EmptyCommand(token.Span) { Layout = Layout.Before(token) });
        reading.Pop();
        return commands;
    }

    Command? ReadStatement(ref Token token, bool isData)
    {
        var first = token;
        var command = (isData ? CommandGrammar.Data : CommandGrammar.Statement).Attempt(ref token, context.Diagnostics, Recover);
        command = isData && command is not null ? command with { Layout = Layout.Between(first, token) } : command;
        first.ReleaseUpTo(token);
        return command;
    }

    /// <summary>The token after a statement that could not be read.</summary>
    static Token Recover(Token first)
    {
        bool compound = first.Key is "for" or "repeat" or "if";
        int depth = 0;
        var token = first;
        for (; !token.AtEnd; token = token.Next)
        {
            depth += token.Key switch { "{" when compound => 1, "}" when compound => -1, "<<" => 1, ">>" when !compound => -1, _ => 0 };
            if (token.Key == ";" && depth <= 0)
                break;
        }
        return token.Next;
    }

    void Expand(Command command, List<Command> into)
    {
        hasAmplCommands |= command is FileCommand { Path: not null } or VerbatimCommand or RepeatCommand or IfCommand or TableUse
            or ListCommand { Keyword: not ("check" or "display" or "printf" or "solve") };
        hasEnd |= command is TableCommand { IsImmediate: true };
        hasAmplDeclarations |= command is Declare { Kind: SymbolKind.Problem } or Declare { Keyword: "node" } || (command is Declare own
            && own.Phrases.Any(phrase => phrase.Key is "ordered" or "circular" || phrase.Target is not null
                || (own.Kind, phrase.Key) is (SymbolKind.Variable, ":=")));
        computed.Note(command, blocks > 0);
        if (command is ListCommand { Keyword: "problem", Items: [NameTerm { Name: { Text: not "Initial" } name }] }
            && !declared.Contains(name.Text))
            command = new Declare(SymbolKind.Problem, "problem", name, null, null, name.Span) { Layout = command.Layout };
        if (command is Declare declaration)
            declared.Add(declaration.Name.Text);
        else if (command is ListCommand { Keyword: "reset" })
            declared.Clear();
        into.Add(command switch
        {
            DataCommand data => Splice(data),
            FileCommand => new EmptyCommand(command.Span) { Layout = command.Layout },
            ForCommand loop => loop with { Commands = Expand(loop.Commands) },
            RepeatCommand loop => loop with { Commands = Expand(loop.Commands) },
            IfCommand choice => choice with { Then = Expand(choice.Then), Else = Expand(choice.Else) },
            _ => command,
        });
        if (command is FileCommand { Path: { } path } file)
            into.AddRange(computed.Settled(path) is { } settled ? Include(settled, path.Span, file.Keyword == "data") : Choose(path, file));
    }

    /// <summary>An <c>if</c> with a branch for each file that a computed name may be.</summary>
    List<Command> Choose(Term name, FileCommand file)
    {
        var (at, isData) = (name.Span, file.Keyword == "data");
        var paths = computed.Candidates(name, isData, reading.Last())
            .Where(path => reading.All(open => open.Source!.Path != Locate(path, at))).ToList();
        if (paths.Count == 0 || paths.Count > context.Limits.Nesting / 2)
            context.Diagnostics.Add(AmplMessages.NoFileFits(at, paths.Count));

        blocks++;
        Command choice = new MissingFile(name, at);
        foreach (string path in paths.Take(context.Limits.Nesting / 2).Reverse())
            choice = new IfCommand(new InfixTerm([name, new TextTerm(path, at)], ["="], at), [.. Include(path, at, isData)], [choice], at);
        blocks--;
        return [choice];
    }

    ImmutableArray<Command> Expand(ImmutableArray<Command> block)
    {
        blocks++;
        var commands = Expand(block.AsSpan(), []);
        blocks--;
        return [.. commands];
    }

    List<Command> Expand(ReadOnlySpan<Command> block, List<Command> commands)
    {
        try
        {
            using var level = nesting.Enter(block.IsEmpty ? default : block[0].Span);
            foreach (var command in block)
                Expand(command, commands);
        }
        catch (DiagnosticException failure)
        {
            context.Diagnostics.Add(failure.Diagnostic);
        }
        return commands;
    }

    /// <summary><c>param cost := include costs.txt;</c> takes the rest of its data from that file.</summary>
    DataCommand Splice(DataCommand data)
    {
        var text = data.Text.Source!.Content.AsSpan(data.Text.Start, data.Text.Length);
        int keyword = text.LastIndexOf("include", StringComparison.Ordinal);
        if (keyword < 1 || text[keyword - 1] is not (' ' or '\t' or '\n' or '=')
            || text[(text[..keyword].LastIndexOf('\n') + 1)..keyword].Contains('#')
            || text[(keyword + "include".Length)..] is not [' ' or '\t', .. var rest]
            || rest.Trim().Trim("'\"") is not { IsEmpty: false } name
            || name.ContainsAny(" \n") || !name.Contains('.') || Numerals.Read(name) is not null)
            return data;
        var at = data.Text with { Start = data.Text.Start + keyword, Length = text.Length - keyword };
        var file = context.Files.ReadSource(Locate(name.ToString(), at), at);
        string joined = $"{text[..keyword].Trim()} {file.Content.TrimEnd().TrimEnd(';')}";
        return data with { Text = new(new(file.Path, joined), 0, joined.Length) };
    }

    /// <summary>AMPL looks in its working folder, which is nearly always that of the first file.</summary>
    string Locate(string name, Span at) => context.Files.ResolveData(name, at, reading.Last(), context.Diagnostics);

    List<Command> Include(string name, Span at, bool dataMode)
    {
        try
        {
            string path = Locate(name, at);
            if (reading.Count > context.Limits.Includes || ++filesRead > MostFilesRead || reading.Any(open => open.Source!.Path == path))
                throw new DiagnosticException(PortingMessages.IncludeCycle(at, name));
            return Read(context.Files.ReadSource(path, at), dataMode);
        }
        catch (DiagnosticException failure)
        {
            context.Diagnostics.Add(failure.Diagnostic);
            return [];
        }
    }
}
