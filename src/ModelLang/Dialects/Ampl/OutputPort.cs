using System.Collections.Immutable;
using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates <c>display</c>, <c>print</c> and <c>printf</c>.</summary>
sealed partial class OutputPort(Translation translation)
{
    public OpenFiles Files { get; } = new(translation);

    /// <summary>
    /// A format with its escapes resolved: AMPL leaves that to <c>printf</c>, and <c>.mdl</c> does it between the quotes.
    /// </summary>
    public static Expression Format(Term format, Scope scope, Translation translation) =>
        translation.Terms.Value(Unescape(format), scope with { AsText = true });

    public IReadOnlyList<Statement> Translate(ListCommand command, Scope scope)
    {
        try
        {
            var over = command.Over is null ? null : translation.Sets.Bind(command.Over, scope);
            var inner = (over?.Inner ?? scope) with { AsText = true };

            // A bare word is a file's name, unless it is that of a parameter or an index.
            if (command.File is NameTerm { IsBare: true } word && !translation.Terms.IsLabel(word, inner))
                command = command with { File = new TextTerm(word.Name.Text, word.Span) };
            if (command.File is TextTerm { Value: "/dev/null" or "NUL" or "nul" })
                return [];
            if (command.Keyword == "display")
                return Display(command, over?.List, inner);
            var file = command.File is null or TextTerm { Value: "/dev/stdout" or "/dev/stderr" }
                ? new Destination(null, false)
                : new(translation.Terms.Value(command.File, inner), command.Appends);
            var statements = Loop(over?.List, command.Keyword == "print" ? Print(command, file, inner) : Printf(command, file, inner));
            if (file.File is null || !Files.Empties(command.File!, command.Appends))
                return statements;
            bool namesItsIndex = command.File!.Walk()
                .Any(part => part is NameTerm name && inner.Find(name.Name.Text) != scope.Find(name.Name.Text));
            var emptying = file.Write(new TextLiteral("", command.Span), [], command.Span) with { Anew = true };
            return statements is [PrintfStatement only] ? [only with { Anew = true }] : namesItsIndex
                ? statements : [emptying, .. statements];
        }
        catch (DiagnosticException failure) when (PortingMessages.IsUnsupported(failure.Diagnostic))
        {
            translation.Diagnostics.Add(PortingMessages.Skipped(failure.Diagnostic));
            return [];
        }
    }

    static Term Unescape(Term format) => format switch
    {
        TextTerm text => text with
        {
            Value = Escape().Replace(text.Value, escape =>
                escape.Value[1] switch { 'n' => "\n", 't' => "\t", 'r' => "", var other => other.ToString() }),
        },
        ConditionalTerm { Then: { } then } choice =>
            choice with { Then = Unescape(then), Else = choice.Else is null ? null : Unescape(choice.Else) },
        InfixTerm { Operators: ["&", ..] } joined => joined with { Operands = [.. joined.Operands.Select(Unescape)] },
        _ => format,
    };

    [GeneratedRegex("""\\[ntr\\"']""")]
    private static partial Regex Escape();

    [GeneratedRegex(@"%[-+ #0-9.*]*[a-zA-Z%]")]
    private static partial Regex Conversion();

    static ImmutableArray<Term> Members(Term item) => item is TupleTerm group ? group.Members : [item];

    List<Statement> Display(ListCommand command, IndexList? over, Scope scope)
    {
        if (command.File is not null)
            translation.Diagnostics.Add(AmplMessages.DisplayToFile(command.File.Span));
        List<DisplayStatement> displays = [];
        foreach (var item in command.Items)
        {
            try
            {
                Display(item, over, scope, displays);
            }
            catch (DiagnosticException failure) when (PortingMessages.IsUnsupported(failure.Diagnostic))
            {
                translation.Diagnostics.Add(PortingMessages.Skipped(failure.Diagnostic));
            }
        }
        return [.. displays.SelectMany(display =>
            display.Each is { Items.IsEmpty: true } test ? Loop(test, [display with { Each = null }]) : [display])];
    }

    void Display(Term item, IndexList? over, Scope scope, List<DisplayStatement> displays)
    {
        switch (item)
        {
            case TupleTerm or IteratedTerm { Operator: "" }:
                var inner = item is IteratedTerm iterated ? translation.Sets.Bind(iterated.Over, scope) : null;
                var list = inner is null
                    ? over
                    : new([.. over?.Items ?? [], .. inner.List.Items], And(over?.Condition, inner.List.Condition), item.Span);
                foreach (var member in Members((item as IteratedTerm)?.Body ?? item))
                    Display(member, list, inner?.Inner ?? scope, displays);
                break;
            case NameTerm { Name.Text: "_varname" or "_conname" or "_objname", Subscripts.IsEmpty: true }:
                break;
            case NameTerm { Name.Text: "_var" or "_con" or "_obj", Subscripts.IsEmpty: true } every:
                var kind = every.Name.Text[1] switch
                {
                    'v' => SymbolKind.Variable,
                    'c' => SymbolKind.Constraint,
                    _ =>
                    SymbolKind.Objective
                };
                foreach (var symbol in translation.Symbols.Where(symbol => symbol.Kind == kind))
                    Display(every with { Name = every.Name with { Text = symbol.Name } }, over, scope.Hidden, displays);
                break;
            case NameTerm { Subscripts.IsEmpty: true } name
                when scope.Find(name.Name.Text) is null && translation.TryFind(name.Name.Text)?.Arity > 0:
                Whole(translation.Find(name.Name), name, over, scope, displays);
                break;
            default:
                Add(translation.Sets.IsSet(item, scope)
                    ? translation.Sets.Value(item, scope).Expression
                    : translation.Terms.Value(item, scope), over, displays);
                break;
        }
    }

