using ModelLang.Problems;
using static ModelLang.Solvers.Scip.ScipApi;
using static ModelLang.Solvers.Scip.ScipExpressionApi;

namespace ModelLang.Solvers.Scip;

/// <summary>
/// The expression graph in SCIP's terms. A node is written out where it is used, so that SCIP sees which rows are convex. An inverse
/// function, which SCIP lacks, is its column's variable with the equation that it solves.
/// </summary>
sealed class ScipExpressions : IDisposable
{
    readonly nint scip;
    readonly nint[] variables, ofColumn;
    readonly List<nint> made = [];

    public ScipExpressions(nint scip, nint[] variables, ExpressionNode[] graph)
    {
        (this.scip, this.variables, ofColumn) = (scip, variables, new nint[variables.Length]);
        foreach (var node in graph)
            ofColumn[node.Column] = Write(node);
    }

    public static bool Takes(ExpressionNode node) => node.Operation is not (Operation.Errorf or Operation.Arctan2);

    /// <summary>Requires the form less a variable to lie within some sides.</summary>
    public void RequireBeside(LinearForm form, nint variable, Interval sides) =>
        Require(Sum([Of(form), Keep(SCIPcreateExprVar(scip, out nint own, variable), own)], [1, -1]), sides);

    public void Require(LinearForm form, Interval sides) => Require(Of(form), sides);

    /// <summary>Makes a node's variable equal to it, for a constraint that takes only variables.</summary>
    public void Tie(int column) => Require(Sum([ofColumn[column], Variable(column)], [1, -1]), default);

    public void Dispose()
    {
        for (int next = made.Count - 1; next >= 0; next--)
        {
            nint expression = made[next];
            _ = SCIPreleaseExpr(scip, ref expression);
        }
    }

    nint Write(ExpressionNode node)
    {
        nint[] operands = Array.ConvertAll(node.Operands, Of);
        nint a = operands[0], result;
        return node.Operation switch
        {
            Operation.Products => Sum([.. operands.Chunk(2).Select(pair => Times(pair[0], pair[1]))], [.. operands.Select(_ => 1.0)]),
            Operation.Quotient => Times(a, Power(operands[1], -1)),
            Operation.Power => Power(a, node.Exponent),
            Operation.Exponential => Exp(Times(operands[1], Keep(SCIPcreateExprLog(scip, out result, a), result))),
            Operation.Exp => Exp(a),
            Operation.Log => Keep(SCIPcreateExprLog(scip, out result, a), result),
            Operation.Sin => Sin(a),
            Operation.Cos => Cos(a),
            Operation.Tan => Times(Sin(a), Power(Cos(a), -1)),
            Operation.Sinh or Operation.Cosh => Sum([Exp(a), Exp(Sum([a], [-1]))], [0.5, node.Operation == Operation.Sinh ? -0.5 : 0.5]),
            Operation.Tanh => Sum([Power(Sum([Exp(Sum([a], [2]))], [1], 1), -1)], [-2], 1),
            Operation.Abs => Abs(a),
            Operation.Min or Operation.Max => Extreme(operands, node.Operation == Operation.Max ? 0.5 : -0.5),
            _ => Inverse(node, a),
        };
    }

    /// <summary><c>max(a, b) = (a + b + |a − b|) / 2</c>, by halves.</summary>
    nint Extreme(ReadOnlySpan<nint> operands, double half)
    {
        if (operands.Length == 1)
            return operands[0];
        var (a, b) = (Extreme(operands[..(operands.Length / 2)], half), Extreme(operands[(operands.Length / 2)..], half));
        return Sum([a, b, Abs(Sum([a, b], [1, -1]))], [0.5, 0.5, half]);
    }

    nint Inverse(ExpressionNode node, nint operand)
    {
        nint angle = Variable(node.Column);
        Require(angle, node.Operation == Operation.Arccos ? new(0, Math.PI) : new(-Math.PI / 2, Math.PI / 2));
        nint other = node.Operation == Operation.Arctan ? Times(operand, Cos(angle)) : operand;
        Require(Sum([node.Operation == Operation.Arccos ? Cos(angle) : Sin(angle), other], [1, -1]), default);
        return angle;
    }

    void Require(nint expression, Interval sides)
    {
        var (lower, upper) = (Math.Max(-Infinity, sides.Lower), Math.Min(Infinity, sides.Upper));
        Must(SCIPcreateConsBasicNonlinear(scip, out nint constraint, "function", expression, lower, upper));
        Must(SCIPaddCons(scip, constraint));
        Must(SCIPreleaseCons(scip, ref constraint));
    }

    nint Of(LinearForm form)
    {
        foreach (int column in form.Columns.Where(column => ofColumn[column] == 0))
            ofColumn[column] = Variable(column);
        return Sum(Array.ConvertAll(form.Columns, column => ofColumn[column]), form.Values, form.Constant);
    }

    nint Variable(int column) => Keep(SCIPcreateExprVar(scip, out nint result, variables[column]), result);

    nint Sum(nint[] terms, double[] factors, double constant = 0) =>
        Keep(SCIPcreateExprSum(scip, out nint result, terms.Length, terms, factors, constant), result);

    nint Times(nint a, nint b) => Keep(SCIPcreateExprProduct(scip, out nint result, 2, [a, b], 1), result);

    nint Power(nint a, double exponent) => Keep(SCIPcreateExprPow(scip, out nint result, a, exponent), result);

    nint Exp(nint a) => Keep(SCIPcreateExprExp(scip, out nint result, a), result);

    nint Sin(nint a) => Keep(SCIPcreateExprSin(scip, out nint result, a), result);

    nint Cos(nint a) => Keep(SCIPcreateExprCos(scip, out nint result, a), result);

    nint Abs(nint a) => Keep(SCIPcreateExprAbs(scip, out nint result, a), result);

    nint Keep(int code, nint expression)
    {
        Must(code);
        made.Add(expression);
        return expression;
    }
}
