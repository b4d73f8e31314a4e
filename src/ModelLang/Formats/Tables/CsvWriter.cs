using System.Text;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>Writes a table as CSV that both <see cref="DataFileReader"/> and a spreadsheet read as it was meant.</summary>
static class CsvWriter
{
    public static void Write(Stream stream, ResultTable table) =>
        Write(stream, table.Rows.Prepend([.. table.Headers]), table.Headers.Count);

    public static void Write(Stream stream, IEnumerable<object?[]> rows, int width)
    {
        // Without the byte-order mark, Excel reads UTF-8 in the local code page.
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), 1 << 16, leaveOpen: true);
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
