using ModelLang.Diagnostics;
using ModelLang.Problems;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>What a function of variables comes to, once its operands are known.</summary>
sealed class FunctionTerms(RowWriter writer, string owner, Span at)
{
    public Folded Call(Function function, LinearForm[] given) => function switch
    {
        Function.Sqr => Power(given[0], LinearForm.Number(2)),
        Function.Sqrt => Power(given[0], LinearForm.Number(0.5)),
        Function.Power => Power(given[0], given[1]),
        Function.Floor => Step(DefinitionKind.Floor, given[0]),
        Function.Trunc => Step(DefinitionKind.Trunc, given[0]),
        _ => Apply(Enum.Parse<Operation>(function.ToString()), given),
    };

    /// <summary>A product is linearised if one factor may turn out to be binary or fixed. Otherwise it is a quadratic term.</summary>
    public Folded Times(LinearForm left, LinearForm right)
    {
        bool isFinite = double.IsFinite(left.Constant) && double.IsFinite(right.Constant);
        if (isFinite && left.Columns.Length == 0)
            return Numbers.Flush(left.Constant) * right;
        if (isFinite && right.Columns.Length == 0)
            return Numbers.Flush(right.Constant) * left;
        return isFinite && IsContinuous(left) && IsContinuous(right)
            ? new Folded(left, null, right)
            : new DefinedColumn(-1, DefinitionKind.Product, [left, right], at);
    }

    /// <summary>The product of any number of factors, by halves so that it nests no deeper than it must.</summary>
    public LinearForm Product(ReadOnlySpan<LinearForm> factors)
    {
        if (factors.Length <= 1)
            return factors.IsEmpty ? LinearForm.Number(1) : factors[0];
        var product = Times(Product(factors[..(factors.Length / 2)]), Product(factors[(factors.Length / 2)..]));
        var definition = product.Times is { } other ? Node(Operation.Products, [product.Form!, other]) : product.Definition;
        return definition is null ? product.Form! : LinearForm.Of(writer.Define(writer.Numbered($"{owner}.factors", at), definition));
    }

    public Folded Divide(LinearForm dividend, LinearForm divisor)
    {
        if (divisor.Columns.Length > 0)
            return dividend is { Columns: [], Constant: 0 } ? dividend : Node(Operation.Quotient, [dividend, divisor]);
        return Numbers.Flush(divisor.Constant) == 0
            ? throw new DiagnosticException(EvaluationMessages.DivisionByZero(at))
            : 1 / divisor.Constant * dividend;
    }

    bool IsContinuous(LinearForm form) =>
        Array.Exists(
            form.Columns, column => !writer.IsWhole(column) && writer.Problem.ColumnLower[column] != writer.Problem.ColumnUpper[column]);

    DefinedColumn Node(Operation operation, LinearForm[] operands) =>
        new(-1, DefinitionKind.Function, operands, at) { Operation = operation };

    Folded Power(LinearForm under, LinearForm exponent)
    {
        if (exponent.Columns.Length > 0)
            return Apply(Operation.Exponential, [under, exponent]);
        return Numbers.Flush(exponent.Constant) switch
        {
            0 => LinearForm.Number(1),
            1 => under,

            // The square of integers may be that of a binary, which is linear.
            2 when under.Columns.Length > 0 && Array.TrueForAll(under.Columns, IsBinary) => Times(under, under),
            _ => Apply(Operation.Power, [under, exponent]),
        };
    }

    bool IsBinary(int column) => writer.Problem.IsInteger(column) && new Interval(0, 1).Contains(writer.Problem.BoundsOf(column));

    Folded Step(DefinitionKind kind, LinearForm operand)
    {
        var step = new DefinedColumn(-1, kind, [operand], at);
        if (operand.Columns.Length == 0)
            return LinearForm.Number(kind == DefinitionKind.Floor ? Math.Floor(operand.Constant) : Math.Truncate(operand.Constant));
        return operand.HasWholeNumbers && Array.TrueForAll(operand.Columns, writer.IsWhole) ? operand : step;
    }

    Folded Apply(Operation operation, LinearForm[] operands)
    {
        var node = Node(operation, operands);
        if (Array.Exists(operands, operand => operand.Columns.Length > 0))
            return node;
        double value = node.ValueAt([]);
        return double.IsFinite(value)
            ? LinearForm.Number(value)
            : throw new DiagnosticException(EvaluationMessages.NoValue(at, node.Node.Spell(Number, Number)));

        static string Number(LinearForm form) => Numbers.Readable(form.Constant);
    }
}
