using System.Collections.Immutable;
using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Dialects.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;

namespace ModelLang.Dialects.Lingo;

using static Scanning.TokenRules;

/// <summary>LINDO's <c>MAX ... ST ... END</c> format, read into the statements of LINGO.</summary>
static partial class LindoGrammar
{
    static readonly Parser<Term> Variable = Match(token => token.Kind == TokenKind.Word && !LindoScanner.EndsSum(token.Key))
        .Select(token => new NameTerm(new(token.Text, token.Span), [], null, token.Span));

    /// <summary>Any number of signs, and whether they come to a minus.</summary>
    static readonly Parser<bool> Signs = input =>
    {
        var (token, negative) = ((Token)input, false);
        for (; token.Key is "+" or "-"; token = token.Next)
            negative ^= token.Key == "-";
        return Result.Success(negative, token);
    };

    static readonly Parser<Term> Number = Kind(TokenKind.Number).Select(token => new NumberTerm(token.Number, token.Span));

    static readonly Parser<Term> Unsigned = Number.Required("a number");

    static readonly Parser<Term> Signed =
        from negative in Signs
        from number in Unsigned
        select negative ? new PrefixTerm("-", number, number.Span) : number;

    static readonly Parser<Term?> Factor = Variable.Or(Key("*").Then(_ => Variable)).Maybe();

    static readonly Parser<Term> Product = Variable.Or(
        from coefficient in Number
        from variable in Factor
        select variable is null ? coefficient : new InfixTerm([coefficient, variable], ["*"], coefficient.Span.To(variable.Span)))
            .Required("a term");

    static readonly Parser<(bool Negative, Term Term)> Addend =
        from negative in Signs
        from term in Product
        select (negative, term);

    static readonly Parser<IEnumerable<(bool Negative, Term Term)>> Addends = Choose(token => token.Key is "+" or "-" ? Addend : null)
        .Many();

    static readonly Parser<Term> Sum =
        from first in Addend
        from rest in Addends
        select Add(first.Negative ? new PrefixTerm("-", first.Term, first.Term.Span) : first.Term, [.. rest]);

    static readonly Parser<Name?> Label = Choose(token => token is { Kind: TokenKind.Word, Next.Key: ")" }
        ? Identifier.Then(name => Key(")").Return((Name?)name))
        : Parse.Return((Name?)null));

    static readonly Parser<Line> Objective =
        from sense in Match(IsSense)
        from name in Label
        from sum in Sum
        from subjectTo in Key("ST", "S.T.", "S.T", "ST.").Or(Key("SUBJECT", "SUCH", "SUBJ").Then(_ => Key("TO", "THAT", "TO:")))
            .Or(Peek.Where(token => token.AtEnd || token.Key == "END")).Required("'+', '-' or SUBJECT TO")
        select new RowLine(name, sense.Key[1] == 'A', sum, sense.Span);

    /// <summary>Other programs write a row with no terms as just its name and bound.</summary>
    static readonly Parser<Term> Left = Choose(token =>
        token.Key is "<=" or "=" or ">=" ? Parse.Return(new NumberTerm(0, token.Span)) : Sum);

    static readonly Parser<Token> Relation = Key("<=", "=", ">=").Required("'+', '-', '<=', '=' or '>='");

    static readonly Parser<Term> Right =
        from number in Signed
        from next in Peek
        select next.Kind == TokenKind.Word && next.Position == number.Span.End
            ? throw Unexpected(next, "a new line, as a right-hand side is one number")
            : number;

    static readonly Parser<Line> Row =
        from name in Label
        from left in Left
        from relation in Relation
        from right in Right
        select new RowLine(name, null, new InfixTerm([left, right], [relation.Key], left.Span.To(right.Span)), left.Span);

    static readonly Parser<Line> Declaration =
        from keyword in Key("FREE", "GIN", "INT", "INTE", "INTEGER", "SLB", "SUB")
        from target in Variable.Or(Number).Required("a variable")
        from bound in keyword.Key[0] == 'S' ? Signed : Parse.Return<Term?>(null)
        select new RowLine(null, null, new CallTerm(keyword.Key, bound is null ? [target] : [target, bound], keyword.Span), keyword.Span);

    /// <summary>Whether a listing starts with an objective that has no equals sign.</summary>
    public static bool Recognises(SourceText source) =>
        new LindoScanner(source, new(1)).First is var first && IsSense(first) && !LingoObjective().IsMatch(source.Content);

