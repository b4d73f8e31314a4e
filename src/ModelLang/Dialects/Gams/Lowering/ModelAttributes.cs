using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// GAMS lets a listing assign any attribute of a model, even its status, and read it back. Each such attribute becomes a scalar, which a
/// solve of that model brings up to date.
/// </summary>
sealed class ModelAttributes(Listing listing)
{
    const string SolveOpt = "solveopt";

    readonly Dictionary<(string Model, string Attribute), string> scalars = [];

    /// <summary>Holds what <c>option solveOpt</c> says, if a model has its own.</summary>
    string? generalSolveOpt;

    public List<Statement> Apply()
    {
        HashSet<(string, string)?> read = [];
        Expression Note(Expression expression)
        {
            read.Add(KeyOf(expression));
            return expression;
        }

        var reader = new TreeRewriter { OnExpression = Note };
        listing.All.ForEach(statement => reader.RewriteOwn(statement));
        foreach (var target in listing.All.OfType<Assignment>().Select(assignment => assignment.Target))
        {
            if (KeyOf(target) is { Attribute: not ("reslim" or "optcr" or "optca") } key
                && (read.Contains(key) || key.Attribute == SolveOpt))
                scalars.TryAdd(key, MdlWords.FreshName($"{target.Name.Text}_{target.Suffix?.Text}", listing.Declares));
        }

        if (scalars.Keys.Any(key => key.Attribute == SolveOpt))
            generalSolveOpt = MdlWords.FreshName("solveOptDefault", listing.Declares);
        return scalars.Count == 0 ? listing.Statements : Lower(listing.Statements);
    }

    /// <summary>The code of <c>replace</c>, <c>merge</c> or <c>clear</c>.</summary>
    public static Expression SolveOptCode(Expression value) =>
        Array.IndexOf(["replace", "merge", "clear"], NameOf(value)?.ToLowerInvariant()) is >= 0 and var code
            ? Number(code, value.Span)
            : value;

    static ParameterDeclaration Scalar(string name, double value, Span at) =>
        new(ParameterKeyword.Scalar, new(name, at), at) { Data = [new DataRows(0, [], [value], [], at)] };

    (string Model, string Attribute)? KeyOf(Expression expression) =>
        expression is Reference { Suffix: { } suffix } reference && listing.Find(reference.Name.Text) is ModelDeclaration
            ? (reference.Name.Text.ToLowerInvariant(), suffix.Text.ToLowerInvariant())
            : null;

    Expression Kept(Expression expression) =>
        KeyOf(expression) is { } key && scalars.TryGetValue(key, out string? scalar) ? Refer(scalar, expression.Span) : expression;

    List<Statement> Lower(IEnumerable<Statement> statements)
    {
        var lowered = TreeWalk.Replace(statements, LowerOne);
        if (!ReferenceEquals(statements, listing.Statements))
            return lowered;

        int first = lowered.FindIndex(statement => statement is not CommentStatement);
        var at = lowered[first].Span with { Length = 0 };
        lowered.InsertRange(first, scalars.Select(scalar => Scalar(scalar.Value, scalar.Key.Attribute == "optfile" ? 0 : Numbers.Na, at)));
        lowered.InsertRange(first, generalSolveOpt is null ? [] : [Scalar(generalSolveOpt, 1, at)]);
        return lowered;
    }

    IEnumerable<Statement> LowerOne(Statement written)
    {
        var statement = new TreeRewriter { OnExpression = Kept }.RewriteOwn(written);
        var at = statement.Span;
        switch (statement)
        {
            case Assignment assignment when KeyOf(assignment.Target) is { } key && scalars.ContainsKey(key):
                if (!IsResult(key.Attribute) && key.Attribute != SolveOpt && !StatementLowering.IsHarmless(key.Attribute))
                    listing.Report(GamsMessages.Ignored(assignment.Target.Span,
                        $"For the solve, the value given to .{assignment.Target.Suffix?.Text}"));
                return [assignment with { Target = (Reference)Kept(assignment.Target) }];
            case OptionStatement option
                when generalSolveOpt is not null && option.Name.Text.Equals(SolveOpt, StringComparison.OrdinalIgnoreCase):
                return [new Assignment(Refer(generalSolveOpt, at), null, SolveOptCode(option.Value), at)];
            case SolveStatement { Model: { } model }:
                return [.. BeforeSolve(model, at), statement, .. AfterSolve(model, at)];
            default:
                return [TreeWalk.WithBodies(statement, body => [.. Lower(body)])];
        }
    }

    public static bool IsResult(string attribute) =>
        ExpressionLowering.ModelAttributeFor(attribute) is not null || attribute.EndsWith("infes", StringComparison.Ordinal)
        || attribute.EndsWith("usd", StringComparison.Ordinal) || attribute == "marginals";

    IEnumerable<Statement> BeforeSolve(Name model, Span at)
    {
        if (generalSolveOpt is null)
            return [];
        Expression value = Refer(generalSolveOpt, at);
        if (scalars.TryGetValue((model.Text.ToLowerInvariant(), SolveOpt), out string? own))
            value = listing.Call("ifThen", at, Binary(Refer(own, at), Operator.Equal, new NumberLiteral(Numbers.Na, at)), value,
                Refer(own, at));
        return [new OptionStatement(null, new("solveOpt", at), value, at)];
    }

    IEnumerable<Statement> AfterSolve(Name model, Span at) =>
        from scalar in scalars
        where scalar.Key.Model.Equals(model.Text, StringComparison.OrdinalIgnoreCase) && IsResult(scalar.Key.Attribute)
        select new Assignment(Refer(scalar.Value, at), null, new Reference(model, new(scalar.Key.Attribute, at), [], at), at);
}
