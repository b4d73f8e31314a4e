using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>Restates options and assignments to attributes, and drops those that only steer GAMS's listing or its solvers.</summary>
sealed class StatementLowering
{
    /// <summary>Options and model attributes that cannot change a proven optimum. A kind of model takes a solver's name.</summary>
    const string Harmless = " lp mip rmip nlp dnlp qcp minlp rminlp miqcp rmiqcp mcp mpec rmpec cns emp solver limrow limcol "
        + "iterlim nodlim domlim bratio profile profiletol dispwidth solslack solvelink savepoint optfile holdfixed "
        + "scaleopt tryint trylinear work workspace workfactor reform forcework forlim dualcheck tolinfeas tolinfrep tolproj dictfile "
        + "strictsingleton asyncsollst mcprholdfx maxgenericfiles checkerrorlevel fddelta fdopt zerores zeroresrep gdxuels defpoint "
        + "memorystat measure subsystems dmpsym dmpopt dmpusersym eject previouswork solprint sysout holdfixedasync prioropt ";

    readonly Listing listing;
    readonly ControllingSets controls;
    readonly TreeRewriter inEquations, elsewhere;

    public StatementLowering(Listing listing)
    {
        var expressions = new ExpressionLowering(this.listing = listing);
        controls = new(listing);
        inEquations = new() { OnExpression = expression => expressions.Lower(expression, inEquation: true) };
        elsewhere = new() { OnExpression = expression => expressions.Lower(expression, inEquation: false) };
    }

    public List<Statement> Apply(IEnumerable<Statement> statements) => TreeWalk.Replace(statements, statement => statement switch
    {
        SkippedStatement or FileDeclaration or LibraryFunction => [],
        ClearStatement { Suffix.Text: var suffix } when suffix.ToLowerInvariant() is "scale" or "prior" or "stage" => [],
        OptionStatement option => Option(option),
        Projection projection => Project(projection),
        Assignment assignment => Assign(controls.Lower(assignment)),
        EquationDefinition { Over: { } over } definition => [inEquations.RewriteOwn(definition with { Over = controls.LowerTarget(over) })],
        EquationDefinition or EquationDeclaration => [inEquations.RewriteOwn(statement)],
        DisplayStatement display => Display(display),
        LoopStatement loop => [Nested(loop with { Over = controls.Lower(loop.Over) })],
        _ => [Nested(statement)],
    });

    Statement Nested(Statement statement) => TreeWalk.WithBodies(elsewhere.RewriteOwn(statement), body => [.. Apply(body)]);

    public static bool IsHarmless(string name) =>
        Harmless.Contains($" {name} ", StringComparison.Ordinal)
            || (char.IsAsciiDigit(name[^1]) && name.TrimEnd("0123456789".ToCharArray()) is "sys" or "integer" or "real");

    Statement[] Display(DisplayStatement display)
    {
        var items = display.Items.RemoveAll(item => item is Reference { Arguments.IsEmpty: true, Suffix.Text: var suffix } whole
            && listing.DomainOf(whole.Name.Text) is not null && listing.Find(whole.Name.Text) is VariableDeclaration or EquationDeclaration
            && suffix.ToLowerInvariant() is "range" or "slacklo" or "slackup" or "infeas" or "scale" or "prior");
        foreach (var item in display.Items.Except(items))
            listing.Report(GamsMessages.Ignored(item.Span, $"The display of {item.Span.Text}"));

        // An attribute that the port spells in another way is still shown under the name that the listing gave it.
        List<Statement> parts = [];
        foreach (var item in items)
        {
            var value = elsewhere.Of(item);
            if (item is Reference { Arguments.IsEmpty: true, Suffix: { } suffix } named && !IsShownAs(value, suffix.Text))
            {
                var format = new TextLiteral($"{named.Name.Text}.{suffix.Text} = {(IsText(value) ? "%s" : "%.6g")}\n", item.Span);
                parts.Add(new PrintfStatement(format, [value], null, item.Span));
            }
            else if (parts is [.., DisplayStatement last])
            {
                parts[^1] = last with { Items = last.Items.Add(value) };
            }
            else
            {
                parts.Add(new DisplayStatement([value], display.Span));
            }
        }

        return [.. parts];
    }

    bool IsShownAs(Expression lowered, string suffix) => lowered is Reference { Suffix: { } kept } symbol
        && (listing.Find(symbol.Name.Text) is not ModelDeclaration || kept.Text.Equals(suffix, StringComparison.OrdinalIgnoreCase));

    static bool IsText(Expression value) => value is TextLiteral or Reference { Suffix: null or { Text: "status" } };

