using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation.Planning;

/// <summary>
/// Compiles the test that an expression is zero whatever those of its parts are that have no value. It holds wherever a
/// <see cref="Support"/> lets a plan skip, never fails, and draws no random number.
/// </summary>
sealed class ZeroCompiler(Compiler compiler)
{
    /// <summary>Whether some condition is false, or else all the values are zero.</summary>
    public Func<bool> AddsNothing(IEnumerable<Bound> conditions, Bound[]? values)
    {
        var (fails, isZero) = (Any(conditions), values is null ? null : All(values));
        return () => fails() || isZero?.Invoke() == true;
    }

    public Func<bool> IsZero(Bound value) => value switch
    {
        Sum sum => Either(All(sum.Terms), Evaluated(sum)),
        Product product => IsZero(product),
        Choice choice => IsZero(choice),
        Logical { Connective: Operator.And } all => Any(all.Operands),
        Logical any => All(any.Operands),
        Compare compare when Support.SideThatMustBeNonzero(compare) is { } side => Either(IsZero(side), Evaluated(compare)),
        Call call when Support.KeepsZero(call.Function) => Either(IsZero(call.Arguments[0]), Evaluated(call)),
        Aggregate { Reduction: ReductionKind.Sum or ReductionKind.Exists } nested => IsZero(nested),
        _ => Evaluated(value),
    };

    /// <summary>The test that dividing zero by this gives zero.</summary>
    public Func<bool> Divides(Bound divisor) => Passes(divisor, value => Numbers.Flush(value) != 0 && !double.IsNaN(value));

    static Func<bool> Either(Func<bool> first, Func<bool> second) => () => first() || second();

    Func<bool> IsZero(Product product)
    {
        var factors = Any(product.Factors.Where((_, k) => !product.Divided[k]));
        Func<bool>[] divisors = [.. product.Factors.Where((_, k) => product.Divided[k]).Select(Divides)];
        return () => factors() && Array.TrueForAll(divisors, divides => divides());
    }

    Func<bool> IsZero(Choice choice)
    {
        var (fails, holds) = (IsZero(choice.Condition), Passes(choice.Condition, value => value != 0));
        var (then, otherwise) = (IsZero(choice.Then), choice.Otherwise is null ? () => true : IsZero(choice.Otherwise));
        return () => fails() ? otherwise() : then() && (otherwise() || holds());
    }

    Func<bool> IsZero(Aggregate nested)
    {
        if (nested.Space.IsRandom)
            return () => false;
        var addsNothing = AddsNothing(nested.Space.Conditions, [nested.Body]);
        var walk = new Walk(compiler, nested.Space, Support.Of(nested.Body), addsNothing);
        return Safely(walk.Run);
    }

    /// <summary>Sparse parts go first, since the others are the ones that may fail.</summary>
    Func<bool> Any(IEnumerable<Bound> values)
    {
        Func<bool>[] tests = [.. values.OrderBy(value => Support.Of(value).IsAnything).Select(IsZero)];
        return () => Array.Exists(tests, isZero => isZero());
    }

    Func<bool> All(Bound[] values)
    {
        var tests = Array.ConvertAll(values, IsZero);
        return () => Array.TrueForAll(tests, isZero => isZero());
    }

    Func<bool> Evaluated(Bound value) => Passes(value, number => number == 0);

    Func<bool> Passes(Bound value, Func<double, bool> test)
    {
        if (value.Kind != ValueKind.Number || value.IsRandom)
            return () => false;
        var number = compiler.Number(value);
        return Safely(() => test(number()));
    }

    static Func<bool> Safely(Func<bool> test) => () =>
    {
        try
        {
            return test();
        }
        catch (DiagnosticException)
        {
            return false;
        }
    };
}
