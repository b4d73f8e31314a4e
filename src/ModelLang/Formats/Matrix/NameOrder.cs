using ModelLang.Data;
using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Orders columns by symbol and then by labels: whole numbers by size, then words by their characters. Two columns keep their order
/// whatever else the data holds, which the order of first use does not promise.
/// </summary>
sealed class NameOrder(Problem problem)
{
    int[]? wordRanks;

    public void Sort(Span<int> columns)
    {
        if (columns.Length < 2)
            return;
        int[] symbolRanks = Ranks([.. problem.Families.Select(family => family.Name)]), keys = new int[columns.Length];
        for (int index = 0; index < keys.Length; index++)
            keys[index] = symbolRanks[problem.ColumnNames[columns[index]].Family];
        SortRuns(columns, keys, 0);
    }

    static int[] Ranks(string[] texts)
    {
        int[] order = [.. Enumerable.Range(0, texts.Length)], ranks = new int[texts.Length];
        Array.Sort(texts, order, StringComparer.Ordinal);
        for (int place = 0; place < order.Length; place++)
            ranks[order[place]] = place > 0 && texts[place] == texts[place - 1] ? ranks[order[place - 1]] : place;
        return ranks;
    }

    /// <summary>Sorts by the keys, unless they rise already, and then each run of equal keys by the next label.</summary>
    void SortRuns(Span<int> columns, Span<int> keys, int position)
    {
        int rising = 1;
        while (rising < keys.Length && keys[rising - 1] <= keys[rising])
            rising++;
        if (rising < keys.Length)
            keys.Sort(columns);
        for (int first = 0, end; first < keys.Length; first = end)
        {
            for (end = first + 1; end < keys.Length && keys[end] == keys[first];)
                end++;
            if (end - first == 1 || position >= problem.TupleOf(problem.ColumnNames[columns[first]]).Length)
                continue;
            for (int index = first; index < end; index++)
                keys[index] = Rank(problem.TupleOf(problem.ColumnNames[columns[index]])[position]);
            SortRuns(columns[first..end], keys[first..end], position + 1);
        }
    }

    int Rank(int label)
    {
        if (LabelPool.IsWhole(label))
            return label;
        int firstWord = label - LabelPool.WordIndex(label);
        return firstWord + (wordRanks ??= RankWords(firstWord))[LabelPool.WordIndex(label)];
    }

    int[] RankWords(int firstWord) => Ranks([.. Enumerable.Range(firstWord, problem.Labels.WordCount).Select(problem.Labels.Text)]);
}
