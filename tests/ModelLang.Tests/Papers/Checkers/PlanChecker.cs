using System.Globalization;
using System.Text.RegularExpressions;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Papers.Checkers;

/// <summary>Judges a plan as it is printed, knowing only the data and the problem's rules. It shares no code with the product.</summary>
abstract class PlanChecker
{
    /// <summary>The plan's cost, worked out afresh. Throws <see cref="BrokenRuleException"/> at the first rule that it breaks.</summary>
    public abstract double Cost(string printed);

    /// <summary>Asserts that an edit, at the first match of a pattern, makes a sound plan break a given rule.</summary>
    public void AssertRejects(string printed, string pattern, string replacement, string rule)
    {
        string spoiled = new Regex(pattern, RegexOptions.Multiline).Replace(printed, replacement, 1);
        Assert.NotEqual(printed, spoiled);
        Assert.Equal(rule, Assert.Throws<BrokenRuleException>(() => Cost(spoiled)).Message);
    }

    protected static void Require(bool holds, string rule)
    {
        if (!holds)
            throw new BrokenRuleException(rule);
    }

    protected static Match[] Lines(string printed, string pattern) =>
        Regex.Matches(printed, $"^{pattern}$", RegexOptions.Multiline).ToArray();

    protected static string[] All(Match line, string group) => [.. line.Groups[group].Captures.Select(capture => capture.Value)];

    protected static string Text(Match line, string group) => line.Groups[group].Value;

    protected static double Number(Match line, string group) => Number(Text(line, group));

    protected static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A CSV file, with a full path or one under <c>models/</c>, by the label of its row and the header of its column.</summary>
    protected static Dictionary<string, Dictionary<string, double>> Table(string path)
    {
        string[][] rows = [.. File.ReadLines(Path.Combine(Repository.PathOf("models"), path)).Select(line => line.Split(','))];
        return rows[1..].ToDictionary(
            row => row[0], row => rows[0].Zip(row).Skip(1).ToDictionary(cell => cell.First, cell => Number(cell.Second)));
    }

    protected static IEnumerable<(T From, T To)> Legs<T>(IReadOnlyList<T> stops) => stops.Zip(stops.Skip(1));
}

sealed class BrokenRuleException(string rule) : Exception(rule);
