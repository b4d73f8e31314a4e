using System.Numerics;

namespace ModelLang.Reports.Page;

/// <summary>Places the nodes of a network in the plane. A point is a complex number.</summary>
static class NetworkLayout
{
    /// <summary>Long distances are drawn shorter than they are, so that a far depot does not squeeze its customers into a dot.</summary>
    const double Compression = 0.5;
    const int Rounds = 200;

    public static Complex[] Circle(int count) =>
        [.. Enumerable.Range(0, count).Select(node => Complex.FromPolarCoordinates(1, Math.PI / 2 - 2 * Math.PI * node / count))];

    /// <summary>
    /// Stress majorisation from a start by the two most distant nodes. A distance that is not positive and finite is unknown.
    /// </summary>
    public static Complex[] ByDistances(double[,] given)
    {
        int count = given.GetLength(0);
        var apart = Completed(given);
        int a = Enumerable.Range(0, count).MaxBy(node => apart[0, node]),
            b = Enumerable.Range(0, count).MaxBy(node => apart[a, node]);
        var points = new Complex[count];
        for (int node = 0; node < count; node++)
            points[node] =
                new Complex((apart[a, node] - apart[b, node]) / 2, 0) + Complex.FromPolarCoordinates(apart[a, b] / 5, 2.4 * node);
        for (int round = 0; round < Rounds; round++)
        {
            for (int node = 0; node < count; node++)
            {
                var (pull, weights) = (Complex.Zero, 0.0);
                for (int other = 0; other < count; other++)
                {
                    var away = points[node] - points[other];
                    double weight = other == node ? 0 : 1 / apart[node, other];
                    (pull, weights) = (
                        pull + weight * (points[other] + away * (apart[node, other] / Math.Max(1e-12, away.Magnitude))),
                        weights + weight
                    );
                }
                points[node] = pull / weights;
            }
        }
        // The long axis goes across the page.
        var centre = points.Aggregate(Complex.Add) / count;
        var turn = Complex.FromPolarCoordinates(
            1,
            -points.Aggregate(Complex.Zero, (sum, point) => sum + (point - centre) * (point - centre)).Phase / 2
        );
        return Array.ConvertAll(points, point => (point - centre) * turn);
    }

    /// <summary>Scales points into a box, with y upwards, and nudges apart those that would overlap. Returns the height used.</summary>
    public static double Fit(Complex[] points, double width, double mostHeight, double room)
    {
        var (left, top) = (points.Min(point => point.Real), points.Max(point => point.Imaginary));
        var (across, down) = (
            Math.Max(1e-12, points.Max(point => point.Real) - left),
            Math.Max(1e-12, top - points.Min(point => point.Imaginary))
        );
        double scale = Math.Min(width / across, mostHeight / down);
        for (int node = 0; node < points.Length; node++)
            points[node] = new((points[node].Real - left) * scale + (width - across * scale) / 2, (top - points[node].Imaginary) * scale);
        for (int round = 0; round < 30; round++)
        {
            for (int node = 0; node < points.Length; node++)
            {
                for (int other = 0; other < node; other++)
                {
                    var away = points[node] - points[other];
                    var nudge = Complex.FromPolarCoordinates(
                        Math.Max(0, room - away.Magnitude) / 2,
                        away == Complex.Zero ? node : away.Phase
                    );
                    (points[node], points[other]) = (points[node] + nudge, points[other] - nudge);
                }
            }
        }
        var shift = new Complex(0, points.Min(point => point.Imaginary));
        for (int node = 0; node < points.Length; node++)
            points[node] -= shift;
        return points.Max(point => point.Imaginary);
    }

    /// <summary>Symmetric distances, with the unknown ones taken along shortest paths.</summary>
    static double[,] Completed(double[,] given)
    {
        int count = given.GetLength(0);
        var (apart, pairs) = (
            new double[count, count],
            Enumerable.Range(0, count * count).Select(k => (A: k / count, B: k % count)).Where(pair => pair.A != pair.B).ToArray()
        );
        foreach (var (a, b) in pairs)
            apart[a, b] = Math.Min(
                given[a, b] > 0 ? given[a, b] : double.PositiveInfinity,
                given[b, a] > 0 ? given[b, a] : double.PositiveInfinity
            );
        for (int via = 0; via < count; via++)
        {
            foreach (var (a, b) in pairs)
                apart[a, b] = Math.Min(apart[a, b], apart[a, via] + apart[via, b]);
        }
        double longest = apart.Cast<double>().Where(double.IsFinite).Append(1e-9).Max();
        foreach (var (a, b) in pairs)
            apart[a, b] = Math.Pow(Math.Min(apart[a, b], longest) / longest, Compression);
        return apart;
    }
}
