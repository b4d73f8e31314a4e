using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using ModelLang.Diagnostics;
using static ModelLang.Formats.Tables.XlsxPackage;

namespace ModelLang.Formats.Tables;

/// <summary>
/// Reads xlsx, transitional or strict. The libraries at hand do not tell an error or an uncalculated formula from an empty cell, which
/// would pass for zero, and they know no named ranges.
/// </summary>
sealed class XlsxFile : WorkbookFile
{
    readonly Dictionary<string, string> parts = [];
    readonly bool from1904;

    public XlsxFile(string path, byte[] bytes, Limits limits) : base(path, limits)
    {
        Package = new(bytes, limits);
        var main = Package.Document(Package.Main) ?? throw new InvalidDataException();
        from1904 = Named(main, "workbookPr").Any(settings => (string?)settings.Attribute("date1904") is "1" or "true");

        var links = Package.LinksOf(Package.Main);
        List<string> allSheets = [];
        foreach (var sheet in Named(main, "sheet"))
        {
            string name = XmlConvert.DecodeName((string?)sheet.Attribute("name") ?? "");
            allSheets.Add(name);
            if (links.Find(link => link.Id == LinkId(sheet) && link.Kind == "worksheet") is not { } link)
                continue;
            parts[name] = link.Part;
            Sheets.Add((name, (string?)sheet.Attribute("state") is "hidden" or "veryHidden"));
            AddTables(name, link.Part);
        }

        foreach (var defined in Named(main, "definedName"))
        {
            string? scope = allSheets.ElementAtOrDefault((int?)defined.Attribute("localSheetId") ?? -1);
            var (sheet, cells) = CellRange.SplitSheet(defined.Value.TrimStart('='));
            var range = sheet is null || !parts.ContainsKey(sheet) ? null : CellRange.ParseExact(cells);
            Names.Add(new((string?)defined.Attribute("name") ?? "", scope, sheet ?? "", range));
        }
    }

    public XlsxPackage Package { get; }

    /// <summary>The rows that head tables. Excel repairs a workbook in which they differ from the tables' own lists of columns.</summary>
    public List<(string Sheet, CellRange Cells)> TableHeaders { get; } = [];

    List<string> Strings => field ??= ReadStrings();

    NumberStyle[] Styles => field ??= ReadStyles();

    public string PartOf(string sheet) => parts[sheet];

    protected override void Read(string sheet, SheetCells cells, CancellationToken cancellation) => Package.Read(parts[sheet], xml =>
    {
        List<(int Column, object Value)> filled = [];
        int row = 0, column = -1;
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "row")
            {
                cancellation.ThrowIfCancellationRequested();
                cells.Put(row, filled);
                filled.Clear();
                row = CellRange.Corner(xml["r"] ?? "")?.Row ?? row + 1;
                column = -1;
            }
            else if (xml.LocalName == "c")
            {
                column = CellRange.Corner(xml["r"] ?? "")?.Column ?? column + 1;
                if (ReadCell(xml) is { } value)
                    filled.Add((column, value));
            }
            else if (xml.LocalName == "mergeCell" && CellRange.ParseExact(xml["ref"] ?? "") is { } area)
            {
                cells.Merged.Add(area);
            }
        }

        cells.Put(row, filled);
        return cells;
    });

    object? ReadCell(XmlReader cell)
    {
        if (cell.IsEmptyElement)
            return null;
        string? type = cell["t"], style = cell["s"];
        var (text, hasFormula) = ReadContent(cell);
        if (type == "e")
            return TableMessages.ErrorCell(text.Length > 0 ? text : "#N/A");

        // A formula whose result is "" has the type of text and an empty value.
        if (text.Length == 0)
            return hasFormula && type != "str" ? TableMessages.Uncalculated() : null;
        return type switch
        {
            "s" => Strings[int.Parse(text, CultureInfo.InvariantCulture)],
            "str" or "inlineStr" => XmlConvert.DecodeName(text),
            "b" => text.Trim() is "1" or "true" ? bool.TrueString : bool.FalseString,
            "d" => CellValues.OfIso(text),
            _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                CellValues.Of(number, style is null ? default : Styles.ElementAtOrDefault(XmlConvert.ToInt32(style)), from1904, text),
            _ => text,
        };
    }

    /// <summary>The value of a cell or of a shared string, in all its runs but those that only say how to pronounce it.</summary>
    static (string Text, bool HasFormula) ReadContent(XmlReader xml)
    {
        string first = "";
        StringBuilder? runs = null;
        bool hasFormula = false, inValue = false, inPhonetics = false;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                hasFormula |= xml.LocalName == "f";
                inPhonetics = xml.LocalName == "rPh" ? opens : inPhonetics;
                inValue = opens && !inPhonetics && xml.LocalName is "v" or "t";
            }
            else if (inValue && first.Length == 0)
            {
                first = xml.Value;
            }
            else if (inValue)
            {
                (runs ??= new(first)).Append(xml.Value);
            }
        }

        return (runs?.ToString() ?? first, hasFormula);
    }

    List<string> ReadStrings() => Package.Read(Package.Shared("sharedStrings"), xml =>
    {
        List<string> strings = [];
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                strings.Add(xml.IsEmptyElement ? "" : XmlConvert.DecodeName(ReadContent(xml).Text));
        }

        return strings;
    });

    NumberStyle[] ReadStyles()
    {
        var styles = Package.Document(Package.Shared("styles"));
        Dictionary<int, string?> codes = [];
        foreach (var format in Named(styles, "numFmts").SelectMany(formats => formats.Elements()))
            codes[FormatId(format)] = (string?)format.Attribute("formatCode");
        var ids = Named(styles, "cellXfs").SelectMany(formats => formats.Elements()).Select(FormatId);
        return [.. ids.Select(id => CellValues.StyleOf(id, codes.GetValueOrDefault(id)))];

        static int FormatId(XElement format) => (int?)format.Attribute("numFmtId") ?? 0;
    }

    /// <summary>A table's name stands for its header and its data, without its row of totals.</summary>
    void AddTables(string sheet, string part)
    {
        foreach (var link in Package.LinksOf(part).Where(link => link.Kind == "table"))
        {
            if (Package.Document(link.Part)?.Root is not { } table
                || CellRange.ParseExact((string?)table.Attribute("ref") ?? "") is not { } all)
                continue;
            string name = (string?)table.Attribute("displayName") ?? (string?)table.Attribute("name") ?? "";
            Names.Add(new(name, null, sheet, all with { Bottom = all.Bottom - ((int?)table.Attribute("totalsRowCount") ?? 0) }));
            if ((int?)table.Attribute("headerRowCount") != 0)
                TableHeaders.Add((sheet, all with { Bottom = all.Top }));
        }
    }
}
