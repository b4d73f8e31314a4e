using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Exchange;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>Carries out dollar control, line by line. What follows a mistake cannot be trusted, so the first one is thrown.</summary>
sealed class Preprocessor
{
    readonly ParseContext context;
    readonly Expansion expansion;
    readonly LineFormat format = new();
    readonly Variables variables;
    readonly Macros macros;
    readonly Includes includes;
    readonly Conditions conditions;
    readonly GdxDirectives gdx;
    InputFile file;
    int mostJumps = 100;
    bool stopped;

    Preprocessor(SourceText first, ParseContext context)
    {
        (this.context, expansion, variables, file) = (context, new(first.Path), new(context), new(first, null, []));
        (macros, includes) = (new(expansion, context.Limits.Includes), new(context, expansion, file.Line));
        gdx = new(context, expansion, new(context, file.Line, includes.Text));
        conditions = new(context, expansion, variables, macros, includes, gdx);
    }

    Span Here => file.Line;

    /// <summary>The text after dollar control, and the directives that load and unload data among its statements.</summary>
    public static (ExpandedText Text, GdxDirectives Gdx) Expand(IReadOnlyList<SourceText> sources, ParseContext context)
    {
        var preprocessor = new Preprocessor(sources[0], context);
        foreach (var source in sources)
        {
            var next = new InputFile(source, null, []);
            foreach (var (name, value) in preprocessor.file.Scoped)
                next.Scoped[name] = value;
            preprocessor.expansion.Allow(source);
            preprocessor.Read(next);
        }
        return preprocessor.format.OpenComment is { } open
            ? throw new DiagnosticException(GamsMessages.NeverClosed(open, "comment", $"'{preprocessor.format.InlineMarks.Close}'"))
            : (preprocessor.expansion.ToText(), preprocessor.gdx);
    }

    void Read(InputFile input)
    {
        file = input;
        while (!stopped && NextLine() is { } written)
        {
            bool isComment = format.OpenComment is null && written.StartsWith(format.CommentMark);
            for (string? line = isComment ? written : variables.Substitute(written, file); line is not null;)
                line = Process(line);
        }
        if (!stopped && file.OpenBranches.TryPeek(out var open))
            throw new DiagnosticException(GamsMessages.NeverClosed(open, "$ifThen", "$endIf"));
        file = input.Includer ?? input;
    }

