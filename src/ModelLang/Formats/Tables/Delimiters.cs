namespace ModelLang.Formats.Tables;

/// <summary>Finds out what separates the cells of a text file.</summary>
static class Delimiters
{
    /// <summary>In order of preference: a comma that occurs as regularly as a semicolon is a decimal comma.</summary>
    public const string Usual = "\t;,|";

    const int SampleRows = 200;

    /// <summary>The delimiter that a clause or Excel's <c>sep=</c> line spells, or null if there can be no such delimiter.</summary>
    public static char? Parse(string text) => text.ToUpperInvariant() switch
    {
        "TAB" or "\\T" => '\t',
        [var only] when only == '\t' || (only is >= ' ' and <= '~' and not '"' && !char.IsAsciiLetterOrDigit(only)) => only,
        _ => null,
    };

    /// <summary>
    /// The delimiter that splits the longest run of rows into equally many cells. Titles and notes break the others' runs.
    /// </summary>
    public static char Detect(ReadOnlySpan<char> text)
    {
        var (best, longest) = (',', 0);
        foreach (char candidate in Usual)
        {
            var counts = CountInRows(text, candidate);
            for (int row = 0, run = 0; row < counts.Count; row++)
            {
                run = counts[row] == 0 ? 0 : row > 0 && counts[row] == counts[row - 1] ? run + 1 : 1;
                if (run > longest && (run > 1 || counts.Count(count => count > 0) * 2 > counts.Count))
                    (best, longest) = (candidate, run);
            }
        }
        return best;
    }

    static List<int> CountInRows(ReadOnlySpan<char> text, char delimiter)
    {
        List<int> counts = [];
        bool quoted = false;
        int count = 0;
        char previous = '\n';
        for (int at = 0; at <= text.Length && counts.Count < SampleRows; at++)
        {
            char next = at < text.Length ? text[at] : '\n';
            if (next == '"')
                quoted = !quoted && (previous is '\n' or '"' || Usual.Contains(previous));
            else if (!quoted && next == delimiter)
                count++;
            else if (!quoted && next == '\n' && previous != '\n')
            {
                counts.Add(count);
                count = 0;
            }
            previous = next == ' ' ? previous : next;
        }
        return counts;
    }
}
