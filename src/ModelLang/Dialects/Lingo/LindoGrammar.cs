using System.Collections.Immutable;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;
using static ModelLang.Dialects.Porting.TokenRules;

namespace ModelLang.Dialects.Lingo;

/// <summary>LINDO's <c>MAX ... ST ... END</c> format, read into the statements of LINGO.</summary>
static class LindoGrammar
{
    static readonly Parser<Term> Variable = Match(token => token.Kind == TokenKind.Word && !EndsSum(token))
        .Select(token => new NameTerm(new(token.Text, token.Span), [], null, token.Span));

    static readonly Parser<bool> Signs = Key("+", "-").Many().Select(signs => signs.Count(sign => sign.Key == "-") % 2 == 1);

    static readonly Parser<Term> Number = Kind(TokenKind.Number).Select(token => new NumberTerm(token.Number, token.Span));

    static readonly Parser<Term> Signed =
        from negative in Signs
        from number in Number.Required("a number")
        select negative ? new PrefixTerm("-", number, number.Span) : number;

    static readonly Parser<Term> Product = Variable.Or(
        from coefficient in Number
        from star in Key("*").Maybe()
        from variable in Variable.Maybe()
        select variable is null ? coefficient : new InfixTerm([coefficient, variable], ["*"], coefficient.Span.To(variable.Span))).Required("a term");

    static readonly Parser<(bool Negative, Term Term)> Addend = Signs.Then(negative => Product.Select(term => (negative, term)));

    static readonly Parser<Term> Sum =
        from first in Addend
        from rest in Choose(token => token.Key is "+" or "-" ? Addend : null).Many()
        let lead = first.Negative ? new PrefixTerm("-", first.Term, first.Term.Span) : first.Term
        select rest.Any()
            ? new InfixTerm([lead, .. rest.Select(next => next.Term)], [.. rest.Select(next => next.Negative ? "-" : "+")], lead.Span.To(rest.Last().Term.Span))
            : lead;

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

    static readonly Parser<Line> Row =
        from name in Label
        from left in Sum
        from relation in Key("<=", "=", ">=").Required("'+', '-', '<=', '=' or '>='")
        from right in Signed.Then(right => Peek.Where(token => token.Kind != TokenKind.Word || !Touches(right, token)).Required("a new line, as a right-hand side is one number").Return(right))
        select new RowLine(name, null, new InfixTerm([left, right], [relation.Key], left.Span.To(right.Span)), left.Span);

    static readonly Parser<Line> Declaration =
        from keyword in Key("FREE", "GIN", "INT", "INTE", "INTEGER", "SLB", "SUB")
        from target in Variable.Or(Number).Required("a variable")
        from bound in keyword.Key[0] == 'S' ? Signed : Parse.Return<Term?>(null)
        select new RowLine(null, null, new CallTerm(keyword.Key, bound is null ? [target] : [target, bound], keyword.Span), keyword.Span);

    /// <summary>Whether a listing starts with an objective that has no equals sign.</summary>
    public static bool Recognises(SourceText source) =>
        new LindoScanner(source, new(1)).First is var first && IsSense(first) && first.Next.Key != "=";

    public static List<Line> Read(SourceText source, ParseContext context)
    {
        List<Line> rows = [], declarations = [];
        var token = new LindoScanner(source, new(context.Limits.Nesting)).First;
        int start = token.Position;
        for (bool ended = false; !token.AtEnd && !context.Diagnostics.IsFull && !(ended && token.Key is "GO" or "LEAVE" or "QUIT" or "BAT" or "BATCH");)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var first = token;
            if (token.Key == "END")
                (ended, token) = (true, token.Next);
            else if (Rule(token, token.Position == start, ended).Attempt(ref token, context.Diagnostics, NextLine) is RowLine row)
                (row.Term is CallTerm ? declarations : rows).Add(row with { Layout = Layout.Between(first, token) });
        }
        return [.. rows, .. Domains(rows, declarations)];
    }

    static Parser<Line> Rule(Token token, bool isFirst, bool ended) =>
        ended || (token.Key is "FREE" or "GIN" or "INT" or "SLB" or "SUB" && token.Next.Kind == TokenKind.Word) ? Declaration
        : isFirst ? Objective
        : Row;

    static bool IsSense(Token token) => token.Key is "MAX" or "MIN" or "MAXIMIZE" or "MINIMIZE" or "MAXIMISE" or "MINIMISE";

    static bool EndsSum(Token token) => token.Key is "ST" or "S.T." or "SUBJECT" or "SUCH" or "END";

    static bool Touches(Term term, Token next) => term.Span.End == next.Span.Start;

    static Token NextLine(Token first)
    {
        var token = first;
        while (!token.AtEnd && token.Key is not ("<=" or "=" or ">=" or "END") && !(token != first && token.Key is "FREE" or "GIN" or "INT" or "SLB" or "SUB"))
            token = token.Next;
        if (token.Kind != TokenKind.Symbol)
            return token;
        int end = token.Span.Source!.Content.IndexOf('\n', token.Position);
        while (!token.AtEnd && (end < 0 || token.Position < end))
            token = token.Next;
        return token;
    }

    /// <summary><c>INT 3</c> is about the first three variables, and a variable's <c>FREE</c>, <c>SLB</c> and <c>SUB</c> make one pair of bounds.</summary>
    static IEnumerable<Line> Domains(List<Line> rows, List<Line> declarations)
    {
        List<NameTerm> variables = declarations.Count == 0 ? [] : [.. rows.Cast<RowLine>().SelectMany(row => row.Term.Walk()).OfType<NameTerm>()
            .OrderBy(name => name.Span.Start).DistinctBy(name => name.Name.Text, StringComparer.OrdinalIgnoreCase)];
        Dictionary<string, ImmutableArray<Term>> bounds = new(StringComparer.OrdinalIgnoreCase);
        foreach (var line in declarations.Cast<RowLine>())
        {
            var call = (CallTerm)line.Term;
            foreach (var variable in call.Arguments[0] is NumberTerm count ? variables.Take((int)count.Value) : [(NameTerm)call.Arguments[0]])
            {
                var (zero, infinity) = (new NumberTerm(0, call.Span), new NumberTerm(double.PositiveInfinity, call.Span));
                var known = bounds.GetValueOrDefault(variable.Name.Text, [zero, variable, infinity]);
                if (call.Function[0] is 'G' or 'I')
                    yield return line with { Term = new CallTerm(call.Function == "GIN" ? "@GIN" : "@BIN", [variable], call.Span) };
                else
                {
                    bounds[variable.Name.Text] = call.Function == "FREE"
                        ? [infinity with { Value = double.NegativeInfinity }, variable, infinity]
                        : known.SetItem(call.Function == "SLB" ? 0 : 2, call.Arguments[1]);
                }
            }
        }
        foreach (var arguments in bounds.Values)
            yield return new RowLine(null, null, new CallTerm("@BND", arguments, arguments[1].Span), arguments[1].Span);
    }
}
