using System.Globalization;

namespace ModelLang.Tests.Support;

/// <summary>Damages text in seeded ways, for tests that a reader answers anything with a result or a diagnostic.</summary>
static class Mutations
{
    static readonly string[] Awkward =
    [
        "(", ")", "[", "]", "{", "}", "/", ";", ",", ".", "..", "*", "$", "=", ":", "|", "+", "-", "'", "\"", "%", "#", "!", "@", "\\",
        "\n", "\t", " ",
        "\0", "\r", "\u00A0", "\u2212", "\u201C", "\u0301", "\uD800", "0", "-1", "1e308", "1e999", "99999999999999999999", "2147483648",
        "inf", "na",
    ];

    /// <summary>The rounds to run: the count in <c>MODELLANG_FUZZ</c>, or else a quick number.</summary>
    public static int Rounds(int quick) =>
        int.TryParse(Environment.GetEnvironmentVariable("MODELLANG_FUZZ"), CultureInfo.InvariantCulture, out int rounds) ? rounds : quick;

    /// <summary>Runs a check on damaged copies of the samples. A failure gives the seed and the text.</summary>
    public static void Check(IReadOnlyList<string> samples, int quickRounds, Action<string> check)
    {
        for (int seed = 0; seed < Rounds(quickRounds); seed++)
        {
            string damaged = Of(samples[seed % samples.Count], seed);
            try
            {
                check(damaged);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed} fails on:\n{damaged}", failure);
            }
        }
    }

    /// <summary>The text with one to three slips. The same seed gives the same slips.</summary>
    public static string Of(string text, int seed)
    {
        var random = new Random(seed);
        for (int slips = random.Next(1, 4); slips > 0 && text.Length > 0; slips--)
            text = Slip(text, random);
        return text;
    }

    static string Slip(string text, Random random)
    {
        var (start, end) = Stretch(text, random);
        var (otherStart, otherEnd) = Stretch(text, random);
        string other = text[otherStart..otherEnd], awkward = Awkward[random.Next(Awkward.Length)];
        return random.Next(12) switch
        {
            0 => text[..start],
            1 or 2 or 3 => text[..start] + text[end..],
            4 => text[..end] + text[start..],
            5 or 6 => text[..start] + other + text[end..],
            7 => text[..start] + other + " " + text[start..],
            8 or 9 => text[..start] + awkward + text[end..],
            10 => text[..start] + awkward + text[start..],
            _ => text[..start] + string.Concat(Enumerable.Repeat(awkward, 300)) + text[start..],
        };
    }

    /// <summary>A character, a word or a line.</summary>
    static (int Start, int End) Stretch(string text, Random random)
    {
        int start = random.Next(text.Length), end = start + 1, kind = random.Next(6);
        bool Belongs(char c) => kind == 0 ? c != '\n' : kind > 1 && char.IsLetterOrDigit(c) && char.IsLetterOrDigit(text[start]);
        while (start > 0 && Belongs(text[start - 1]))
            start--;
        while (end < text.Length && Belongs(text[end]))
            end++;
        return (start, end);
    }
}
