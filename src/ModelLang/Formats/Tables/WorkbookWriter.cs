using System.IO.Compression;
using System.Xml.Linq;
using MiniExcelLibs;
using MiniExcelLibs.Attributes;
using MiniExcelLibs.OpenXml;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Formats.Tables;

/// <summary>Writes tables as the sheets of an xlsx workbook.</summary>
static class WorkbookWriter
{
    public const int LongestName = 31;
    const int MostRows = 1_048_576;
    const int NarrowestColumn = 12, WidestColumn = 50;

    public static void Write(Stream stream, string path, IReadOnlyList<ResultTable> tables, IReadOnlyList<string> names)
    {
        // Every table is measured first, so that a refusal comes before the slow part.
        var widths = new int[tables.Max(table => table.Headers.Count)];
        Dictionary<string, object> sheets = [];
        foreach (var (table, name) in tables.Zip(names))
        {
            List<object?[]> rows = [[.. table.Headers], .. table.Rows.Take(MostRows)];
            if (rows.Count > MostRows)
                throw new DiagnosticException(TableMessages.TooManyRows(path, table.Name, MostRows));
            foreach (var (column, cell) in rows.SelectMany(row => row.Take(widths.Length).Index()))
                widths[column] = Math.Max(widths[column], (cell as string)?.Length ?? 0);
            sheets[name] = rows.Select(row => Cells(row, table.Headers.Count));
        }

        // The header goes in as a row like any other: MiniExcel's own would need distinct names, and vanishes with no rows under it.
        using var workbook = new MemoryStream();
        workbook.SaveAs(sheets, printHeader: false, configuration: new OpenXmlConfiguration
        {
            AutoFilter = false,

            // TableStyles.None would write an empty fill, and openpyxl, which pandas uses, cannot open such a workbook.
            TableStyles = TableStyles.Default,
            FreezeRowCount = 1,
            DynamicColumns = [.. widths.Select((width, column) =>
                new DynamicExcelColumn(CellRange.ColumnName(column)) { Width = Math.Clamp(width + 2, NarrowestColumn, WidestColumn) })],
        });
        AddNormalStyle(workbook);
        workbook.WriteTo(stream);
    }

    /// <summary>A cell cannot hold an infinity, so special values are the words that <c>from</c> reads back.</summary>
    public static object? Storable(object? cell) => cell switch
    {
        double number when !double.IsFinite(number) || (number != 0 && Numbers.Flush(number) == 0) => Numbers.Exact(number),
        string text when text.StartsWith('\'') => CellText.Guard(text),
        _ => cell,
    };

    /// <summary>MiniExcel names no default style, and openpyxl then warns each time that the workbook is opened.</summary>
    static void AddNormalStyle(MemoryStream workbook)
    {
        using var archive = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        using var part = archive.GetEntry("xl/styles.xml")!.Open();
        var styles = XElement.Load(part);
        var space = styles.Name.Namespace;
        var normal = new XElement(
            space + "cellStyle", new XAttribute("name", "Normal"), new XAttribute("xfId", 0), new XAttribute("builtinId", 0));
        styles.Element(space + "cellXfs")!.AddAfterSelf(new XElement(space + "cellStyles", new XAttribute("count", 1), normal));
        part.SetLength(0);
        styles.Save(part);
    }

    static Dictionary<string, object?> Cells(object?[] row, int width) =>
        Enumerable.Range(0, width).ToDictionary(CellRange.ColumnName, column => Storable(row.ElementAtOrDefault(column)));
}
