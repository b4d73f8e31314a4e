using System.Globalization;

namespace ModelLang.Formats.Tables;

/// <summary>A rectangle of cells, edges included. Rows count from 1 and columns from 0.</summary>
readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    const int Endless = int.MaxValue - 1;

    public static CellRange All => new(1, 0, Endless, Endless);

    /// <summary>Whether only the top left cell is given.</summary>
    public bool IsCorner => Bottom == Endless && Right == Endless;

    public bool IsOneCell => Top == Bottom && Left == Right;

    public bool Contains(int row, int column) => row >= Top && row <= Bottom && column >= Left && column <= Right;

    /// <summary>The range as a spreadsheet spells it.</summary>
    public override string ToString() => IsCorner
        ? FormattableString.Invariant($"{ColumnName(Left)}{Top}")
        : FormattableString.Invariant(
            $"{ColumnName(Left)}{Top}:{(Right == Endless ? "" : ColumnName(Right))}{(Bottom == Endless ? "" : Bottom)}");

    /// <summary>Takes <c>Sheet!</c> or <c>'My sheet'!</c> off the front of a range.</summary>
    public static (string? Sheet, string Cells) SplitSheet(string text)
    {
        int mark = text.LastIndexOf('!');
        string sheet = text[..Math.Max(0, mark)].Trim();
        if (sheet is ['\'', .. var quoted, '\''])
            sheet = quoted.Replace("''", "'", StringComparison.Ordinal);
        return (sheet.Length == 0 ? null : sheet, text[(mark + 1)..].Trim());
    }

    /// <summary>As <see cref="Parse"/>, but a lone <c>B2</c> is that one cell.</summary>
    public static CellRange? ParseExact(string text) => Parse(text.Contains(':') ? text : $"{text}:{text}");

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
