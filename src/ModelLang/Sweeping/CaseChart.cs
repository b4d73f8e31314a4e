using System.Text;
using ModelLang.Reports.Page;
using ModelLang.Text;
using static ModelLang.Reports.Page.Markup;

namespace ModelLang.Sweeping;

/// <summary>Plots the objective against one input. A line joins the cases that agree on all the other inputs.</summary>
static class CaseChart
{
    const int Width = 820,
        Height = 240,
        Left = 90,
        MostPoints = 3000,
        MostNamedLines = 12,
        MostLabels = 12;

    /// <summary>Empty if no case with an objective gives the input a value.</summary>
    public static string Of(SweepResult sweep, string input)
    {
        var solved = sweep.Cases.Where(result => result.Objective is { } value && double.IsFinite(value)).ToList();
        bool isNumeric = solved.TrueForAll(result => SweepSummary.Input(result, input) is null or double);
        var cases = solved
            .Where(result => !isNumeric || SweepSummary.Input(result, input) is not null)
            .Take(MostPoints)
            .ToList();
        if (cases.Count == 0)
            return "";
        var across = isNumeric ? NumberAxis(cases, input) : LabelAxis(cases, input);
        double[] ticks = LineChart.Ticks(
            cases.Min(result => result.Objective!.Value),
            cases.Max(result => result.Objective!.Value),
            whole: false
        );
        double Y(double value) => Height * (ticks[^1] - value) / (ticks[^1] - ticks[0]);

        var svg = new StringBuilder(
            $"<figure><figcaption><b>{Escaped(input)}</b>{Note(solved.Count, cases.Count)}</figcaption>"
        );
        svg.Append(Opening()).AppendJoin("", ticks.Select(tick => GridLine(tick, Y(tick))));
        svg.AppendJoin(
            "",
            across.Ticks.Select(tick =>
                $"<text x=\"{At(tick.X)}\" y=\"{At(Height + 22)}\" text-anchor=\"middle\">{tick.Text}</text>"
            )
        );
        var lines = cases.GroupBy(result => Others(sweep, result, input)).ToList();
        bool hasLegend = lines.Count is > 1 and <= MostNamedLines && lines.Count < cases.Count;
        foreach (var (number, line) in lines.Index())
        {
            var points = line.Select(result => (X: across.Place(result), Y: Y(result.Objective!.Value), Case: result))
                .OrderBy(point => point.X)
                .ToList();
            string path =
                isNumeric && points.Count > 1
                    ? "M" + string.Join('L', points.Select(point => $"{At(point.X)} {At(point.Y)}"))
                    : "";
            svg.Append(
                Series(
                    hasLegend ? number : 0,
                    path,
                    string.Concat(points.Select(point => Dot(point.X, point.Y, point.Case)))
                )
            );
        }
        return $"{svg}</svg>{(hasLegend ? Legend(lines.Select(line => Shortened(line.Key, 60))) : "")}</figure>";
    }

    static string Opening() =>
        $"<svg class=\"chart\" viewBox=\"{At(-Left)} -14 {At(Left + Width + 30)} {At(Height + 44)}\" role=\"img\">";

    static string Note(int solved, int drawn) =>
        drawn == solved ? "" : $"{Whole(drawn)} of the {Whole(solved)} cases with an objective";

    static string GridLine(double value, double y) =>
        $"<path class=\"grid\" d=\"M0 {At(y)}H{At(Width)}\"/><text x=\"-8\" y=\"{At(y + 4)}\" text-anchor=\"end\">{Numbers.Readable(value)}</text>";

    static string Series(int number, string path, string dots) =>
        $"<g data-series=\"{Whole(number)}\" color=\"{Colour(number)}\"><path class=\"line\" d=\"{path}\"/>{dots}</g>";

    static string Dot(double x, double y, CaseResult result) =>
        $"<circle cx=\"{At(x)}\" cy=\"{At(y)}\" r=\"3.5\"><title>{Escaped(result.Scenario.Name)}: {Numbers.Readable(result.Objective!.Value)}</title></circle>";

    static string Shown(CaseResult result, string input) =>
        result.Scenario.Values.GetValueOrDefault(input, "as in the model");

    static string Others(SweepResult sweep, CaseResult result, string input) =>
        string.Join(
            ", ",
            sweep.Inputs.Where(other => other != input).Select(other => $"{other} = {Shown(result, other)}")
        );

    static Axis NumberAxis(List<CaseResult> cases, string input)
    {
        double Value(CaseResult result) => (double)SweepSummary.Input(result, input)!;
        double[] ticks = LineChart.Ticks(
            cases.Min(Value),
            cases.Max(Value),
            whole: cases.TrueForAll(result => double.IsInteger(Value(result)))
        );
        double X(double value) => Width * (value - ticks[0]) / (ticks[^1] - ticks[0]);
        return new Axis([.. ticks.Select(tick => (X(tick), Numbers.Readable(tick)))], result => X(Value(result)));
    }

    static Axis LabelAxis(List<CaseResult> cases, string input)
    {
        var places = cases
            .Select(result => Shown(result, input))
            .Distinct()
            .Index()
            .ToDictionary(label => label.Item, label => label.Index);
        double X(string label) => Width * (places[label] + 0.5) / places.Count;
        int step = 1 + ((places.Count - 1) / MostLabels),
            room = 120 * step / places.Count;
        var labels = places.Keys.Where(label => places[label] % step == 0);
        return new Axis(
            [.. labels.Select(label => (X(label), Escaped(Shortened(label, Math.Max(2, room)))))],
            result => X(Shown(result, input))
        );
    }

    sealed record Axis((double X, string Text)[] Ticks, Func<CaseResult, double> Place);
}
