namespace ModelLang.Formats.Tables;

/// <summary>
/// Rows of cells, from a CSV file or from one sheet of a workbook. Rows count from 1, as people see them, and columns from 0.
/// </summary>
abstract class Sheet(CellRange range)
{
    /// <summary>The cells that a reader sees.</summary>
    public CellRange Range => range;

    /// <summary>How messages name it.</summary>
    public abstract string Description { get; }

    /// <summary>What separates the cells, or null in a workbook.</summary>
    public virtual char? Delimiter => null;

    /// <summary>Starts at the top. Several readers may be open at once.</summary>
    public abstract RowReader Open();

    /// <summary>Gives a diagnostic the place of a cell.</summary>
    public abstract Diagnostic At(Diagnostic diagnostic, int row, int column);
}

/// <summary>Walks down a <see cref="Sheet"/> within its range. It may pass over empty rows.</summary>
abstract class RowReader(CellRange range) : IDisposable
{
    /// <summary>The row as a spreadsheet numbers it, or the line in a text file.</summary>
    public int Row { get; protected set; }

    /// <summary>One past the row's last cell, which may be empty.</summary>
    public int Width { get; protected set; }

    /// <summary>The cell without the spaces around it. The span is valid until the next call.</summary>
    public ReadOnlySpan<char> this[int column] => Raw(column).Trim();

    public ReadOnlySpan<char> Raw(int column) => column >= range.Left && column < Width ? Cell(column) : [];

    public bool Read()
    {
        while (Advance() && Row <= range.Bottom)
        {
            Width = Math.Min(Width, range.Right + 1);
            for (int column = range.Left; column < Width && Row >= range.Top; column++)
            {
                if (!this[column].IsEmpty)
                    return true;
            }
        }
        return false;
    }

    /// <summary>The number that a workbook stores in a cell; null for text, which may still spell one.</summary>
    public virtual double? Stored(int column) => null;

    /// <summary>Why a workbook's cell has no value, though it is not empty.</summary>
    public virtual Diagnostic? Fault(int column) => null;

    /// <summary>The merged range that covers a cell, if any.</summary>
    public virtual CellRange? Merged(int column) => null;

    /// <summary>The text that a person sees at a cell, even if it is merged with one to its left.</summary>
    public virtual string Shown(int column) => this[column].ToString();

    public virtual void Dispose()
    {
    }

    protected abstract bool Advance();

    protected abstract ReadOnlySpan<char> Cell(int column);
}
