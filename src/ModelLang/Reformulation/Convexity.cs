using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// Proves that a form is convex wherever the problem's solutions can lie. Its quadratic part is tested as a matrix, and each other node by
/// the rule that a convex function is convex of a linear operand, of a convex one where it rises, and of a concave one where it falls.
/// False means only that no proof was found.
/// </summary>
sealed class Convexity(Problem problem)
{
    readonly Dictionary<int, ExpressionNode> nodes =
        problem.Definitions.ToDictionary(definition => definition.Column, definition => definition.Node);
    readonly Dictionary<(int Column, int Sign), bool> known = [];

    Ranges Ranges => field ??= new(problem);

    public bool IsConvex(LinearForm form)
    {
        // A sum of squares, or of any other parts that are convex alone, needs no matrix.
        if (AllAreConvex(form))
            return true;
        var (_, hessian, rest) = QuadraticForm.Of(form, nodes);
        return hessian.Values.Length > 0 && AllAreConvex(rest) && hessian.IsPositiveSemidefinite();
    }

    static bool AreSame(LinearForm left, LinearForm right) => left - right is { Columns: [], Constant: 0 };

    /// <summary>The signs of the slope and the bend of <c>a^p</c> over a range, or null where the bend changes.</summary>
    static (int Slope, int Bend)? PowerShape(Interval a, double p)
    {
        int bend = Math.Sign(p * (p - 1));
        if (a.Lower >= 0 || !double.IsInteger(p))
            return (Math.Sign(p), bend);
        int parity = p % 2 == 0 ? 1 : -1;
        return a.Upper <= 0 ? (-parity * Math.Sign(p), parity * bend) : parity == 1 && p > 0 ? (0, 1) : null;
    }

    bool AllAreConvex(LinearForm form) =>
        Enumerable.Range(0, form.Columns.Length).All(term => Bends(form.Columns[term], Math.Sign(form.Values[term])));

    /// <summary>Whether the column is convex, for a sign of 1, or concave, for -1.</summary>
    bool Bends(int column, int sign)
    {
        if (sign == 0 || !nodes.TryGetValue(column, out var node))
            return true;
        if (!known.TryGetValue((column, sign), out bool bends))
            known[(column, sign)] = bends = System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack()
                && Bends(node, sign);
        return bends;
    }

    bool Bends(ExpressionNode node, int sign)
    {
        var a = node.Operands[0];
        switch (node.Operation)
        {
            case Operation.Products:
                return node.Operands.Chunk(2).All(pair => IsEntropy(pair[0], pair[1], sign) || IsEntropy(pair[1], pair[0], sign));
            case Operation.Max or Operation.Min:
                return sign == (node.Operation == Operation.Max ? 1 : -1) && node.Operands.All(operand => IsConvex(sign * operand));
            case Operation.Quotient:
                return a.Columns.Length == 0
                    && Composes(PowerShape(Ranges.Implied(node.Operands[1]), -1), node.Operands[1], sign * Math.Sign(a.Constant));
            case Operation.Exponential:
                return a is { Columns: [], Constant: > 0 } && Composes((Math.Sign(a.Constant - 1), 1), node.Operands[1], sign);
            case Operation.Power when node.Exponent == 0.5 && sign == 1:
                return IsLength(a);
            case Operation.Power when node.Exponent == 2 && IsLinear(a):
                return sign == 1;
            default:
                return Composes(Shape(node, Ranges.Implied(a)), a, sign);
        }
    }

    static (int Slope, int Bend)? Shape(ExpressionNode node, Interval a) => node.Operation switch
    {
        Operation.Power => PowerShape(a, node.Exponent),
        Operation.Exp => (1, 1),
        Operation.Log => (1, -1),
        Operation.Abs or Operation.Cosh => PowerShape(a, 2),
        Operation.Sin when new Interval(0, Math.PI).Contains(a) => (0, -1),
        Operation.Cos when a.Magnitude <= Math.PI / 2 => (0, -1),
        _ => null,
    };

    bool Composes((int Slope, int Bend)? shape, LinearForm operand, int sign) =>
        shape is var (slope, bend) && bend == sign && (IsLinear(operand) || (slope != 0 && IsConvex(sign * slope * operand)));

    bool IsLinear(LinearForm form) => !Array.Exists(form.Columns, nodes.ContainsKey);

    /// <summary><c>x · (c·log(x) + d)</c>, with any positive multiple of x in front.</summary>
    bool IsEntropy(LinearForm factor, LinearForm other, int sign)
    {
        if (other.Columns is not [var column] || nodes.GetValueOrDefault(column) is not { Operation: Operation.Log, Operands: [var inner] })
            return false;
        double multiple = factor.Columns.Length > 0 ? factor.Values[0] / inner.Values[0] : 0;
        return IsLinear(inner) && AreSame(factor, multiple * inner) && Math.Sign(multiple * other.Values[0]) == sign;
    }

    /// <summary>
    /// The root of a quadratic that is never negative is the length of a linear vector. Its other terms border the matrix.
    /// </summary>
    bool IsLength(LinearForm square)
    {
        var (columns, hessian, rest) = QuadraticForm.Of(square, nodes);
        if (!rest.Columns.All(columns.Contains))
            return false;
        var bordered = new SymmetricMatrix.Builder();
        foreach (var (row, column, value) in hessian.Entries())
            bordered.Add(row, column, value);
        foreach (var (column, value) in rest.Columns.Zip(rest.Values))
            bordered.Add(columns.Length, Array.IndexOf(columns, column), value);
        bordered.Add(columns.Length, columns.Length, 2 * rest.Constant);
        return bordered.Build(columns.Length + 1).IsPositiveSemidefinite();
    }
}