    string? NextLine()
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return file.NextLine();
    }

    /// <summary>Deals with a line, and gives any part of it that is to be read as a line of its own.</summary>
    string? Process(string line)
    {
        var written = Here;
        expansion.Spend(line.Length, written);
        if (format.Directive(line) is { } directive)
            return Obey(new(format.WithoutComments(directive, written))) is { Length: > 0 } rest ? rest : null;
        var (code, comment) = format.Split(line, written);
        if (macros.IsUnfinished && code.Length > 0)
            macros.Define(code, written);
        else
            expansion.AddLine(macros.Expand(code, written, NextCode), written, comment);
        return null;
    }

    string? NextCode() => NextLine() is { } line ? format.Split(variables.Substitute(line, file), Here).Code : null;

    string? Obey(Words words)
    {
        while (!words.AtEnd)
        {
            string written = words.Name(), name = written.ToLowerInvariant();
            if (name is "onmacro" or "offmacro")
                macros.IsOn = name == "onmacro";
            else if (name is "onfiltered" or "offfiltered")
                gdx.Filters = name == "onfiltered";
            else if (!Directives.Set(name, words, format, expansion, Here))
                return Branch(name, words) ?? Act(written, words);
            while (words.Skip(",") || words.Skip(";") || words.Skip(format.DollarMark.ToString()))
                continue;
            if (!char.IsLetter(words.Next))
                break;
        }
        return null;
    }

    /// <summary>Carries out a conditional option, and gives the text that it lets through. Null for any other option.</summary>
    string? Branch(string name, Words words)
    {
        switch (name)
        {
            case "if" or "ifi" or "ife":
                bool holds = conditions.Test(name, words, file);
                if (!holds && words.AtEnd)
                    NextLine();
                return holds ? words.Rest : "";
            case "ifthen" or "iftheni" or "ifthene":
                words.Tag();
                file.OpenBranches.Push(Here);
                return conditions.Test(name, words, file) ? words.Rest : SkipBranch(toEnd: false);
            case "else" or "elseif" or "elseifi" or "elseife" or "endif" when file.OpenBranches.Count == 0:
                throw new DiagnosticException(GamsMessages.NeverOpened(Here, name, "ifThen"));
            case "else" or "elseif" or "elseifi" or "elseife":
                return SkipBranch(toEnd: true);
            case "endif":
                file.OpenBranches.Pop();
                return "";
            default:
                return null;
        }
    }

    /// <summary>Skips to the branch that applies, or past the end of the <c>$ifThen</c>.</summary>
    string SkipBranch(bool toEnd)
    {
        for (int depth = 0; NextLine() is { } line;)
        {
            expansion.Spend(line.Length, Here);
            string name = NameOfDirective(line);
            depth += name.StartsWith("ifthen", StringComparison.Ordinal) ? 1 : name == "endif" ? -1 : 0;
            if (depth < 0)
                return Branch(name, new("")) ?? "";
            if (name == "ontext")
                ReadUntil("offText", _ => { });
            if (depth > 0 || toEnd || name is not ("else" or "elseif" or "elseifi" or "elseife"))
                continue;
            var words = new Words(format.WithoutComments(format.Directive(variables.Substitute(line, file)) ?? "", Here));
            words.Name();
            words.Tag();
            if (name == "else" || conditions.Test(name, words, file))
                return words.Rest;
        }
        return "";
    }

    string NameOfDirective(string line) => new Words(format.Directive(line) ?? "").Name().ToLowerInvariant();

    /// <summary>Carries out an option that takes the rest of its line.</summary>
    string? Act(string written, Words words)
    {
        string name = written.ToLowerInvariant(), tag = words.Tag().ToLowerInvariant();
        switch (name)
        {
            case "title" or "stitle":
                expansion.AddComment(words.Rest, Here);
                break;
            case "ontext":
                ReadText();
                break;
            case "include" or "batinclude":
                Include(name, words);
                break;
            case "macro":
                macros.Define(words.Rest, Here);
                break;
            case "goto":
                Jump(words.Word());
                break;
            case "maxgoto":
                mostJumps = (int)Math.Clamp(conditions.Formula(words.Rest, Here), 1, int.MaxValue);
                break;
            case "exit":
                file.Leave();
                break;
            case "stop" or "terminate":
            case "abort" when tag == "noerror":
                stopped = true;
                break;
            case "abort" or "error":
                throw new DiagnosticException(GamsMessages.Aborted(Here, words.Value));
            case "warning":
                context.Diagnostics.Add(GamsMessages.ListingWarns(Here, words.Value));
                break;
            case "call" or "hiddencall" when gdx.Call(words.Rest, Here):
                break;
            case "call" or "hiddencall" or "calltool" or "hiddencalltool":
                includes.SkipCommand(words.Rest);
                context.Diagnostics.Add(GamsMessages.ProgramSkipped(Here, "$" + written));
                break;
            case "echo" or "echon" or "onecho" or "onechos" or "onechov":
                Echo(name, words.Rest);
                break;
            case "onput" or "onputs" or "onputv":
                ReadUntil("offPut", line => PutLine(name == "onputs" ? variables.Substitute(line, file) : line));
                break;
            default:
                bool isKnown = Directives.IgnoresLine(name) || gdx.Obey(name, words, Here);
                if (!isKnown && !new VariableDirectives(variables, conditions, file).Obey(name, tag, words))
                    throw new DiagnosticException(Directives.Refusal(written, Here));
                break;
        }
        return null;
    }

    void ReadUntil(string closer, Action<string> take)
    {
        var opener = Here;
        while (NextLine() is { } line)
        {
            expansion.Spend(line.Length, Here);
            if (NameOfDirective(line).Equals(closer, StringComparison.OrdinalIgnoreCase))
                return;
            take(line);
        }
        throw new DiagnosticException(GamsMessages.NeverClosed(opener, "$on" + closer[3..], "$" + closer));
    }

    void Include(string option, Words words)
    {
        string whole = words.Rest.TrimEnd(';', ' '), path = words.Word(enders: ";");
        if (path.Length == 0)
            throw new DiagnosticException(GamsMessages.DirectiveNeeds(Here, option, "the name of a file"));
        List<string> arguments = [];
        while (option == "batinclude" && !words.AtEnd)
            arguments.Add(words.Word());
        bool hasBlanks = option == "include" && !words.AtEnd && whole.StartsWith(path, StringComparison.Ordinal)
            && includes.Exists(whole, Here);
        Read(includes.Open(hasBlanks ? whole : path, arguments, file));
    }

    /// <summary>The comment has no empty lines at its ends, where the directives stood.</summary>
    void ReadText()
    {
        List<string> lines = [];
        ReadUntil("offText", lines.Add);
        int last = lines.FindLastIndex(line => !string.IsNullOrWhiteSpace(line));
        foreach (string line in lines.Take(last + 1).SkipWhile(string.IsNullOrWhiteSpace))
            expansion.AddComment(" " + line, Here);
    }

    void Jump(string label)
    {
        var from = Here;
        if ((file.Jumps[label] = file.Jumps.GetValueOrDefault(label) + 1) > mostJumps)
            throw new DiagnosticException(GamsMessages.TooManyJumps(from, label, mostJumps));

        // The search goes on from here, and then from the top.
        foreach (int start in new[] { file.Offset, 0 })
        {
            file.Offset = start;
            for (int depth = start == 0 ? 0 : file.OpenBranches.Count; NextLine() is { } line;)
            {
                expansion.Spend(0, from);
                string name = NameOfDirective(line);
                depth += name.StartsWith("ifthen", StringComparison.Ordinal) ? 1 : name == "endif" ? -1 : 0;
                if (name == "label" && new Words(format.Directive(line) ?? "") is var words && words.SkipWord(name)
                    && words.Word().Equals(label, StringComparison.OrdinalIgnoreCase))
                {
                    file.OpenBranches.Clear();
                    for (; depth > 0; depth--)
                        file.OpenBranches.Push(Here);
                    return;
                }
            }
        }
        throw new DiagnosticException(GamsMessages.UnknownJump(from, label));
    }

    void Echo(string option, string rest)
    {
        var at = Here;
        int arrow = rest.LastIndexOf('>');
        if (arrow < 0)
            throw new DiagnosticException(GamsMessages.DirectiveNeeds(at, option, "'>' and the name of a file"));
        bool append = arrow > 0 && rest[arrow - 1] == '>';
        var text = new StringBuilder();
        if (option is "echo" or "echon")
            text.Append(new Words(rest[..(append ? arrow - 1 : arrow)]).Value).Append(option == "echo" ? "\n" : "");
        else
            ReadUntil("offEcho", line => text.Append(option == "onechov" ? line : variables.Substitute(line, file)).Append('\n'));
        includes.Echo(new Words(rest[(arrow + 1)..]).Value, text.ToString(), append, at);
    }

    void PutLine(string line) => expansion.AddLine($"put '{line.Replace("'", "' \"'\" '", StringComparison.Ordinal)}' /;", Here);
}
