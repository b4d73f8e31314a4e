using ModelLang.Problems;
using static ModelLang.Diagnostics.Message;
using static ModelLang.Text.Numbers;

namespace ModelLang.Analysis;

/// <summary>Tells the differences of two problems: a line of counts for each equation and variable, and its first few cases.</summary>
static class DiffText
{
    const int MostSymbols = 50;

    public static string Of(IReadOnlyList<Difference> differences, string left, string right)
    {
        if (differences.Count == 0)
            return $"{left} and {right} are the same problem.\n";
        var text = new Outline();
        text.Line($"{Count(differences.Count, "difference")} from {left} to {right}:");
        var groups = differences.GroupBy(Heading, StringComparer.OrdinalIgnoreCase).ToList();
        foreach (var group in groups.Take(MostSymbols))
        {
            var counts = group.GroupBy(difference => (difference.Kind, Only: Only(difference, left, right)))
                .Select(same => Tally(same.Key.Kind, same.Count(), same.Key.Only));
            text.Group(
                $"{group.Key}: {string.Join(", ", counts)}", [.. group], difference => Case(difference, Only(difference, left, right)));
        }
        if (groups.Count > MostSymbols)
            text.Line($"  and more, in {Count(groups.Count - MostSymbols, "other symbol")}");
        return text.ToString();
    }

    public static string Sense(bool maximize) => maximize ? "maximize" : "minimize";

    public static string Limits(Interval limits) => limits switch
    {
        (double.NegativeInfinity, double.PositiveInfinity) => "free",
        (double.NegativeInfinity, var upper) => $"<= {Exact(upper)}",
        (var lower, double.PositiveInfinity) => $">= {Exact(lower)}",
        var (lower, upper) => lower == upper ? $"= {Exact(lower)}" : $"{Exact(lower)}..{Exact(upper)}",
    };

    static string Heading(Difference difference) => difference.Kind switch
    {
        <= DifferenceKind.Cost => "objective",
        <= DifferenceKind.Coefficient => $"equation {difference.Symbol}",
        _ => $"variable {difference.Symbol}",
    };

    static string Only(Difference difference, string left, string right) =>
        difference.Right is null ? $"only in {left}" : difference.Left is null ? $"only in {right}" : "";

    static string Tally(DifferenceKind kind, int count, string only) => kind switch
    {
        DifferenceKind.Sense => "the sense",
        DifferenceKind.Constant => "the constant",
        DifferenceKind.Cost or DifferenceKind.Coefficient => Count(count, "coefficient"),
        DifferenceKind.Row => $"{Count(count, "row")} {only}",
        DifferenceKind.Column => $"{Count(count, "column")} {only}",
        DifferenceKind.Sides => Count(count, "right-hand side"),
        DifferenceKind.Bounds => $"the bounds of {Count(count, "column")}",
        _ => Count(count, "type"),
    };

    static string Case(Difference difference, string only)
    {
        string subject = difference.Kind switch
        {
            DifferenceKind.Sense => "sense",
            DifferenceKind.Constant => "constant",
            DifferenceKind.Cost => difference.Column,
            DifferenceKind.Coefficient => $"{difference.Column} in {difference.Name}",
            _ => difference.Name,
        };
        return $"{subject}: {(only.Length > 0 ? only : $"{difference.Left} becomes {difference.Right}")}";
    }
}