    void Whole(Symbol symbol, NameTerm name, IndexList? over, Scope scope, List<DisplayStatement> displays)
    {
        var suffixed = translation.References.WithSuffix(symbol, Refer(symbol.Port, name.Span), name.Suffix);
        if (suffixed is Reference { Arguments.IsEmpty: true } whole)
            Add(whole, over, displays);
        else if (translation.Sets.Whole(symbol, scope) is var all)
            Add(translation.References.WithSuffix(symbol, Refer(symbol.Port, name.Span, [.. all.Positions]), name.Suffix), all.List,
                displays);
    }

    static void Add(Expression item, IndexList? over, List<DisplayStatement> displays)
    {
        if (displays is [.., var last] && ReferenceEquals(last.Each, over))
            displays[^1] = last with { Items = last.Items.Add(item) };
        else
            displays.Add(new([item], item.Span) { Each = over });
    }

    List<Statement> Print(ListCommand command, Destination file, Scope scope)
    {
        var at = command.Span;
        return command.Items.Any(item => item is IteratedTerm { Operator: "" })
            ? [.. command.Items.SelectMany(item => Repeat(new TextLiteral("%s ", at), 1, item, file, scope)),
                file.Write(new TextLiteral("\n", at), [], at)]
            : [file.Write(new TextLiteral(string.Join(' ', command.Items.Select(_ => "%s")) + "\n", at), Values(command.Items, scope), at)];
    }

    /// <summary>AMPL uses the format again while arguments are left.</summary>
    List<Statement> Printf(ListCommand command, Destination file, Scope scope)
    {
        if (command.Items.IsEmpty)
            throw new DiagnosticException(AmplMessages.Malformed(command.Span, "printf format, arguments;"));
        var (format, arguments) = (Format(command.Items[0], scope, translation), command.Items[1..]);
        int wanted = format is TextLiteral text
            ? Conversion().Matches(text.Value).Where(match => match.Value != "%%").Sum(match => 1 + match.Value.Count('*'))
            : arguments.Length;
        if (arguments.Any(item => item is IteratedTerm { Operator: "" }))
            return arguments is [var only]
                ? Repeat(format, wanted, only, file, scope)
                : throw new DiagnosticException(AmplMessages.Format(command.Span));
        if (translation.IsMathProg && format is TextLiteral literal)
            format = literal with { Value = WithFullNumbers(literal.Value, arguments, scope) };
        var values = Values(arguments, scope);
        return wanted > 0 && values.Length > wanted && values.Length % wanted == 0 && !translation.IsMathProg
            ? [.. values.Chunk(wanted).Select(chunk => file.Write(format, [.. chunk], command.Span))]
            : [file.Write(format, [.. values.Take(wanted)], command.Span)];
    }

    /// <summary>MathProg's <c>%s</c> gives a number fifteen digits.</summary>
    string WithFullNumbers(string format, ImmutableArray<Term> arguments, Scope scope)
    {
        int used = 0;
        return Conversion().Replace(format, found =>
        {
            var argument = found.Value == "%%" ? null : arguments.ElementAtOrDefault(used++);
            bool isNumber = argument is not null && translation.Terms.IsNumber(argument, scope)
                && !translation.Terms.IsLabel(argument, scope);
            return isNumber && found.Value.EndsWith('s') && !found.Value.Contains('.') ? found.Value[..^1] + ".15g" : found.Value;
        });
    }

    List<Statement> Repeat(Expression format, int wanted, Term item, Destination file, Scope scope)
    {
        if (item is IteratedTerm { Operator: "" } iterated && translation.Sets.Bind(iterated.Over, scope) is var over)
            return [.. Loop(over.List, Repeat(format, wanted, iterated.Body, file, over.Inner))];
        var values = Values(Members(item), scope);
        Span at = item.Span;
        return wanted > 0 && values.Length % wanted == 0
            ? [.. values.Chunk(wanted).Select(chunk => file.Write(format, [.. chunk], at))]
            : throw new DiagnosticException(AmplMessages.Format(at));
    }

    ImmutableArray<Expression> Values(IEnumerable<Term> terms, Scope scope) =>
        [.. terms.Select(term => translation.Terms.Value(term, scope))];

    sealed record Destination(Expression? File, bool Appends)
    {
        public PrintfStatement Write(Expression format, ImmutableArray<Expression> arguments, Span at) =>
            new(format, arguments, File, at) { Append = Appends };
    }
}
