namespace ModelLang.Diagnostics;

/// <summary>Finds what a mistyped word was meant to be.</summary>
static class Spelling
{
    const int MostCandidates = 20_000;
    const int LongestWord = 100;

    public static string? Nearest(string written, IEnumerable<string> candidates)
    {
        if (written.Length > LongestWord)
            return null;
        string word = written.ToUpperInvariant();
        int best =
            word.Length <= 2 ? 1
            : word.Length <= 5 ? 2
            : 3;
        string? nearest = null;
        foreach (string candidate in candidates.Take(MostCandidates))
        {
            if (
                Math.Abs(candidate.Length - word.Length) < best
                && Distance(word, candidate.ToUpperInvariant()) is var distance
                && distance < best
            )
                (best, nearest) = (distance, candidate);
        }
        return nearest;
    }

    /// <summary>Edits between two words, where swapping two neighbours counts as one.</summary>
    static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
