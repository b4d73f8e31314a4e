using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// Translates the special ordered sets that a declaration cannot say: those of scalars, of some entries, or of several attributes. Each
/// gets a variable of its own, with an entry that equals each member.
/// </summary>
sealed class SosPort(Porter porter)
{
    readonly List<Row> rules = [];

    /// <summary>Takes such sets' rules away from their variables.</summary>
    public void Gather()
    {
        foreach (var variable in porter.Catalogue.Entities.OfType<Quantity>())
        {
            var own = variable.Rules.FindAll(rule => rule.Call!.Function.StartsWith("@SOS", StringComparison.Ordinal));
            if (own is [{ Call: { Function: not "@SOS3" } only }] && !variable.HasLooseRules
                && porter.Declarations.Domains.IsOneSet(variable, only))
                continue;
            rules.AddRange(own);
            variable.Rules.RemoveAll(own.Contains);
        }
    }

    /// <summary>
    /// The declarations of the set whose last member a line gives, with the names of its rows; nothing for any other line.
    /// </summary>
    public List<Statement> Translate(RowLine line, List<(Row Row, string Name)> rows)
    {
        if (rules.Find(rule => ReferenceEquals(rule.Line, line)) is not { } current)
            return [];
        var members = porter.Catalogue.Rows.Where(rule => rules.Contains(rule)
            && NameOf(rule).Equals(NameOf(current), StringComparison.OrdinalIgnoreCase)).ToList();
        if (!ReferenceEquals(members[^1], current))
            return [];

        // The members of an ordered set must come in the order of the lines, which several lines in one loop would not.
        var (at, function) = (line.Span, current.Call!.Function);
        bool interleave = function == "@SOS2"
            && members.Where(rule => !rule.Loops.IsEmpty).CountBy(rule => rule.Loops[0]).Any(loop => loop.Value > 1);
        if (interleave || members.Exists(rule => rule.Call!.Function != function || !ReferenceEquals(rule.Section, current.Section)))
            throw new DiagnosticException(LingoMessages.Function(at, function, []));

        string variable = porter.Names.Claim(NameOf(current), "sos"), set = porter.Names.Claim($"{variable}_members", "set");
        var links = members.Select(Link).ToList();
        List<Statement> statements =
        [
            new SetDeclaration(new(set, at), at) { Definition = Join(Operator.Union, links.Select(link => link.Labels)) },
            new VariableDeclaration(function == "@SOS2" ? VariableType.Sos2 : VariableType.Sos1, new(variable, at), at)
            {
                Domain = new([Refer(set, at)], null, at),
                Lower = links.Exists(link => link.MayBeNegative) ? Number(double.NegativeInfinity, at) : null,
            },
        ];
        foreach (var link in links)
            Equate(link.Over.Domain, Refer(variable, at, link.Label), link.Member);
        if (function == "@SOS3")
            Equate(null, SumOver(new([Refer(set, at)], null, at), Refer(variable, at, Refer(set, at))), Number(1, at));
        return statements;

        void Equate(IndexList? domain, Expression left, Expression right)
        {
            rows.Add((current, porter.Names.Claim($"{variable}_member", "row")));
            var body = Binary(left, Operator.Equal, right);
            statements.Add(new EquationDeclaration(new(rows[^1].Name, at), at) { Domain = domain, Body = body });
        }
    }

    static string NameOf(Row rule) => rule.Call!.Arguments[0] is TextTerm name
        ? name.Value
        : throw new DiagnosticException(LingoMessages.Function(rule.Call.Arguments[0].Span, rule.Call.Function, []));

    /// <summary>A member is labelled with its variable's name and subscripts.</summary>
    (Looping Over, Reference Member, Expression Label, Expression Labels, bool MayBeNegative) Link(Row rule)
    {
        var at = rule.Line.Span;
        var over = porter.Indices.Bind(rule.Loops, Frame.Model);
        var member = porter.Terms.Entry(rule.Subject!, over.Inner, out var quantity);
        ImmutableArray<Expression> parts =
            [new TextLiteral(member.Name.Text, at), .. member.Arguments.SelectMany(key => new[] { new TextLiteral("_", at), key })];
        var label = parts.Length == 1 ? parts[0] : porter.Names.Call(Function.Concat, at, parts);
        var labels = over.List.Items.IsEmpty ? new SetLiteral([label], at) : porter.Names.Reduce(ReductionKind.SetOf, over.List, label, at);
        bool mayBeNegative = quantity.Rules.Exists(other =>
            other.Call is { Function: "@FREE" } or { Function: "@BND", Arguments: [not NumberTerm, ..] });
        return (over, member, label, labels, mayBeNegative);
    }
}
