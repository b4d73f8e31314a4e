using System.Globalization;
using System.IO.Compression;
using System.Security;
using ModelLang.Formats.Tables;

namespace ModelLang.Tests.Formats.Tables;

/// <summary>Writes xlsx files part by part, so that a test can store a cell exactly as some spreadsheet program would.</summary>
static class Workbook
{
    const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A cell's attributes and content, as XML.</summary>
    public sealed record Raw(string Attributes, string Content);

    public static byte[] Of(params object[][] rows) => OfSheets(("Sheet1", Cells(rows)));

    public static string Cells(params object[][] rows) =>
        "<sheetData>" + string.Concat(rows.Select((cells, row) =>
            $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => Cell(cell, $"{CellRange.ColumnName(
                column)}{row + 1}")))}</row>"))
        + "</sheetData>";

    public static byte[] OfSheets(params (string Name, string Xml)[] sheets)
    {
        string names = string.Concat(sheets.Select((sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n + 1}' r:id='s{n}'/>"));
        string targets =
            string.Concat(sheets.Select((_, n) => $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/{n}.xml'/>"));
        (string Name, string Xml)[] parts =
        [
            ("workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{names}</sheets></workbook>"),
            ("_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{targets}</Relationships>"),
            ("styles.xml",
                $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, n) => ($"worksheets/{n}.xml", $"<worksheet xmlns='{Main}'>{sheet.Xml}</worksheet>")),
        ];
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                var entry = archive.CreateEntry("xl/" + name);
                entry.LastWriteTime = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(xml);
            }
        }
        return bytes.ToArray();
    }

    static string Cell(object cell, string place) => cell switch
    {
        null => "",
        Raw raw => $"<c r='{place}' {raw.Attributes}>{raw.Content}</c>",
        string text => Cell(new Raw("t='inlineStr'", $"<is><t xml:space='preserve'>{SecurityElement.Escape(text)}</t></is>"), place),
        DateTime date => Cell(new Raw("s='1'", Value(date.ToOADate())), place),
        _ => Cell(new Raw("", Value(cell)), place),
    };

    static string Value(object number) => string.Create(CultureInfo.InvariantCulture, $"<v>{number}</v>");
}
