using System.Numerics;
using System.Text;
using static System.Globalization.CultureInfo;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Reports.Page;

/// <summary>A variable with two indices over one set. Each arc belongs to a group, such as its vehicle.</summary>
sealed record Network(string Title, string[] Nodes, string[] Groups, NetworkArc[] Arcs)
{
    /// <summary>One point for each node, and a phrase on where they come from.</summary>
    public required (Complex[] Points, string Source) Placement { get; init; }
}

readonly record struct NetworkArc(int Tail, int Head, int Group, double Level);

static class NetworkPicture
{
    const int Width = 860,
        MostHeight = 560,
        Margin = 40;

    public static string Of(Network network)
    {
        Complex[] points = [.. network.Placement.Points];
        double radius =
            network.Nodes.Length <= 40 ? 15
            : network.Nodes.Length <= 120 ? 10
            : 4;
        double height = NetworkLayout.Fit(points, Width, Math.Min(MostHeight, 240 + 16 * points.Length), 3.2 * radius),
            largest = network.Arcs.Max(arc => Math.Abs(arc.Level));
        bool uniform = network.Arcs.All(arc => Math.Abs(arc.Level) == largest);
        var svg = new StringBuilder(
            $"<figure><figcaption><b>{Escaped(network.Title)}</b> {Escaped(network.Placement.Source)}{(uniform ? "" : "; a wider arc has a higher level")}</figcaption>"
        );
        svg.Append(
            InvariantCulture,
            $"<svg class=\"network\" viewBox=\"{At(-Margin)} {At(-Margin)} {At(Width + 2 * Margin)} {At(height + 2 * Margin)}\" role=\"img\">"
        );
        foreach (var parallel in network.Arcs.GroupBy(arc => (arc.Tail, arc.Head)))
        {
            foreach (var (k, arc) in parallel.Index())
            {
                string tip =
                    $"{network.Nodes[arc.Tail]} → {network.Nodes[arc.Head]}{(network.Groups.Length > 1 ? $", {network.Groups[arc.Group]}" : "")}: {Shown(arc.Level)}";
                svg.Append(
                        InvariantCulture,
                        $"<g data-series=\"{Whole(arc.Group)}\" color=\"{Colour(arc.Group)}\"><title>{Escaped(tip)}</title>"
                    )
                    .Append(
                        Arrow(
                            points[arc.Tail],
                            points[arc.Head],
                            radius,
                            0.06 + 0.07 * k,
                            uniform ? 2 : 1 + 4 * Math.Abs(arc.Level) / largest
                        )
                    )
                    .Append("</g>");
            }
        }
        foreach (var (point, name) in points.Zip(network.Nodes))
        {
            // A name that fits goes inside its circle, and any other above a smaller one.
            bool inside = name.Length <= radius / 4;
            svg.Append(
                    InvariantCulture,
                    $"<g class=\"node\" transform=\"translate({At(point.Real)} {At(point.Imaginary)})\"><title>{Escaped(name)}</title><circle r=\"{At(inside ? radius : Math.Min(radius, 9))}\"/>"
                )
                .Append(radius > 4 ? $"<text y=\"{(inside ? "4" : "-14")}\">{Escaped(Shortened(name, 16))}</text></g>" : "</g>");
        }
        return svg.Append("</svg>").Append(network.Groups.Length > 1 ? Legend(network.Groups) : "").Append("</figure>").ToString();
    }

    /// <summary>Arcs bend to one side, so that the two directions and parallel arcs stay apart.</summary>
    static string Arrow(Complex from, Complex to, double radius, double bend, double width)
    {
        var middle = (from + to) / 2 + (to - from) * new Complex(0, bend);
        var heading = Complex.FromPolarCoordinates(1, (to - middle).Phase);
        var tip = to - heading * radius;
        var heel = tip - heading * (6 + 1.5 * width);
        var side = heading * new Complex(0, 2.5 + 0.8 * width);
        return $"<path class=\"line\" style=\"stroke-width:{At(width)}\" d=\"M{Point(from)}Q{Point(middle)} {Point(heel)}\"/><path class=\"head\" d=\"M{Point(tip)}L{Point(heel + side)}L{Point(heel - side)}z\"/>";
    }

    static string Point(Complex point) => $"{At(point.Real)} {At(point.Imaginary)}";
}
