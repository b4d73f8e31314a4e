using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Keeps apart the labels that differ in AMPL and would be one in a port: <c>a</c> and <c>A</c>, or <c>1</c> and <c>'1'</c>.
/// </summary>
sealed class Labels(PortNames names, DiagnosticBag diagnostics)
{
    readonly HashSet<string> words = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, string> numbers = [];
    readonly Dictionary<string, string> renamed = [];
    readonly HashSet<string> quotedNumbers = [];
    readonly HashSet<string> invented = [];

    /// <summary>How many times a label that is not a number has been read.</summary>
    public int WordsRead { get; private set; }

    /// <summary>A label written without quotes. One that spells a number is that number: <c>01</c> is <c>1</c>.</summary>
    public string Bare(ReadOnlySpan<char> spelling, Span at)
    {
        if (spelling[0] > '9')
            return Word(spelling, at);
        if (numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out string? label))
            return label;
        if (Numerals.Read(spelling) is not { } number)
            return Word(spelling, at);
        label = Number(number);
        return spelling.SequenceEqual(label) ? label : numbers[spelling.ToString()] = label;
    }

    public string Number(double number)
    {
        string label = Numbers.Exact(number);
        return numbers[label] = label;
    }

    public string Quoted(string text, Span at)
    {
        if (Numerals.Read(text) is not { } number || Numbers.Exact(number) != text)
            return Word(text, at);
        quotedNumbers.Add(text);
        WordsRead++;
        return names.HasLearnt(new AlsoNumber(text)) ? Rename(text, $"'{text}'", at) : text;
    }

    /// <summary>Notes the quoted numbers that also occur without quotes, for the next translation.</summary>
    public void Finish()
    {
        foreach (string text in quotedNumbers.Where(numbers.ContainsKey))
            names.Learn(new AlsoNumber(text));
    }

    string Word(ReadOnlySpan<char> spelling, Span at)
    {
        WordsRead++;
        if (renamed.Count > 0 && renamed.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out string? label))
            return label;
        if (!words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out label))
            words.Add(label = spelling.ToString());
        return spelling.SequenceEqual(label) && (renamed.Count == 0 || !invented.Contains(label))
            ? label
            : Rename(spelling.ToString(), $"{spelling}_", at);
    }

    string Rename(string text, string label, Span at)
    {
        if (renamed.TryGetValue(text, out string? known))
            return known;
        while (!words.Add(label))
            label += "_";
        invented.Add(label);
        diagnostics.Add(AmplMessages.LabelRenamed(at, text, label));
        return renamed[text] = label;
    }

    sealed record AlsoNumber(string Text);
}
