using ModelLang.Problems;
using ModelLang.Solvers;
using ModelLang.Solvers.Derivatives;

namespace ModelLang.Pipeline.Nonlinear;

/// <summary>
/// Judges a point and its row duals y by the first-order conditions, with arithmetic of our own. With <c>d = ∇f − y·∇rows</c>, a move
/// could gain <c>|d|</c> for each unit that a column is from the bound that d pushes it to, and <c>|y|</c> for each unit of a row's slack.
/// </summary>
static class Stationarity
{
    /// <summary>The gain, to first order, from moving each column by up to its own size. The point must be the evaluator's.</summary>
    public static double Shortfall(Evaluator point, double[] duals)
    {
        var (request, levels) = (point.Request, point.Levels);
        double[] reduced = point.Gradient(request.Sense, Array.ConvertAll(duals, dual => -request.Sense * dual));
        foreach (var node in request.Nodes)
            reduced[node.Column] = 0;
        double total = 0;
        for (int column = 0; column < reduced.Length; column++)
            total += Gain(reduced[column], levels[column], request.ColumnLower.Span[column], request.ColumnUpper.Span[column]);
        for (int row = 0; row < duals.Length; row++)
            total += duals[row] == 0
                ? 0
                : Gain(request.Sense * duals[row], point.RowLevel(row), request.RowLower.Span[row], request.RowUpper.Span[row]);
        return double.IsNaN(total) ? double.PositiveInfinity : total;
    }

    /// <summary>The duals without those that an interior-point method leaves, a hair from zero, on rows that do not bind.</summary>
    public static double[] WithoutDust(Evaluator point, double[] duals)
    {
        var request = point.Request;
        double dust = 1e-7 * Math.Max(1, Math.Abs(point.Objective));
        return
        [
            .. duals.Select((dual, row) =>
            {
                double level = point.RowLevel(row);
                double slack = Math.Min(level - request.RowLower.Span[row], request.RowUpper.Span[row] - level);
                return slack > SolutionCheck.Tolerance && Math.Abs(dual) < slack && Math.Abs(dual) * Math.Min(slack, 1) < dust ? 0 : dual;
            }),
        ];
    }

    /// <summary>
    /// <c>objective − Σ duals · rows</c>, to be made small. No solution has a better objective than this has, so if it is convex, a point
    /// that is stationary is the global optimum, whatever shape the rows with no dual have.
    /// </summary>
    public static LinearForm Lagrangian(Request request, double[] duals)
    {
        double[] weights = new Evaluator(request).Weighted(request.Sense, Array.ConvertAll(duals, dual => -request.Sense * dual));
        int[] columns = [.. request.Nodes.Select(node => node.Column).Where(column => weights[column] != 0)];
        return new(columns, Array.ConvertAll(columns, column => weights[column]), 0);
    }

    static double Gain(double slope, double level, double lower, double upper)
    {
        double room = Math.Abs(slope > 0 ? level - lower : upper - level);
        return lower == upper || room == 0 ? 0 : Math.Abs(slope) * Math.Min(room, Math.Max(1, Math.Abs(level)));
    }
}