    public static List<Line> Read(SourceText source, ParseContext context)
    {
        List<Line> rows = [], declarations = [];
        var token = new LindoScanner(source, new(context.Limits.Nesting)).First;
        int start = token.Position;
        for (bool ended = false; !token.AtEnd && !context.Diagnostics.IsFull
            && !(ended && token.Key is "GO" or "LEAVE" or "QUIT" or "BAT" or "BATCH");)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var first = token;
            if (token.Key == "END")
                (ended, token) = (true, token.Next);
            else if (Rule(token, token.Position == start, ended).Attempt(ref token, context.Diagnostics, NextLine) is RowLine row)
                (row.Term is CallTerm ? declarations : rows).Add(row with { Layout = Layout.Between(first, token) });
            first.ReleaseUpTo(token);
        }
        return [.. rows, .. Domains(rows, declarations, context.Diagnostics)];
    }

    /// <summary>A comment of LINGO may span lines, and one of those may start with "Minimize".</summary>
    [GeneratedRegex(@"\b(MIN|MAX)\s*=(?<!![^\n]{0,200})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LingoObjective();

    static Parser<Line> Rule(Token token, bool isFirst, bool ended) =>
        ended || (token.Key is "FREE" or "GIN" or "INT" or "SLB" or "SUB" && token.Next.Kind == TokenKind.Word) ? Declaration
        : isFirst ? Objective
        : Row;

    static bool IsSense(Token token) => token.Key is "MAX" or "MIN" or "MAXIMIZE" or "MINIMIZE" or "MAXIMISE" or "MINIMISE";

    static Term Add(Term first, (bool Negative, Term Term)[] rest) => rest.Length == 0 ? first : new InfixTerm(
        [first, .. rest.Select(next => next.Term)], [.. rest.Select(next => next.Negative ? "-" : "+")], first.Span.To(rest[^1].Term.Span));

    static Token NextLine(Token first)
    {
        var token = first;
        while (!token.AtEnd && token.Key is not ("<=" or "=" or ">=" or "END")
            && !(token != first && token.Key is "FREE" or "GIN" or "INT" or "SLB" or "SUB"))
            token = token.Next;
        if (token.Kind != TokenKind.Symbol)
            return token;
        int end = token.Span.Source!.Content.IndexOf('\n', token.Position);
        while (!token.AtEnd && (end < 0 || token.Position < end))
            token = token.Next;
        return token;
    }

    /// <summary>
    /// <c>INT 3</c> is about the first three variables, and a variable's <c>FREE</c>, <c>SLB</c> and <c>SUB</c> make one pair of bounds.
    /// </summary>
    static IEnumerable<Line> Domains(List<Line> rows, List<Line> declarations, DiagnosticBag diagnostics)
    {
        List<NameTerm> variables = declarations.Count == 0
            ? []
            : [.. rows.Cast<RowLine>().SelectMany(row => row.Term.Walk()).OfType<NameTerm>()
            .OrderBy(name => name.Span.Start).DistinctBy(name => name.Name.Text, StringComparer.OrdinalIgnoreCase)];
        var known = variables.Select(variable => variable.Name.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, ImmutableArray<Term>> bounds = new(StringComparer.OrdinalIgnoreCase);
        foreach (var line in declarations.Cast<RowLine>())
        {
            var call = (CallTerm)line.Term;
            if (call.Arguments[0] is NameTerm { Name: var name } && !known.Contains(name.Text) && !diagnostics.HasErrors)
                diagnostics.Add(PortingMessages.Undeclared(name.Span, name.Text, "variable", known));
            foreach (var variable in call.Arguments[0] is NumberTerm count
                ? variables.Take((int)count.Value)
                : [(NameTerm)call.Arguments[0]])
            {
                var (zero, infinity) = (new NumberTerm(0, call.Span), new NumberTerm(double.PositiveInfinity, call.Span));
                var sofar = bounds.GetValueOrDefault(variable.Name.Text, [zero, variable, infinity]);
                if (call.Function[0] is 'G' or 'I')
                    yield return line with { Term = new CallTerm(call.Function == "GIN" ? "@GIN" : "@BIN", [variable], call.Span) };
                else
                {
                    bounds[variable.Name.Text] = call.Function == "FREE"
                        ? [infinity with { Value = double.NegativeInfinity }, variable, infinity]
                        : sofar.SetItem(call.Function == "SLB" ? 0 : 2, call.Arguments[1]);
                }
            }
        }
        foreach (var arguments in bounds.Values)
            yield return new RowLine(null, null, new CallTerm("@BND", arguments, arguments[1].Span), arguments[1].Span);
    }
}
