using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// Translates <c>@BIN</c>, <c>@GIN</c>, <c>@FREE</c>, <c>@BND</c> and their kin: into a declaration, or into assignments before a solve.
/// </summary>
sealed class DomainPort(Porter porter)
{
    static readonly string[] Order = ["@FREE", "@BND", "@GIN", "@BIN"];

    public VariableDeclaration Declare(Quantity variable, Name name)
    {
        var at = name.Span;
        bool whole = Has(variable, "@GIN") || Has(variable, "@BIN");
        var declaration = new VariableDeclaration(whole ? VariableType.Integer : VariableType.Positive, name,
            at)
        { Domain = porter.Declarations.Domain(variable) };
        var special = variable.Rules.Find(rule => !Order.Contains(rule.Call!.Function))?.Call;
        if (special is not null && (variable.HasLooseRules || (special.Function != "@SEMIC" && !IsOneSet(variable, special))))
            throw new DiagnosticException(LingoMessages.Function(special.Span, special.Function, []));
        if (variable.HasLooseRules || variable.Rules.Count == 0)
            return declaration;
        var (lower, upper) = (Has(variable, "@FREE") ? Number(double.NegativeInfinity, at) : null, (Expression?)null);
        if (variable.Rules.FindLast(rule => rule.Call!.Function == (special?.Function == "@SEMIC" ? "@SEMIC" : "@BND")) is { } bounds)
        {
            var over = porter.Indices.Bind(bounds.Loops, Frame.Model);
            (lower, upper) = (porter.Terms.Value(bounds.Call!.Arguments[0], over.Inner),
                porter.Terms.Value(bounds.Call.Arguments[2], over.Inner));
            declaration = ValueOf(lower) is null || ValueOf(upper) is null ? declaration with { Domain = over.Domain } : declaration;
        }
        var type = special?.Function switch
        {
            "@SEMIC" => whole ? VariableType.SemiInteger : VariableType.SemiContinuous,
            "@SOS1" => VariableType.Sos1,
            "@SOS2" => VariableType.Sos2,
            _ => Has(variable, "@BIN") ? VariableType.Binary : whole || lower is null || ValueOf(lower) == 0 ? declaration.Type
                : VariableType.Unstated,
        };
        bool implied = ValueOf(lower) == 0
            || (type is VariableType.Unstated or VariableType.Binary && ValueOf(lower) == double.NegativeInfinity);
        return declaration with
        {
            Type = type,
            Lower = implied ? null : lower,
            Upper = ValueOf(upper) == double.PositiveInfinity ? null : upper
        };
    }

    /// <summary>The assignments that give a variable the type and bounds of one solve.</summary>
    public IEnumerable<Statement> Apply(Quantity variable, Solve solve, Frame outer)
    {
        var (at, all) = (variable.Name.Span, porter.Indices.Whole(variable, outer));
        var every = porter.Declarations.Refer(variable, at, all.Key);
        List<Row> rules = [.. variable.Rules.Where(solve.Includes).OrderBy(rule => Array.IndexOf(Order, rule.Call!.Function))];
        List<Statement> statements = Has(variable, "@GIN") || Has(variable, "@BIN")
            ? [Assign(all.List, every.With(Suffix.Relaxed), true)]
            : [];
        if ((solve.Repeats || porter.Catalogue.Solves.Count > 1) && variable.Rules.Exists(rule => rule.Call!.Function != "@GIN"))
            statements.AddRange([Assign(all.List, every.With(Suffix.Lo), Number(0, at)),
                Assign(all.List, every.With(Suffix.Up), Number(double.PositiveInfinity, at))]);
        return statements.Concat(rules.SelectMany(rule => Apply(rule, variable, outer)));
    }

    static bool Has(Quantity variable, string function) => variable.Rules.Exists(rule => rule.Call!.Function == function);

    /// <summary>Whether a special ordered set is just this attribute, which is all that a declaration can say.</summary>
    public bool IsOneSet(Quantity variable, CallTerm call) => variable.Set?.Primitives.Count == 1 && call.Arguments[0] is TextTerm name
        && variable.Rules.TrueForAll(rule => ReferenceEquals(rule.Call, call) || rule.Call!.Function == "@BND")
        && porter.Catalogue.Rows.Count(row =>
            row.Call?.Arguments is [TextTerm other, _] && other.Value.Equals(name.Value, StringComparison.OrdinalIgnoreCase)) == 1;

    IEnumerable<Statement> Apply(Row rule, Quantity variable, Frame outer)
    {
        var (call, at) = (rule.Call!, rule.Line.Span);
        var over = porter.Indices.Bind(rule.Loops, outer.Hidden with { InModel = true });
        var entry = porter.Terms.Entry(rule.Subject!, over.Inner, out _);
        var (lower, upper) = (entry.With(Suffix.Lo), entry.With(Suffix.Up));
        return call.Function switch
        {
            "@FREE" => [Assign(over.List, lower, Number(double.NegativeInfinity, at))],
            "@BND" => [Assign(over.List, lower, porter.Terms.Value(call.Arguments[0], over.Inner)),
                Assign(over.List, upper, porter.Terms.Value(call.Arguments[2], over.Inner))],
            "@GIN" => [Assign(over.List, entry.With(Suffix.Relaxed), false)],
            _ when Has(variable, "@FREE") || Has(variable, "@BND") =>
            [
                Assign(over.List, entry.With(Suffix.Relaxed), false),
                Assign(over.List, lower, porter.Names.Call(Function.Max, at, lower, Number(0, at))),
                Assign(over.List, upper, porter.Names.Call(Function.Min, at, upper, Number(1, at))),
            ],
            _ => [Assign(over.List, entry.With(Suffix.Relaxed), false), Assign(over.List, upper, Number(1, at))],
        };
    }
}
