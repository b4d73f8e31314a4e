using System.Globalization;
using System.Text;

namespace ModelLang.Reports;

/// <summary>Aligns cells in columns, by the width that they take on a terminal.</summary>
static class TextTable
{
    public static int[] Widths(IReadOnlyList<string[]> lines) =>
        [.. lines[0].Select((_, column) => lines.Max(line => Width(line[column])))];

    public static void Append(StringBuilder text, IReadOnlyList<string[]> lines, Func<int, bool> alignsRight)
    {
        int[] widths = Widths(lines);
        foreach (string[] line in lines)
        {
            int start = text.Length;
            for (int column = 0; column < line.Length; column++)
            {
                int padding = widths[column] - Width(line[column]);
                text.Append(' ', 2 + (alignsRight(column) ? padding : 0))
                    .Append(line[column])
                    .Append(' ', alignsRight(column) ? 0 : padding);
            }
            while (text.Length > start && text[^1] == ' ')
                text.Length--;
            text.Append('\n');
        }
    }

    /// <summary>East Asian characters take two cells, and combining marks none.</summary>
    static int Width(string cell) =>
        Ascii.IsValid(cell)
            ? cell.Length
            : cell.EnumerateRunes()
                .Sum(rune =>
                    rune.Value switch
                    {
                        (>= 0x1100 and <= 0x115F)
                        or (>= 0x2E80 and <= 0xA4CF)
                        or (>= 0xAC00 and <= 0xD7A3)
                        or (>= 0xF900 and <= 0xFAFF)
                        or (>= 0xFF00 and <= 0xFF60)
                        or >= 0x1F300 => 2,
                        _ => Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
                    }
                );
}
