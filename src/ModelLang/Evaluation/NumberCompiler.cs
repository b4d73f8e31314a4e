using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation.Planning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Compiles expressions whose value is a number.</summary>
readonly struct NumberCompiler(Compiler compiler)
{
    public Func<double> Compile(Bound value) =>
        value switch
        {
            Constant constant => Fixed(constant.Value),
            Conversion conversion => FromLabel(conversion),
            EntryRead read when read == compiler.Substitute?.Entry => compiler.Substitute.Value.Value,
            EntryRead read => new EntryCompiler(compiler).Compile(read),
            ListedTerms listed => AddListed(listed, compiler.Store),
            Sum sum => Add(sum),
            Product product => Multiply(product.Factors, product.Divided, product.Span),
            Quotient quotient => Multiply([quotient.Dividend, quotient.Divisor], [false, true], quotient.Span),
            Choice choice => Choose(choice),
            Call { Kind: ValueKind.Linear, Function: Function.Floor or Function.Ceil or Function.Trunc or Function.Sign } step =>
                RoundLevel(step),
            Call call => new FunctionCompiler(compiler).Compile(call),
            Aggregate { Reduction: not (ReductionKind.ForAll or ReductionKind.Exists) } aggregate => Reduce(aggregate),
            Truth truth => FromTest(new TruthCompiler(compiler).Compile(truth.Claim)),
            Piecewise piecewise => new CurveCompiler(compiler).Value(piecewise),
            Ordinal ordinal => Position(ordinal),
            Cardinality count => Count(compiler.Sets.Members(count.Set)),
            EntryCount count => CountEntries(compiler.Store[count.Symbol]),
            ModelRead read => Attribute(compiler.Store[read.Model], read.Attribute),
            Compare or Logical or Denial or Contains or IsSubset or Aggregate => FromTest(compiler.Test(value)),
            _ => throw new UnreachableException($"{value.GetType().Name} is not a number."),
        };

    /// <summary>Zero times anything is zero, even <c>inf</c>, <c>na</c> or a missing entry, so that sparse data may be skipped.</summary>
    public Func<double> Multiply(Bound[] factors, bool[] divided, Span at)
    {
        var product = MultiplyAll(factors, divided, at);
        if (factors.Length < 2 || !Array.Exists(factors, ReadsRequired))
            return product;
        var values = compiler;
        return new Excuse(() => new ZeroCompiler(values).IsZero(new Product(factors, divided, ValueKind.Number, at))).Guard(product, 0);

        static bool ReadsRequired(Bound factor) =>
            factor is not Constant && factor.Descendants().Exists(node => node.Reads is ParameterSymbol { IsRequired: true });
    }

    Func<double> MultiplyAll(Bound[] factors, bool[] divided, Span at)
    {
        var operands = Array.ConvertAll(factors, Compile);
        if (operands is [var only] && !divided[0])
            return only;
        if (operands is [var a, var b] && !divided[0] && !divided[1])
            return () => Times(a(), b());
        return () =>
        {
            double result = 1;
            for (int k = 0; k < operands.Length; k++)
                result = divided[k] ? Over(result, operands[k](), factors[k].Span, at) : Times(result, operands[k]());
            return result;
        };
    }

    public static double Times(double a, double b) => a * b is var product && double.IsNaN(product) && (a == 0 || b == 0) ? 0 : product;

    public static double Plus(double a, double b, Span at) =>
        a + b is var sum && double.IsNaN(sum) && !double.IsNaN(a) && !double.IsNaN(b) ? Undefined(at, "inf - inf") : sum;

    public static double Over(double a, double b, Span divisor, Span at) =>
        Numbers.Flush(b) == 0 ? throw new DiagnosticException(EvaluationMessages.DivisionByZero(divisor))
        : double.IsInfinity(a) && double.IsInfinity(b) ? Undefined(at, "inf / inf")
        : a / b;

    static double Undefined(Span at, string calculation) => throw new DiagnosticException(EvaluationMessages.NoValue(at, calculation));

    static Func<double> Fixed(double value) => () => value;

    static Func<double> AddListed(ListedTerms listed, Store store) => () => TermReader.Level(listed, store);

    static Func<double> FromTest(Func<bool> test) => () => test() ? 1 : 0;

    static Func<double> Count(Func<TupleTable> members) => () => members().Count;

    static Func<double> CountEntries(ParameterState parameter) => () => parameter.Table.CountNonzeros();

    static Func<double> Attribute(ModelState model, ModelAttribute attribute) => () => model.Read(attribute);

    public static double NumberOf(int label, LabelPool labels, Span at, string? remedy = null) =>
        label == LabelPool.None ? 0
        : labels.Number(label) is var number && !double.IsNaN(number) ? number
        : throw new DiagnosticException(EvaluationMessages.WordAsNumber(at, labels.Text(label), remedy));

    Func<double> FromLabel(Conversion conversion)
    {
        var (labels, at) = (compiler.Store.Labels, conversion.Span);
        if (conversion.Operand is IndexRead read)
        {
            var slot = compiler.SlotOf(read.Variable);
            return () => LabelPool.IsWhole(slot.Label) ? slot.Label : NumberOf(slot.Label, labels, at, conversion.Remedy);
        }
        var label = compiler.Label(conversion.Operand);
        return () => NumberOf(label(), labels, at);
    }

    Func<double> Add(Sum sum)
    {
        var (terms, subtracted, at) = (Array.ConvertAll(sum.Terms, Compile), sum.Subtracted, sum.Span);
        if (terms is [var a, var b] && !subtracted[0])
            return subtracted[1] ? () => Plus(a(), -b(), at) : () => Plus(a(), b(), at);
        return () =>
        {
            double total = 0;
            for (int k = 0; k < terms.Length; k++)
                total = Plus(total, subtracted[k] ? -terms[k]() : terms[k](), at);
            return total;
        };
    }

    Func<double> RoundLevel(Call step)
    {
        var level = Compile(step.Arguments[0]);
        Func<double, double> round = step.Function switch
        {
            Function.Floor => Math.Floor,
            Function.Ceil => Math.Ceiling,
            Function.Trunc => Math.Truncate,
            _ => x => x > 0 ? 1 : x < 0 ? -1 : x,
        };
        return () => round(Problems.DefinedColumn.Snapped(level()));
    }

    Func<double> Choose(Choice choice)
    {
        var (holds, then) = (compiler.Test(choice.Condition), Compile(choice.Then));
        var otherwise = choice.Otherwise is null ? null : Compile(choice.Otherwise);
        return () => holds() ? then() : otherwise?.Invoke() ?? 0;
    }

    Func<double> Reduce(Aggregate aggregate)
    {
        var (body, at) = (Compile(aggregate.Body), aggregate.Span);
        double result = 0;
        (double Start, Func<bool> Visit) fold = aggregate.Reduction switch
        {
            ReductionKind.Sum => (0, () => Keep(result = Plus(result, body(), at))),
            ReductionKind.Product => (1, () => Keep(result = Times(result, body()))),
            ReductionKind.Min => (double.PositiveInfinity, () => Keep(result = Math.Min(result, body()))),
            _ => (double.NegativeInfinity, () => Keep(result = Math.Max(result, body()))),
        };
        var walk = new Walk(
            compiler,
            aggregate.Space,
            aggregate.Reduction == ReductionKind.Sum ? Support.Of(aggregate.Body) : Support.Anything,
            fold.Visit
        );
        return Memo.Of(compiler, aggregate, walk, () =>
        {
            result = fold.Start;
            walk.Run();
            return result;
        });

        static bool Keep(double _) => true;
    }

    Func<double> Position(Ordinal ordinal)
    {
        if (
            ordinal is { Operands: [IndexRead { Variable: var index }], Set: SetRead { Keys: [] } named }
            && index.Home is SetRead home
            && home.Symbol == named.Symbol
        )
        {
            var (set, slot, general) = (compiler.Store[named.Symbol], compiler.SlotOf(index), AnyPosition(ordinal));
            return () => set.Members.Find(slot.Label) is >= 0 and var entry ? entry + 1 : general();
        }
        return AnyPosition(ordinal);
    }

    Func<double> AnyPosition(Ordinal ordinal)
    {
        var (members, tuple, labels) = (compiler.Sets.Members(ordinal.Set), compiler.Key(ordinal.Operands), compiler.Store.Labels);
        return () =>
        {
            if (!tuple.Load())
                return 0;
            int position = members().Find(tuple.Labels) + 1;
            return position > 0 || !ordinal.Strict
                ? position
                : throw new DiagnosticException(
                    EvaluationMessages.OutsideDomain(ordinal.Span, labels.Texts(tuple.Labels), ordinal.Set.Title, null, [])
                );
        };
    }
}
