using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Analysis;

/// <summary>
/// Text for a person: sentences, and headed lists that are cut short. A label's control characters never reach the terminal.
/// </summary>
sealed class Outline
{
    const int MostItems = 6;
    readonly StringBuilder text = new();

    /// <summary>A place as <c> (plan.mdl, line 12)</c>, or nothing if there is none.</summary>
    public static string Place(Span span) =>
        span.Locate() is (var file, > 0 and var line, _) ? FormattableString.Invariant($" ({Path.GetFileName(file)}, line {line})") : "";

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Few(IReadOnlyList<string> names) => names.Count <= MostItems
        ? string.Join(", ", names)
        : $"{string.Join(", ", names.Take(MostItems / 2))} and {Message.Count(names.Count - MostItems / 2, "other")}";

    public void Line(string line) => text.Append([.. line.Select(letter => char.IsControl(letter) ? ' ' : letter)]).Append('\n');

    public void Group<T>(string heading, IReadOnlyList<T> items, Func<T, string> describe)
    {
        Line($"  {heading}");
        int shown = items.Count <= MostItems ? items.Count : MostItems - 1;
        foreach (var item in items.Take(shown))
            Line($"    {describe(item)}");
        if (shown < items.Count)
            Line($"    and {Message.Count(items.Count - shown, "more", "more")}");
    }

    /// <summary>Names go to the left and numbers to the right.</summary>
    public void Table(IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
            Line(string.Join("  ", row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])))
                .TrimEnd());
    }

    public override string ToString() => text.ToString();
}
