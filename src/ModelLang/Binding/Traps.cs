using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Binding;

/// <summary>Finds lines that are legal and keep their meaning, but were probably written with another in mind.</summary>
static class Traps
{
    /// <summary><c>max(i in s, p(i))</c> and <c>max(s, p(s))</c>, where the index is already bound.</summary>
    public static void InExtreme(Reference call, Scope scope)
    {
        if (call.Arguments is not [var first, var body])
            return;
        var (element, set) = first is Membership test ? (test.Element, MdlPrinter.Print(test.Set)) : (first, null);
        if (element is not Reference { Suffix: null, Arguments.IsEmpty: true, Name.Text: var name }
            || scope.FindIndex(name) is not { } index)
            return;
        string written = MdlPrinter.Print(body);
        bool isSetName = index.Labels is [IndexRead { Variable.IsPositional: true }];
        if (set is null && !(isSetName && Regex.IsMatch(written, $@"[(,] ?{Regex.Escape(name)}[,)]") && !written.Contains("ord(")))
            return;
        string other = MdlWords.FreshName("k", taken => scope.Find(taken) is not null || scope.FindIndex(taken) is not null);
        string renamed = Regex.Replace(written, $@"(?<![\w""]){Regex.Escape(name)}(?![\w""])", other);
        string function = call.Name.Text.ToLowerInvariant();
        string line = $"s{function}({other} in {set ?? name}, {renamed})";
        scope.Warn(TrapMessages.ExtremeOverBoundIndex(call.Span, function, name, MdlPrinter.Print(first), line));
    }

    /// <summary><c>t = 1 or 2</c>.</summary>
    public static void InAlternatives(Chain chain, Scope scope)
    {
        for (int k = 1; k < chain.Operands.Length; k++)
        {
            if (chain.Operands[k] is not NumberLiteral number
                || chain.Operands[k - 1] is not Chain { Operators: [Operator.Equal or Operator.NotEqual] } before
                || !double.TryParse(number.Span.Text, System.Globalization.CultureInfo.InvariantCulture, out _))
                continue;
            string word = MdlWords.Spelling(chain.Operators[k - 1]);
            string repeated = MdlPrinter.Print(before with { Operands = [before.Operands[0], number] });
            scope.Warn(TrapMessages.BareAlternative(number.Span, word, $"{MdlPrinter.Print(before)} {word} {repeated}"));
        }
    }

    /// <summary><c>printf "done" > "out.txt"</c>, as in AMPL or a shell.</summary>
    public static void InPrint(PrintfStatement print, Scope scope)
    {
        var last = print.Arguments.IsEmpty ? print.Format : print.Arguments[^1];
        if (print.File is not null || last is not Chain { Operators: [Operator.Greater], Operands: [_, var target] })
            return;
        if (print.Arguments.IsEmpty || (target is TextLiteral file && Path.HasExtension(file.Value)))
            scope.Warn(TrapMessages.PrintCompares(last.Span, MdlPrinter.Print(target)));
    }

    public static void InAssignment(Assignment written, Assign bound, Scope scope)
    {
        // a = b = 0, with no brackets to show that a comparison is meant.
        if (written.Value is Chain { Operators: [Operator.Equal], Operands: [Reference second, var value] } chain
            && scope.Find(second.Name.Text) is ParameterSymbol { IsDefined: false } or VariableSymbol
            && Regex.IsMatch(written.Span.Text, $@"=\s*{Regex.Escape(second.Span.Text)}\s*=[^=]")
            && written.Span.Text.EndsWith(chain.Span.Text, StringComparison.Ordinal)
            && value is NumberLiteral)
        {
            string first = MdlPrinter.Print(written.Target);
            scope.Warn(TrapMessages.ChainedAssignment(chain.Span, first, MdlPrinter.Print(second), MdlPrinter.Print(value)));
        }

        // demand(i) = 1.1 * base(i), where base was meant to save demand.
        foreach (var read in bound.Value.SymbolsRead())
        {
            if (read is ParameterSymbol { Definition: EntryRead copied } && copied.Symbol == bound.Symbol && copied.Suffix == bound.Suffix)
                scope.Warn(TrapMessages.SavedCopyDrifts(written.Target.Span, read.Name, copied.Span.Text, AsAssignment(read)));
        }
    }

    /// <summary><c>variable x, y >= 0;</c>, which on paper bounds both. A variable that a solve optimises is meant to be free.</summary>
    public static void InDeclarations(IReadOnlyList<Statement> statements, Scope scope)
    {
        for (int k = 1; k < statements.Count; k++)
        {
            if (statements[k] is not VariableDeclaration
                {
                    SharesKeyword: true, Lower: NumberLiteral { Value: 0 } zero,
                    Upper: null
                } bounded
                || statements[k - 1] is not VariableDeclaration { Lower: null, Upper: null, Definition: null } free
                || scope.Find(free.Name.Text) is not VariableSymbol { Type: VariableType.Unstated } symbol
                || statements.ElementAtOrDefault(k + 1) is Declaration { SharesKeyword: true })
                continue;
            if (!statements.OfType<SolveStatement>().Any(solve => scope.Find(solve.Objective?.Name.Text ?? "") == symbol))
                scope.Warn(TrapMessages.BoundOnLastOnly(zero.Span, bounded.Name.Text, free.Name.Text));
        }
    }

    /// <summary>Whether a definition reads what a solve finds, and not just bounds.</summary>
    public static bool FollowsSolves(Symbol symbol) =>
        symbol is ParameterSymbol or SetSymbol && symbol.IsDefined && symbol.Formulas.OfType<BoundNode>().Any(formula =>
            formula.Descendants().Exists(node => node is ModelRead or EntryRead { Suffix: Suffix.L or Suffix.M or Suffix.Slack }));

    /// <summary>A definition, as the declaration and the assignment that keep its present value.</summary>
    public static string AsAssignment(Symbol symbol)
    {
        string value = symbol.Formulas.Last()!.Span.Text;
        string indices = symbol.Domain!.Space.Span.Text;
        string target = symbol.Arity == 0 || indices.Length == 0 ? symbol.Name : $"{symbol.Name}({indices})";
        return $"'{symbol.Kind} {target}; {target} = {(value.Length is > 0 and < 60 ? value : "...")};'.";
    }
}
