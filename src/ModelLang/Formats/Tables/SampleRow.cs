namespace ModelLang.Formats.Tables;

/// <summary>
/// One of the first rows of a sheet, kept to work out its layout. It has at least one filled cell, and its last cell is filled.
/// </summary>
sealed record SampleRow(int Number, string[] Cells)
{
    const int MostRows = 60;

    public int First { get; } = Array.FindIndex(Cells, cell => cell.Length > 0);

    public int Filled { get; } = Cells.Count(cell => cell.Length > 0);

    public int Width => Cells.Length;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static List<SampleRow> Take(Sheet sheet)
    {
        List<SampleRow> rows = [];
        using var reader = sheet.Open();
        while (rows.Count < MostRows && reader.Read())
        {
            string[] cells = [.. Enumerable.Range(0, reader.Width).Select(column => reader[column].ToString())];
            rows.Add(new(reader.Row, cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)]));
        }
        return rows;
    }

    public bool Has(string header) => Cells.Any(cell => CellText.Same(cell, header));
}