    Statement[] Option(OptionStatement option)
    {
        string name = option.Name.Text.ToLowerInvariant();
        string? ours = name switch
        {
            "reslim" => "timeLimit",
            "optcr" => "gap",
            "optca" => "absoluteGap",
            "seed" or "decimals" => name,
            "threads" when ValueOf(option.Value) > 0 => name,
            _ => null,
        };
        if (name == "solveopt")
            return [option with { Name = option.Name with { Text = "solveOpt" }, Value = ModelAttributes.SolveOptCode(option.Value) }];
        if (ours is not null)
            return [elsewhere.RewriteOwn(option with { Name = option.Name with { Text = ours } })];
        if (name is "shuffle" || (name is "intvarup" && ValueOf(option.Value) != 0))
            listing.Report(GamsMessages.Unsupported(option.Span, $"option {option.Name.Text}",
                name is "shuffle" ? "List the shuffled data." : "Give the bounds with .up."));
        else if (!IsHarmless(name) && name is not ("threads" or "intvarup"))
            listing.Report(GamsMessages.Ignored(option.Span, $"Option {option.Name.Text}"));
        return [];
    }

    Statement[] Assign(Assignment assignment)
    {
        var target = assignment.Target;
        string? suffix = target.Suffix?.Text.ToLowerInvariant();
        Statement[] As(string ours, Expression value) =>
            [elsewhere.RewriteOwn(assignment with { Target = target with { Suffix = new(ours, target.Span) }, Value = value })];

        switch (listing.Find(target.Name.Text), suffix)
        {
            case (VariableDeclaration, "prior") when listing.Uses.Relaxed.Contains(target.Name.Text):
                return As("relaxed", ValueOf(assignment.Value) is { } priority
                    ? new TruthLiteral(double.IsPositiveInfinity(priority), assignment.Span)
                    : Binary(assignment.Value, Operator.Equal, Number(double.PositiveInfinity, assignment.Span)));
            case (VariableDeclaration or EquationDeclaration, "prior" or "scale" or "stage") or (EquationDeclaration, "lo" or "up"):
                return [];
            case (ModelDeclaration, "reslim" or "optcr" or "optca"):
                return As(ExpressionLowering.ModelAttributeFor(suffix) ?? suffix, assignment.Value);
            case (ModelDeclaration, not null):
                if (!IsHarmless(suffix) && suffix != "threads" && !ModelAttributes.IsResult(suffix))
                    listing.Report(GamsMessages.Ignored(target.Span, $"The value given to .{target.Suffix?.Text}"));
                return [];
            case (null, null) when target.Name.Text.Equals("execSeed", StringComparison.OrdinalIgnoreCase):
                return [elsewhere.RewriteOwn(
                    new OptionStatement(null, target.Name with { Text = "seed" }, assignment.Value, assignment.Span))];
            case (null, null) when target.Name.Text.ToLowerInvariant() is "execerror" or "maxexecerror" or "heaplimit":
                return [];
            default:
                return [elsewhere.RewriteOwn(assignment)];
        }
    }

    /// <summary><c>option a &lt; b</c> adds up b over the sets that a lacks.</summary>
    Statement[] Project(Projection projection)
    {
        var (target, source, _, at) = projection;
        var kept = Listing.Plain(listing.DomainOf(target.Text))?.Items ?? [];
        var all = Listing.Plain(listing.DomainOf(source.Text))?.Items ?? [];
        all = all.IsEmpty && listing.IsSet(source.Text) ? [Refer(source.Text, at)] : all;
        List<string> taken = [];
        var indices = all.Select(set => Refer(Fresh(NameOf(set) ?? "k"), at)).ToList();
        List<int> free = [.. Enumerable.Range(0, all.Length)], matched = [];
        foreach (var set in kept)
        {
            bool Matches(int position) => NameOf(set) is { } name && NameOf(all[position]) is { } other && listing.IsSameSet(name, other);
            int found = projection.FromLeft ? free.FindIndex(Matches) : free.FindLastIndex(Matches);
            matched.AddRange(found < 0 ? [] : [free[found]]);
            free.RemoveAll(matched.Contains);
        }
        if (matched.Count < kept.Length || all.IsEmpty || all.Any(set => set is Universe))
        {
            listing.Report(GamsMessages.BadProjection(at, target.Text, source.Text));
            return [];
        }

        ImmutableArray<Expression> Over(List<int> positions) =>
            [.. positions.Select(position => new Membership(indices[position], all[position], at))];
        var entry = new Reference(source, null, [.. indices], at);
        Expression term = listing.IsSet(source.Text) || listing.IsSet(target.Text) ? Number(1, at) : entry;
        Expression value = free.Count == 0 ? entry : new Reduction(ReductionKind.Sum, new(Over(free), entry, at), term, at);
        return [new Assignment(new(target, null, Over(matched), at), null, value, at)];

        string Fresh(string set)
        {
            taken.Add(MdlWords.FreshName(set, name => listing.Declares(name) || taken.Contains(name, StringComparer.OrdinalIgnoreCase)));
            return taken[^1];
        }
    }
}
