using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>The values that a function can take, from those that its operands can.</summary>
static class FunctionRange
{
    public static Interval Of(ExpressionNode node, Func<LinearForm, Interval> rangeOf)
    {
        if (node.Operation == Operation.Products)
            return node.Operands.Chunk(2).Aggregate(default(Interval), (sum, pair) => sum + rangeOf(pair[0]) * rangeOf(pair[1]));
        var a = rangeOf(node.Operands[0]).Intersect(node.Restriction?.Domain ?? Interval.All);
        var range = node.Operation switch
        {
            _ when a.IsEmpty => Interval.All,
            Operation.Quotient => a * Power(rangeOf(node.Operands[1]), -1),
            Operation.Power => Power(a, node.Exponent),
            Operation.Exponential => Ends(Operation.Exp, Ends(Operation.Log, a) * rangeOf(node.Operands[1])),
            Operation.Sin or Operation.Cos => new(-1, 1),
            Operation.Tan => a.Magnitude < Math.PI / 2 ? Ends(Operation.Tan, a) : Interval.All,
            Operation.Arctan2 => new(-Math.PI, Math.PI),
            Operation.Cosh => a.Contains(0) ? Ends(Operation.Cosh, a).Hull(Interval.Exactly(1)) : Ends(Operation.Cosh, a),
            _ => Ends(node.Operation, a),
        };
        return double.IsNaN(range.Lower) || double.IsNaN(range.Upper) || range.IsEmpty ? Interval.All : range;
    }

    static Interval Power(Interval a, double exponent)
    {
        bool isEven = exponent % 2 == 0;
        if (isEven && a.Contains(0))
            a = new(0, a.Magnitude);
        if (exponent < 0 && a.Lower < 0 && a.Upper >= 0)
            return Interval.All;
        return Ends(Operation.Power, new(a.Lower + 0.0, a.Upper), exponent);
    }

    /// <summary>For a function that only rises or only falls.</summary>
    static Interval Ends(Operation operation, Interval a, double b = 0) =>
        Interval.Exactly(ExpressionNode.Apply(operation, a.Lower, b)).Hull(Interval.Exactly(ExpressionNode.Apply(operation, a.Upper, b)));
}
