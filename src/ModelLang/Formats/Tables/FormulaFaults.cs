using System.IO.Compression;
using System.Xml;
using ModelLang.Diagnostics;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Finds the cells that hold an error such as <c>#DIV/0!</c>, or a formula that was never calculated. ExcelDataReader gives both as
/// empty, and an empty cell would pass for zero.
/// </summary>
static class FormulaFaults
{
    public static IEnumerable<(int Row, int Column, Diagnostic Fault)> Find(
        ZipArchive workbook, string sheet, CancellationToken cancellation)
    {
        string id = Elements(workbook, "workbook.xml", "sheet").Where(xml => xml["name"] == sheet).Select(RelationshipId).First();
        string part =
            Elements(workbook, "workbook.xml.rels", "Relationship").Where(xml => xml["Id"] == id).Select(xml => xml["Target"]!).First();
        int row = 0, column = 0;
        foreach (var xml in Elements(workbook, part, "row", "c"))
        {
            cancellation.ThrowIfCancellationRequested();
            var place = CellRange.Corner(xml["r"] ?? "");
            if (xml.LocalName == "row")
            {
                (row, column) = (place?.Row ?? row + 1, -1);
                continue;
            }
            column = place?.Column ?? column + 1;
            if (Inspect(xml) is { } fault)
                yield return (row, column, fault);
        }
    }

    static Diagnostic? Inspect(XmlReader cell)
    {
        if (cell.IsEmptyElement)
            return null;
        string? type = cell["t"], value = null;
        bool formula = false, inValue = false;
        for (int depth = cell.Depth; cell.Read() && cell.Depth > depth;)
        {
            if (cell.NodeType == XmlNodeType.Element)
                (formula, inValue) = (formula || cell.LocalName == "f", cell.LocalName is "v" or "t");
            else if (inValue && cell.NodeType == XmlNodeType.Text)
                value = cell.Value;
        }

        // A formula whose result is "" has the type of text and an empty value.
        return type == "e" ? TableMessages.ErrorCell(value ?? "#N/A")
            : formula && value is null && type != "str" ? TableMessages.Uncalculated()
            : null;
    }

    /// <summary>The attribute's namespace differs between the transitional and the strict format.</summary>
    static string RelationshipId(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                return sheet.Value;
        }
        return "";
    }

    static IEnumerable<XmlReader> Elements(ZipArchive workbook, string part, params string[] names)
    {
        string ending = "/" + part.TrimStart('/');
        using var stream = workbook.Entries
            .First(entry => ("/" + entry.FullName.Replace('\\', '/')).EndsWith(ending, StringComparison.OrdinalIgnoreCase)).Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
                yield return xml;
        }
    }
}
