using System.Globalization;
using System.Runtime.CompilerServices;
using ModelLang.Text;

namespace ModelLang.Data;

/// <summary>
/// Interns labels as integers. A label that spells a whole number below 2^30 is that number, so ranges and index arithmetic need no
/// table. Other labels ignore case and keep their first spelling.
/// </summary>
sealed class LabelPool
{
    /// <summary>No label: what a lag off the end of a set gives.</summary>
    public const int None = -1;

    /// <summary>The first label that is not a whole number.</summary>
    public const int FirstWord = 1 << 30;

    readonly Dictionary<string, int> ids = new(StringComparer.OrdinalIgnoreCase);
    readonly List<string> words = [];
    readonly FlatList<double> numbers = new();

    /// <summary>How many labels are not whole numbers. <see cref="WordIndex"/> counts them from 0.</summary>
    public int WordCount => words.Count;

    /// <summary>Several threads are reading, so no label can be added.</summary>
    public bool IsShared { get; set; }

    public static bool IsWhole(int label) => (uint)label < FirstWord;

    public static int WordIndex(int label) => label - FirstWord;

    /// <summary>The number that some text spells, or NaN.</summary>
    public static double Spelt(string text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return
            text.Length > 0
            && !char.IsLetter(text[0])
            && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
            ? number
            : double.NaN;
    }

    public int Intern(ReadOnlySpan<char> text) => Find(text) is var known and not None ? known : AddWord(text.ToString());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(double number) =>
        double.ConvertToIntegerNative<int>(number) is var whole && whole == number && IsWhole(whole) ? whole : InternFraction(number);

    /// <summary>As <see cref="Intern(ReadOnlySpan{char})"/>, keeping the caller's string and not a copy.</summary>
    public int Keep(string text) => Find(text) is var known and not None ? known : AddWord(text);

    /// <summary>Makes room for so many more labels.</summary>
    public void Reserve(int more)
    {
        ids.EnsureCapacity(ids.Count + more);
        words.EnsureCapacity(words.Count + more);
    }

    public int[] Intern(string[] texts) => Array.ConvertAll(texts, text => Intern(text));

    /// <summary>The label with this spelling, or <see cref="None"/> if nothing has mentioned it.</summary>
    public int Find(ReadOnlySpan<char> text)
    {
        if (text.Length is > 0 and <= 10 && char.IsAsciiDigit(text[0]) && (text[0] != '0' || text.Length == 1))
        {
            long whole = 0;
            int at = 0;
            for (; at < text.Length && char.IsAsciiDigit(text[at]); at++)
                whole = whole * 10 + (text[at] - '0');
            if (at == text.Length && whole < FirstWord)
                return (int)whole;
        }
        return ids.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int id) ? id : None;
    }

    /// <summary>The labels that are not whole numbers, by their <see cref="WordIndex"/>.</summary>
    public string[] Words() => [.. words];

    public string Text(int label) =>
        label == None ? ""
        : IsWhole(label) ? label.ToString(CultureInfo.InvariantCulture)
        : words[WordIndex(label)];

    /// <summary>The number that a label spells, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Number(int label) =>
        IsWhole(label) ? label
        : label == None ? double.NaN
        : numbers[WordIndex(label)];

    public string[] Texts(ReadOnlySpan<int> tuple)
    {
        var texts = new string[tuple.Length];
        for (int position = 0; position < tuple.Length; position++)
            texts[position] = Text(tuple[position]);
        return texts;
    }

    /// <summary>An entry as a person writes it: <c>ship(Lyon,Basel)</c>.</summary>
    public string Entry(string symbol, ReadOnlySpan<int> tuple) => tuple.IsEmpty ? symbol : $"{symbol}({string.Join(',', Texts(tuple))})";

    int InternFraction(double number) => Intern(Numbers.Exact(Numbers.Flush(number)));

    int AddWord(string word)
    {
        if (IsShared)
            throw new SharedException();
        numbers.Add(Spelt(word));
        words.Add(word);
        return ids[word] = FirstWord + words.Count - 1;
    }
}
