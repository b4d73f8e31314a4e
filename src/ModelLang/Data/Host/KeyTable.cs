using System.Runtime.CompilerServices;

namespace ModelLang.Data.Host;

/// <summary>
/// The labels of the members of a set that was built in code. Terms and rows name a member by its position, and each run finds its
/// labels here. It is immutable, so runs on many threads can share it.
/// </summary>
sealed class KeyTable
{
    readonly string[] words;
    readonly TupleList tuples;
    readonly ConditionalWeakTable<LabelPool, TupleList> inRuns = [];

    /// <param name="count">How many members there are.</param>
    /// <param name="arity">How many labels each has.</param>
    /// <param name="labelsAt">The labels of the member at a position.</param>
    public KeyTable(int count, int arity, Func<int, List<string>> labelsAt)
    {
        var (pool, distinct, tuple) = (new LabelPool(), new TupleTable(arity), new int[arity]);
        tuples = distinct.Tuples;
        tuples.Reserve(count);
        for (int position = 0; position < count; position++)
        {
            var labels = labelsAt(position);
            for (int k = 0; k < arity; k++)
                tuple[k] = pool.Keep(labels[k]);
            if (FirstRepeated is not null)
            {
                tuples.Add(tuple);
            }
            else if (distinct.Add(tuple) < position)
            {
                FirstRepeated = position;
                tuples.Add(tuple);
            }
        }
        words = pool.Words();
    }

    KeyTable(IEnumerable<int> labels, string[] words)
    {
        (this.words, tuples) = (words, new TupleList(1));
        tuples.Reserve(labels.Count());
        foreach (int label in labels)
            tuples.Add([label]);
    }

    public int Arity => tuples.Arity;

    /// <summary>The position of the first member whose labels are those of an earlier one.</summary>
    public int? FirstRepeated { get; }

    /// <summary>Of distinct whole numbers.</summary>
    public static KeyTable OfWholes(int[] numbers) => new(numbers, []);

    /// <summary>Of distinct labels that are not whole numbers.</summary>
    public static KeyTable OfWords(string[] words) => new(Enumerable.Range(LabelPool.FirstWord, words.Length), words);

    public void AppendTexts(int position, List<string> texts)
    {
        foreach (int label in tuples[position])
        {
            bool isWhole = LabelPool.IsWhole(label);
            texts.Add(isWhole ? label.ToString(System.Globalization.CultureInfo.InvariantCulture) : words[LabelPool.WordIndex(label)]);
        }
    }

    /// <summary>The members as labels of a run. The list must not be changed.</summary>
    public TupleList In(LabelPool run) =>
        words.Length == 0 ? tuples : inRuns.GetOrAdd(run, static (pool, table) => table.Translate(pool), this);

    TupleList Translate(LabelPool run)
    {
        run.Reserve(words.Length);
        int[] known = Array.ConvertAll(words, run.Keep);
        var (translated, tuple) = (new TupleList(Arity), new int[Arity]);
        translated.Reserve(tuples.Count);
        for (int position = 0; position < tuples.Count; position++)
        {
            for (int k = 0; k < tuple.Length; k++)
            {
                int label = tuples.Label(position, k);
                tuple[k] = LabelPool.IsWhole(label) ? label : known[LabelPool.WordIndex(label)];
            }
            translated.Add(tuple);
        }
        return translated;
    }
}
