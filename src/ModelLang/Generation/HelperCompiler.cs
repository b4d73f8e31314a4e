using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>
/// Compiles the parts of an expression that are not sums of terms, each of which stands in its row as a defined column. Operands without
/// variables are folded, and a column is made only if something is left to decide.
/// </summary>
sealed class HelperCompiler(RowWriter writer, LinearCompiler linear, string owner)
{
    readonly Dictionary<string, HelperColumns> helpers = [];
    int count;
    Key? listedRow;

    /// <summary>Rows from code have no indices, so their helpers are counted afresh in each row, and named by its key.</summary>
    public void BeginListedRow(Key key) => (listedRow, count) = (key, 0);

    public Action<double> Compile(Bound value) => value switch
    {
        Aggregate { Reduction: ReductionKind.Min } least => Extreme(least, DefinitionKind.Min, Operands(least)),
        Aggregate { Reduction: ReductionKind.Max } most => Extreme(most, DefinitionKind.Max, Operands(most)),
        Call { Function: Function.Min } least => Extreme(least, DefinitionKind.Min, Operands(least.Arguments)),
        Call { Function: Function.Max } most => Extreme(most, DefinitionKind.Max, Operands(most.Arguments)),
        Call { Function: Function.Abs } size => Absolute(size),
        Truth truth => Count(truth),
        Piecewise curve => Interpolate(curve),
        _ => throw new UnreachableException($"{value.GetType().Name} is not linear."),
    };

    /// <summary>The product of two or more factors that all have variables.</summary>
    public Action<double> Multiply(Bound[] factors, Span at)
    {
        Bound[] pair = factors.Length == 2 ? factors : [new Product(factors[..^1], new bool[factors.Length - 1], ValueKind.Linear, at), factors[^1]];
        var operands = Operands(pair);
        return Helper(new Product(pair, new bool[2], ValueKind.Linear, at), "product", () =>
        {
            var given = operands();
            int constant = Array.FindIndex(given, IsConstant);
            if (constant < 0 || !Array.TrueForAll(given, form => double.IsFinite(form.Constant)))
                return Definition(DefinitionKind.Product, given, at);
            return Numbers.Flush(given[constant].Constant) * given[1 - constant];
        });
    }

    static bool IsConstant(LinearForm form) => form.Columns.Length == 0;

    static DefinedColumn Definition(DefinitionKind kind, LinearForm[] operands, Span at) => new(-1, kind, operands, at);

    Action<double> Absolute(Call call)
    {
        var operands = Operands(call.Arguments);
        return Helper(call, "abs", () =>
        {
            var given = operands();
            return IsConstant(given[0]) ? LinearForm.Number(Math.Abs(given[0].Constant)) : Definition(DefinitionKind.Abs, given, call.Span);
        });
    }

    Action<double> Extreme(Bound expression, DefinitionKind kind, Func<LinearForm[]> operands)
    {
        bool isMin = kind == DefinitionKind.Min;
        double neutral = isMin ? double.PositiveInfinity : double.NegativeInfinity;
        return Helper(expression, isMin ? "min" : "max", () =>
        {
            var given = operands();
            double limit = given.Where(IsConstant).Select(form => form.Constant).Aggregate(neutral, isMin ? Math.Min : Math.Max);
            given = [.. given.Where(form => !IsConstant(form) && form.Constant != neutral)];
            if (given.Length == 0 || limit == -neutral)
                return LinearForm.Number(limit);
            given = limit == neutral ? given : [.. given, LinearForm.Number(limit)];
            return given is [var only] ? only : Definition(kind, given, expression.Span);
        });
    }

    Action<double> Count(Truth truth)
    {
        var evaluate = new ClaimCompiler(writer, linear).Compile(truth.Claim);
        return Helper(truth, "holds", () =>
        {
            var (claim, operands) = evaluate();
            return claim is Connected { Parts: [] } known
                ? LinearForm.Number(known.NeedsAll ? 1 : 0)
                : Definition(DefinitionKind.Truth, operands, truth.Span) with { Claim = claim };
        });
    }

    Action<double> Interpolate(Piecewise piecewise)
    {
        var curves = new CurveCompiler(linear.Values).Points(piecewise);
        var operands = Operands([piecewise.Argument]);
        return Helper(piecewise, "piecewise", () =>
        {
            var (curve, given) = (curves(), operands());
            return IsConstant(given[0])
                ? LinearForm.Number(CurveCompiler.ValueWithin(curve, given[0].Constant, piecewise.Span))
                : Definition(DefinitionKind.Piecewise, given, piecewise.Span) with { Curve = curve };
        });
    }

    Func<LinearForm[]> Operands(Bound[] expressions)
    {
        var emitters = Array.ConvertAll(expressions, linear.Compile);
        return () => Array.ConvertAll(emitters, writer.Form);
    }

    Func<LinearForm[]> Operands(Aggregate aggregate)
    {
        var body = linear.Compile(aggregate.Body);
        List<LinearForm> forms = [];
        var walk = new Walk(linear.Values, aggregate.Space, Support.Anything, () =>
        {
            forms.Add(writer.Form(body));
            return true;
        });
        return () =>
        {
            forms.Clear();
            walk.Run();
            return [.. forms];
        };
    }

    Action<double> Helper(Bound expression, string kind, Func<Outcome> evaluate)
    {
        string name = FormattableString.Invariant($"{owner}.{kind}{++count}");
        if (!helpers.TryGetValue(name, out var columns))
            helpers[name] = columns = new HelperColumns(writer, name, expression.Span, listedRow is null && expression.IsRandom);
        var key = listedRow ?? linear.Values.Key(
        [
            .. expression.FreeVariables()
                .OrderBy(variable => variable.Owner!.Span.Start)
                .ThenBy(variable => variable.Owner!.PositionOf(variable))
                .Select(variable => new IndexRead(variable, expression.Span)),
        ]);
        return factor => columns.Add(factor, key, evaluate);
    }
}
