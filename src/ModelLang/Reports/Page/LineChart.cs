using System.Text;
using static System.Globalization.CultureInfo;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Reports.Page;

/// <summary>Draws a few series of values against time or a count.</summary>
static class LineChart
{
    const int Width = 820,
        Height = 240,
        Left = 90,
        MostPoints = 1000;

    /// <summary>With steps, a value holds until the next one. Empty if there is nothing to draw a line through.</summary>
    public static string Of(IReadOnlyList<(string Name, (double X, double Y)[] Points)> series, string across, bool steps)
    {
        series = [.. series.Where(line => line.Points.Length > 0)];
        var all = series.SelectMany(line => line.Points).ToList();
        if (all.Select(point => point.X).Distinct().Count() < 2)
            return "";
        // A first solution or bound can be far off, and would flatten the rest.
        var late = steps ? series.SelectMany(line => line.Points.Skip(line.Points.Length / 10)) : all;
        double[] xs = Ticks(all.Min(point => point.X), all.Max(point => point.X), whole: !steps),
            ys = Ticks(late.Min(point => point.Y), late.Max(point => point.Y), whole: false);
        double X(double x) => Width * (x - xs[0]) / (xs[^1] - xs[0]);
        double Y(double y) => Height * Math.Clamp((ys[^1] - y) / (ys[^1] - ys[0]), -0.04, 1.02);

        var svg = new StringBuilder(
            $"<figure><svg class=\"chart\" viewBox=\"{At(-Left)} -14 {At(Left + Width + 30)} {At(Height + 58)}\" role=\"img\">"
        );
        svg.AppendJoin(
            "",
            ys.Select(y =>
                $"<path class=\"grid\" d=\"M0 {At(Y(y))}H{At(Width)}\"/><text x=\"-8\" y=\"{At(Y(y) + 4)}\" text-anchor=\"end\">{Text.Numbers.Readable(y)}</text>"
            )
        );
        svg.AppendJoin("", xs.Select(x => $"<text x=\"{At(X(x))}\" y=\"{At(Height + 20)}\" text-anchor=\"middle\">{Shown(x)}</text>"));
        svg.Append(InvariantCulture, $"<text x=\"{At(Width / 2)}\" y=\"{At(Height + 40)}\" text-anchor=\"middle\">{across}</text>");
        foreach (var (k, (_, points)) in series.Index())
        {
            var drawn = points.Where((_, n) => n % (1 + points.Length / MostPoints) == 0 || n == points.Length - 1).ToList();
            svg.Append(InvariantCulture, $"<g data-series=\"{Whole(k)}\" color=\"{Colour(k)}\"><path class=\"line\" d=\"")
                .AppendJoin(
                    "",
                    drawn.Select(
                        (point, n) =>
                            n == 0
                                ? $"M{At(X(point.X))} {At(Y(point.Y))}"
                                : $"{(steps ? "H" : "L")}{At(X(point.X))}{(steps ? "V" : " ")}{At(Y(point.Y))}"
                    )
                )
                .Append("\"/>")
                .AppendJoin(
                    "",
                    (steps || drawn.Count > 60 ? drawn[^1..] : drawn).Select(point =>
                        $"<circle cx=\"{At(X(point.X))}\" cy=\"{At(Y(point.Y))}\" r=\"3.5\"><title>{Shown(point.Y)}</title></circle>"
                    )
                )
                .Append("</g>");
        }
        return svg.Append("</svg>").Append(Legend(series.Select(line => line.Name))).Append("</figure>").ToString();
    }

    /// <summary>About five round values that span a range.</summary>
    public static double[] Ticks(double least, double most, bool whole)
    {
        double rough = Math.Max(most - least, 1e-6 * Math.Max(1, Math.Abs(most))) / 5,
            power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = Math.Max(
            whole ? 1 : 0,
            power
                * (rough / power) switch
                {
                    <= 1 => 1,
                    <= 2 => 2,
                    <= 5 => 5,
                    _ => 10,
                }
        );
        double first = Math.Floor(least / step);
        return [.. Enumerable.Range(0, Math.Max(2, (int)(Math.Ceiling(most / step) - first) + 1)).Select(k => (first + k) * step)];
    }
}
