using ModelLang.Data;
using ModelLang.Syntax;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Turns cells into labels. A spelling that the model already knows is always kept, so a repair never changes a right answer.
/// </summary>
sealed class LabelCells(Sheet sheet, DataFile file, LabelPool labels, CancellationToken cancellation)
{
    readonly Dictionary<string, int> respelled = new(StringComparer.Ordinal);
    Lazy<bool?>? dayFirst;

    /// <summary>The label of a cell, or <see cref="LabelPool.None"/> if it is empty.</summary>
    /// <param name="raw">The cell, spaces and all.</param>
    /// <param name="hasDomain">Whether the label must belong to a set, so that <c>1.0</c> or <c>31.01.2026</c> can only mean a
    /// member.</param>
    public int Read(ReadOnlySpan<char> raw, bool hasDomain)
    {
        if (raw.IsEmpty)
            return LabelPool.None;
        foreach (var (cell, renamed) in file.Renames)
        {
            if (raw.SequenceEqual(cell))
                return labels.Intern(renamed);
        }

        if (raw[0] != '\'' && labels.Find(raw) is var known and not LabelPool.None)
            return known;
        if (respelled.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(raw, out int label))
            return label;
        if (!hasDomain && raw[0] != '\'' && !raw.ContainsAnyExceptInRange('!', '~'))
            return labels.Intern(raw);

        string written = raw.ToString();
        label = Respell(written, hasDomain);
        if (labels.Text(label) != written || written[0] == '\'')
            respelled[written] = label;
        return label;
    }

    int Respell(string written, bool hasDomain)
    {
        if (labels.Find(CellText.Unguard(written)) is var exact and not LabelPool.None)
            return exact;
        string text = CellText.Unguard(CellText.Clean(written)).ToString();
        if (text.Length == 0)
            return LabelPool.None;
        if (hasDomain && labels.Find(text) == LabelPool.None && Member(text) is { } member
            && labels.Find(member) is var known and not LabelPool.None)
            return known;
        return labels.Intern(text);
    }

    string? Member(string text)
    {
        if (text.TrimEnd('0') is [_, .., '.'] whole && !whole.AsSpan(..^1).ContainsAnyExceptInRange('0', '9')
            && text.Length - whole.Length < 3)
            return whole[..^1];
        if (DateLabels.Unmistakable(text) is { } date)
            return date;
        var (dayMonth, monthDay) = (DateLabels.InOrder(text, dayFirst: true), DateLabels.InOrder(text, dayFirst: false));
        if (dayMonth == monthDay)
            return dayMonth;
        return (dayFirst ??= new(FindDateOrder)).Value switch { true => dayMonth, false => monthDay, null => null };
    }

    /// <summary>Whether the file's dates put the day first, if those with a day past the twelfth all agree.</summary>
    bool? FindDateOrder()
    {
        HashSet<bool> orders = [];
        HashSet<string> seen = [];
        using var row = sheet.Open();
        while (row.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < row.Width; column++)
            {
                var text = row[column];
                if (text.Length < 8 || !text[1..].ContainsAny('/', '-') || !seen.GetAlternateLookup<ReadOnlySpan<char>>().Add(text))
                    continue;
                bool dayMonth = DateLabels.InOrder(text, dayFirst: true) is not null;
                if (dayMonth != DateLabels.InOrder(text, dayFirst: false) is not null)
                    orders.Add(dayMonth);
            }
        }
        return orders.Count == 1 ? orders.Single() : null;
    }
}
