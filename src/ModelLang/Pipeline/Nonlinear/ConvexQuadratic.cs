using ModelLang.Problems;
using ModelLang.Solvers;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>
/// A problem with linear rows and a convex quadratic objective, which is to be made small and has its largest entry near 1.
/// </summary>
/// <param name="Request">What a back end takes.</param>
/// <param name="Factor">Its objective, over the problem's.</param>
sealed record ConvexQuadratic(Request Request, double Factor)
{
    /// <summary>Null for any other problem.</summary>
    public static ConvexQuadratic? Of(Request request)
    {
        var nodes = request.Nodes.ToDictionary(node => node.Column);
        for (int row = 0; row < request.RowCount; row++)
        {
            bool isFree = double.IsInfinity(request.RowLower.Span[row]) && double.IsInfinity(request.RowUpper.Span[row]);
            var terms = request.RowStart.Span[row]..request.RowStart.Span[row + 1];
            if (!isFree && Array.Exists(request.TermColumns.Span[terms].ToArray(), nodes.ContainsKey))
                return null;
        }
        int[] costly = [.. Enumerable.Range(0, request.ColumnCount).Where(column => request.Cost.Span[column] != 0)];
        var objective = new LinearForm(costly, Array.ConvertAll(costly, column => request.Sense * request.Cost.Span[column]), 0);
        var (columns, hessian, rest) = QuadraticForm.Of(objective, nodes);
        if (Array.Exists(rest.Columns, nodes.ContainsKey) || hessian.Values.Length == 0 || !hessian.IsPositiveSemidefinite())
            return null;
        double scale = Math.Pow(2, -Math.Round(Math.Log2(hessian.Largest)));
        var placed = new SymmetricMatrix.Builder();
        foreach (var (row, column, value) in hessian.Entries())
            placed.Add(columns[row], columns[column], scale * value);
        double[] cost = new double[request.ColumnCount];
        foreach (var (column, value) in rest.Columns.Zip(rest.Values))
            cost[column] = scale * value;
        var plain = request.WithBounds(nodes.Keys.Select(column => (column, default(Interval))));
        return new(plain with { Nodes = [], Maximize = false, Cost = cost, Constant = 0, Hessian = placed.Build(cost.Length) },
            request.Sense * scale);
    }

    /// <summary>A reply with its duals in the problem's own units.</summary>
    public Reply Unscaled(Reply reply) => reply with { RowDuals = Array.ConvertAll(reply.RowDuals, dual => dual / Factor) };
}
