using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation.Planning;
using ModelLang.Problems;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Compiles the points of a <c>piecewise</c>, and its value at a number or at the current levels.</summary>
readonly struct CurveCompiler(Compiler compiler)
{
    public static double ValueWithin(Curve curve, double x, Span at) =>
        x >= curve.Xs[0] - SolutionCheck.Tolerance && x <= curve.Xs[^1] + SolutionCheck.Tolerance
            ? curve.ValueAt(x)
            : throw new DiagnosticException(ConstructMessages.BeyondPoints(at, x, curve.Xs[0], curve.Xs[^1]));

    public static double LevelOn(Curve curve, double x, Store store) =>
        curve.JumpAt(x) is { } piece && store.JumpsTaken.TryGetValue(curve.Jump(piece), out double taken) ? taken : curve.ValueAt(x);

    public Func<double> Value(Piecewise piecewise)
    {
        var (curves, argument, store) = (Points(piecewise), compiler.Number(piecewise.Argument), compiler.Store);
        if (piecewise.Kind != ValueKind.Linear)
            return () => ValueWithin(curves(), argument(), piecewise.Span);
        return () => LevelOn(curves(), argument(), store);
    }

    public Func<Curve> Points(Piecewise piecewise)
    {
        var values = compiler;
        var points = Array.ConvertAll(piecewise.Points, point => (X: values.Number(point.X), Y: values.Number(point.Y)));
        List<double> xs = [], ys = [];
        var walk = new Walk(compiler, piecewise.Space, Support.Anything, () =>
        {
            foreach (var (x, y) in points)
                Add(xs, ys, Numbers.Flush(x()), Numbers.Flush(y()), piecewise.Span);
            return true;
        });
        return () =>
        {
            xs.Clear();
            ys.Clear();
            walk.Run();
            return xs.Count > 0 ? new Curve([.. xs], [.. ys]) : throw new DiagnosticException(ConstructMessages.NoPoints(piecewise.Span));
        };
    }

    static void Add(List<double> xs, List<double> ys, double x, double y, Span at)
    {
        if (!double.IsFinite(x) || !double.IsFinite(y))
            throw new DiagnosticException(ConstructMessages.BadPoint(at, x, y));
        if (xs.Count > 0 && (xs[^1], ys[^1]) == (x, y))
            return;
        if (xs.Count > 0 && (x < xs[^1] || (xs.Count > 1 && x == xs[^2])))
            throw new DiagnosticException(ConstructMessages.PointsOutOfOrder(at, xs[^1], x));
        xs.Add(x);
        ys.Add(y);
    }
}
