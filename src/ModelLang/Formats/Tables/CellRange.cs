using System.Globalization;

namespace ModelLang.Formats.Tables;

/// <summary>A rectangle of cells, edges included. Rows count from 1 and columns from 0.</summary>
readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    const int Endless = int.MaxValue - 1;

    public static CellRange All => new(1, 0, Endless, Endless);

    /// <summary>
    /// Reads <c>B2:F9</c>, <c>B:F</c>, <c>2:9</c> or <c>B2:F</c>; a lone <c>B2</c> is the corner of all that lies right of it and
    /// below.
    /// </summary>
    public static CellRange? Parse(string text)
    {
        string[] ends = text.Replace("$", "", StringComparison.Ordinal).Split(':', StringSplitOptions.TrimEntries);
        if (ends.Length > 2 || Corner(ends[0]) is not var (top, left))
            return null;
        if (ends.Length == 1)
            return top is null || left is null ? null : new(top.Value, left.Value, Endless, Endless);
        if (Corner(ends[1]) is not var (bottom, right))
            return null;
        var range = new CellRange(top ?? 1, left ?? 0, bottom ?? Endless, right ?? Endless);
        return range.Top <= range.Bottom && range.Left <= range.Right ? range : null;
    }

    public static string ColumnName(int column) => (column < 26 ? "" : ColumnName(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>The row and column of <c>B2</c>, of which either may be left out.</summary>
    public static (int? Row, int? Column)? Corner(string text)
    {
        int letters = 0, column = 0;
        for (; letters < Math.Min(3, text.Length) && char.IsAsciiLetter(text[letters]); letters++)
            column = column * 26 + char.ToUpperInvariant(text[letters]) - 'A' + 1;
        if (letters == text.Length)
            return letters == 0 ? null : (null, column - 1);
        return int.TryParse(text.AsSpan(letters), NumberStyles.None, CultureInfo.InvariantCulture, out int row) && row > 0
            ? (row, letters == 0 ? null : column - 1)
            : null;
    }
}
