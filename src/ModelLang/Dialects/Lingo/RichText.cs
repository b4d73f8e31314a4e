using System.Globalization;
using System.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>Takes the plain text out of the RTF that LINGO's editor writes.</summary>
sealed class RichText(byte[] rtf)
{
    readonly StringBuilder text = new();
    readonly List<byte> encoded = [];
    readonly Dictionary<int, Encoding> fonts = [];
    readonly Stack<Group> outer = new();
    Encoding page = Encoding.Latin1;
    Group group = new(false, 0, 1);
    int at, standIns;

    public string Read(int start)
    {
        for (at = start; at < rtf.Length && (at == start || outer.Count > 0);)
        {
            byte next = rtf[at++];
            if (next is (byte)'{' or (byte)'}')
            {
                Flush();
                if (next == '{')
                    outer.Push(group);
                else
                    group = outer.Pop();
            }
            else if (next == '\\' && at < rtf.Length)
                Escape();
            else if (next is not (0 or (byte)'\r' or (byte)'\n'))
                Add(next);
        }
        Flush();
        return text.ToString();
    }

    static Encoding? Page(int number) =>
        number is > 0 and <= ushort.MaxValue ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null;

    void Escape()
    {
        int start = at;
        while (at < rtf.Length && char.IsAsciiLetter((char)rtf[at]))
            at++;
        if (at == start)
        {
            Symbol(rtf[at++]);
            return;
        }
        string word = Encoding.ASCII.GetString(rtf, start, at - start);
        for (start = at; at < rtf.Length && (char.IsAsciiDigit((char)rtf[at]) || (at == start && rtf[at] == '-'));)
            at++;
        int number = int.TryParse(rtf.AsSpan(start, at - start), CultureInfo.InvariantCulture, out int parsed) ? parsed : 0;
        at += at < rtf.Length && rtf[at] == ' ' ? 1 : 0;
        Control(word, number);
    }

    void Symbol(byte symbol)
    {
        if (symbol == '\'' && at + 2 <= rtf.Length
            && byte.TryParse(rtf.AsSpan(at, 2), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out byte coded))
        {
            at += 2;
            Add(coded);
        }
        else if (symbol == '*')
            group = group with { IsHidden = true };
        else if (symbol != '-')
            Add(symbol switch { (byte)'~' => (byte)' ', (byte)'_' => (byte)'-', (byte)'\r' => (byte)'\n', _ => symbol });
    }

    void Control(string word, int number)
    {
        Flush();
        switch (word)
        {
            case "fonttbl" or "colortbl" or "stylesheet" or "info" or "pict" or "object" or "header" or "footer":
                group = group with { IsHidden = true };
                break;
            case "ansicpg":
                page = Page(number) ?? page;
                break;
            case "f":
                group = group with { Font = number };
                break;
            case "fcharset" when Page(number switch
            {
                134 => 936,
                136 => 950,
                128 => 932,
                129 => 949,
                204 => 1251,
                238 => 1250,
                161 =>
                1253,
                162 => 1254,
                _ => 0
            }) is { } own:
                fonts[group.Font] = own;
                break;
            case "uc":
                group = group with { StandIns = number };
                break;
            case "u" when !group.IsHidden:
                text.Append((char)number);
                standIns = group.StandIns;
                break;
            default:
                text.Append(group.IsHidden ? "" : word switch
                {
                    "par" or "line" or "row" => "\n",
                    "tab" or "cell" => "\t",
                    "lquote" or "rquote" => "'",
                    "ldblquote" or "rdblquote" => "\"",
                    "endash" or "emdash" => "-",
                    _ => "",
                });
                break;
        }
    }

    void Add(byte next)
    {
        if (standIns > 0)
            standIns--;
        else if (!group.IsHidden)
            encoded.Add(next);
    }

    void Flush()
    {
        text.Append(fonts.GetValueOrDefault(group.Font, page).GetString([.. encoded]));
        encoded.Clear();
    }

    /// <param name="IsHidden">Whether it holds something other than the text.</param>
    /// <param name="Font">The font, whose character set beats the document's.</param>
    /// <param name="StandIns">How many characters follow each <c>\u</c> for readers that do not know Unicode.</param>
    readonly record struct Group(bool IsHidden, int Font, int StandIns);
}
