using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Diagnostics;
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
        Call call => Apply(call),
        Quotient quotient => Divide(quotient),
        Aggregate product => MultiplyOver(product),
        Choice choice => Choose(choice),
        Truth truth => Count(truth),
        Piecewise curve => Interpolate(curve),
        _ => throw new UnreachableException($"{value.GetType().Name} cannot have variables."),
    };

    /// <summary>The product of two or more factors that all have variables.</summary>
    public Action<double> Multiply(Bound[] factors, Span at)
    {
        Bound[] pair = factors.Length == 2
            ? factors
            : [new Product(factors[..^1], new bool[factors.Length - 1], ValueKind.Linear, at), factors[^1]];
        if (pair is [EntryRead left, EntryRead right] && IsContinuous(left) && IsContinuous(right))
            return MultiplyColumns(linear.ColumnOf(left), linear.ColumnOf(right), at);
        var (operands, terms) = (Operands(pair), new FunctionTerms(writer, owner, at));
        return Helper(new Product(pair, new bool[2], ValueKind.Linear, at), "product", () =>
        {
            var given = operands();
            return terms.Times(given[0], given[1]);
        });
    }

    Action<double> Divide(Quotient quotient)
    {
        var (operands, terms) = (Operands([quotient.Dividend, quotient.Divisor]), new FunctionTerms(writer, owner, quotient.Span));
        return Helper(quotient, "quotient", () =>
        {
            var given = operands();
            return terms.Divide(given[0], given[1]);
        });
    }

    static bool IsContinuous(EntryRead read) =>
        read.Symbol is VariableSymbol
        {
            IsDefined: false,
            Type: not (VariableType.Binary or VariableType.Integer or VariableType.SemiInteger)
        };

    /// <summary>The commonest quadratic term, of which a row may have millions, goes straight into the row.</summary>
    Action<double> MultiplyColumns(Func<int> left, Func<int> right, Span at) => factor =>
    {
        if (!double.IsFinite(factor))
            throw new DiagnosticException(GenerationMessages.BadCoefficient(at, at.Text, writer.RowName(), Numbers.Readable(factor)));
        var (first, second) = (left(), right());
        if (first >= 0 && second >= 0)
            writer.Products(owner, at).Add(first, second, factor);
    };

    Action<double> MultiplyOver(Aggregate product)
    {
        var (operands, terms) = (Operands(product), new FunctionTerms(writer, owner, product.Span));
        return Helper(product, "prod", () => terms.Product(operands()));
    }

    Action<double> Apply(Call call)
    {
        if (InOtherWords(call) is { } same)
            return linear.Compile(same);
        var (operands, terms) = (Operands(call.Arguments), new FunctionTerms(writer, owner, call.Span));
        return Helper(call, call.Function.ToString().ToLowerInvariant(), () => terms.Call(call.Function, operands()));
    }

    /// <summary>For a function that others can say.</summary>
    static Bound? InOtherWords(Call call)
    {
        var (x, at) = (call.Arguments[0], call.Span);
        return call.Function switch
        {
            Function.Log2 => Over(Of(Function.Log, x), new Constant(Math.Log(2), at)),
            Function.Log10 => Over(Of(Function.Log, x), new Constant(Math.Log(10), at)),
            Function.Ceil => ExpressionBinder.Negate(Of(Function.Floor, ExpressionBinder.Negate(x, at)), at),
            Function.Sign => new Sum([Is(Operator.Greater), Is(Operator.Less)], [false, true], ValueKind.Linear, at),
            Function.Frac => Remainder(Function.Trunc, new Constant(1, at)),
            Function.Div => Of(Function.Trunc, Over(x, call.Arguments[1])),
            Function.Mod => Remainder(Function.Trunc, call.Arguments[1]),
            Function.FloorMod => Remainder(Function.Floor, call.Arguments[1]),
            _ => null,
        };

        Call Of(Function function, Bound argument) => new(function, [argument], ValueKind.Linear, at);

        Truth Is(Operator relation) => new(new Relation(x, relation, new Constant(0, at), at)) { Chooses = true };

        Product Over(Bound dividend, Bound divisor) => new([dividend, divisor], [false, true], ValueKind.Linear, at);

        Sum Remainder(Function round, Bound divisor)
        {
            var whole = new Product([divisor, Of(round, Over(x, divisor))], [false, false], ValueKind.Linear, at);
            return new([x, whole], [false, true], ValueKind.Linear, at);
        }
    }

    Action<double> Choose(Choice choice)
    {
        var operands = Operands([choice.Condition, choice.Then, choice.Otherwise!]);
        return Helper(choice, "choice", () =>
        {
            var given = operands();
            return IsConstant(given[0]) ? given[given[0].Constant != 0 ? 1 : 2] : Definition(DefinitionKind.Choice, given, choice.Span);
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
                : Definition(DefinitionKind.Truth, operands, truth.Span) with { Claim = claim, AllowsMargin = truth.Chooses };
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

    Action<double> Helper(Bound expression, string kind, Func<Folded> evaluate)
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
