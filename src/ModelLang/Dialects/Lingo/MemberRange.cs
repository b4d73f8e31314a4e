using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// The implicit member lists of LINGO: <c>1..N</c>, <c>W1..W9</c>, <c>MON..FRI</c>, <c>OCT..JAN</c> and <c>OCT2025..JAN2026</c>.
/// </summary>
static class MemberRange
{
    const int MostLabels = 5_000_000;
    static readonly string[] Days = ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"];
    static readonly string[] Months = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

    /// <summary>Gives a primitive set the members of a list, which may be a range.</summary>
    public static void Fill(LingoSet set, List<Datum> items, Catalogue catalogue)
    {
        var at = items.Count == 0 ? set.Name.Span : items[0].Span.To(items[^1].Span);
        string[] labels = [.. items.Select(item => item.Span.Text)];
        if (labels.Length <= 3 && string.Concat(labels).Split("..") is [var first, var last])
        {
            if (first == "1" && (Numerals.Read(last) is not null || catalogue.Find(last) is Quantity { Set: null }))
                set.Last = Numerals.Read(last) is { } size ? new NumberTerm(size, at) : new NameTerm(new(last, at), [], null, at);
            else
                set.Labels = Calendar(first, last) ?? Numbered(set, first, last, at);
        }
        else if (items.Count > 0 && labels.Index().All(label => label.Item == Numbers.Exact(label.Index + 1)))
            set.Last = new NumberTerm(items.Count, at);
        else if (Array.Exists(labels, label => label.Length == 0 || label.Contains("..", StringComparison.Ordinal)))
            throw new DiagnosticException(LingoMessages.BadRange(at));
        else
            set.Labels = labels;
    }

    static string[] Numbered(LingoSet set, string first, string last, Span at)
    {
        if (LabelRange.Between(first, last) is not { Count: <= MostLabels } range)
            throw new DiagnosticException(LingoMessages.BadRange(at));
        set.Range = new(first, last, at);
        return [.. Enumerable.Range(0, (int)range.Count).Select(place => range[place])];
    }

    static string[]? Calendar(string first, string last)
    {
        if (first.Length < 3 || last.Length != first.Length)
            return null;
        string[] names = Days.Contains(first.ToUpperInvariant()) ? Days : Months;
        int from = Array.IndexOf(names, first[..3].ToUpperInvariant()), to = Array.IndexOf(names, last[..3].ToUpperInvariant());
        if (from < 0 || to < 0)
            return null;
        if (first.Length == 3)
            return [.. Enumerable.Range(from, (to - from + names.Length) % names.Length + 1).Select(place => names[place % names.Length])];
        return first.Length == 7 && int.TryParse(first.AsSpan(3), NumberStyles.None, CultureInfo.InvariantCulture, out int year)
            && int.TryParse(last.AsSpan(3), NumberStyles.None, CultureInfo.InvariantCulture, out int lastYear)
            && (lastYear - year) * 12 + to - from is >= 0 and var span
            ? [.. Enumerable.Range(from, span + 1).Select(place => FormattableString.Invariant($"{Months[place % 12]}{year + place / 12}"))]
            : null;
    }
}
