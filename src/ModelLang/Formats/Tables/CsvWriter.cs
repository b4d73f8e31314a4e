using System.Text;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>Writes a table as CSV that both <see cref="DataFileReader"/> and a spreadsheet read as it was meant.</summary>
static class CsvWriter
{
    public static void Write(Stream stream, ResultTable table) =>
        Write(stream, table.Rows.Prepend([.. table.Headers]), table.Headers.Count);

    /// <summary>Scripts take a byte-order mark for part of the first heading, so plain ASCII, which needs none, gets none.</summary>
    public static void WriteForScripts(Stream stream, ResultTable table)
    {
        List<object?[]> rows = [[.. table.Headers], .. table.Rows];
        bool isAscii = rows.SelectMany(row => row).OfType<string>().All(text => Ascii.IsValid(text));
        Write(stream, rows, table.Headers.Count, withMark: !isAscii);
    }

    public static void Write(Stream stream, IEnumerable<object?[]> rows, int width, bool withMark = true)
    {
        // Without the byte-order mark, Excel reads UTF-8 in the local code page.
        using var writer = new StreamWriter(stream, new UTF8Encoding(withMark), 1 << 16, leaveOpen: true);
        foreach (object?[] row in rows)
        {
            for (int column = 0; column < width; column++)
            {
                writer.Write(column == 0 ? "" : ",");
                writer.Write(row.ElementAtOrDefault(column) switch
                {
                    double number => Numbers.Exact(number),
                    string text => Quote(text),
                    _ => "",
                });
            }
            writer.Write('\n');
        }
    }

    /// <summary>Quotes every usual delimiter, not just the comma, since readers guess which one a file uses.</summary>
    static string Quote(string text) => text.AsSpan().ContainsAny(Delimiters.Usual + "\"\r\n")
        ? $"\"{CellText.Guard(text).Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : CellText.Guard(text);
}
