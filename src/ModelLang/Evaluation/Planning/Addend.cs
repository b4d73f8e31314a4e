using ModelLang.Binding;

namespace ModelLang.Evaluation.Planning;

/// <summary>One term of an <see cref="Ordering"/>. A label stands for its id, which only says whether two are equal.</summary>
readonly record struct Addend(Bound Value, bool IsNegated)
{
    /// <summary>The terms are added in another order than the model's, so each side gives way by more than rounding could matter.</summary>
    const double Slack = 1e-12, Tiny = 1e-200;

    /// <summary>A number that the sum of some terms is certain not to be below.</summary>
    public static Func<double> AtLeast(Compiler compiler, Addend[] terms)
    {
        var values = Array.ConvertAll(terms, term => term.Compile(compiler));
        return () =>
        {
            double sum = 0, size = 0;
            for (int k = 0; k < values.Length; k++)
            {
                double value = values[k]();
                sum += terms[k].IsNegated ? -value : value;
                size += Math.Abs(value);
            }
            return sum - (Slack * size) - Tiny;
        };
    }

    /// <summary>The sum of some terms, or null unless each is a whole number so small that no order of adding them rounds.</summary>
    public static Func<long?> Whole(Compiler compiler, Addend[] terms)
    {
        const double Largest = 1e12;
        var values = Array.ConvertAll(terms, term => term.Compile(compiler));
        return () =>
        {
            long sum = 0;
            for (int k = 0; k < values.Length; k++)
            {
                double value = values[k]();
                if (!double.IsInteger(value) || Math.Abs(value) > Largest)
                    return null;
                sum += (long)(terms[k].IsNegated ? -value : value);
            }
            return sum;
        };
    }

    Func<double> Compile(Compiler compiler)
    {
        if (Value.Kind != ValueKind.Label)
            return compiler.Number(Value);
        var label = compiler.Label(Value);
        return () => label();
    }
}
