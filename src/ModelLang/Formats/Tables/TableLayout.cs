namespace ModelLang.Formats.Tables;

/// <summary>Where a symbol's data lies in a sheet.</summary>
/// <param name="Header">The header, or with <c>no header</c> a row of column numbers.</param>
/// <param name="FirstRow">The number of the first row that may hold data.</param>
/// <param name="Left">The table's first column.</param>
/// <param name="Right">One past its last column.</param>
/// <param name="KeyColumns">For each position of the key; a grid's last position is its header.</param>
/// <param name="ValueColumns">None for a set, one for a parameter, and all the others for a grid.</param>
/// <param name="IsGrid">Whether the value columns' headers are labels.</param>
sealed record TableLayout(SampleRow Header, int FirstRow, int Left, int Right, int[] KeyColumns, int[] ValueColumns, bool IsGrid)
{
    /// <summary>What <c>keys "#"</c> names: a column past any real one, which counts the rows of data.</summary>
    public const int RowNumberColumn = int.MaxValue - 2;

    public int Arity => KeyColumns.Length + (IsGrid ? 1 : 0);

    /// <summary>The cell that gives one position of the key of the value in a cell.</summary>
    public (int Row, int Column) LabelAt(int position, int row, int column) =>
        position >= 0 && position < KeyColumns.Length ? (row, KeyColumns[position]) : IsGrid ? (Header.Number, column) : (row, column);
}
