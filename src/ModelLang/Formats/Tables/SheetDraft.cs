using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using static ModelLang.Formats.Tables.XlsxPackage;

namespace ModelLang.Formats.Tables;

/// <summary>The XML of one sheet, with its cells at hand. A cell that is given a value keeps its format.</summary>
sealed partial class SheetDraft
{
    readonly XElement root, data;
    readonly XNamespace space;
    readonly SortedDictionary<int, (XElement Element, SortedDictionary<int, XElement> Cells)> rows = [];
    readonly List<CellRange> merged;

    /// <summary>Formulas that fill many cells, of which only the first says so.</summary>
    readonly List<CellRange> arrays;

    readonly HashSet<int> disordered = [];

    public SheetDraft(XElement root)
    {
        (this.root, space, data) = (root, root.Name.Namespace, Named(root, "sheetData").First());
        merged = Ranges(Named(root, "mergeCell"));
        arrays = Ranges(Named(data, "f").Where(formula => (string?)formula.Attribute("t") is "array" or "dataTable"));
        int row = 0;
        foreach (var element in data.Elements())
        {
            row = (int?)element.Attribute("r") ?? row + 1;
            element.SetAttributeValue("r", row);
            rows.Add(row, (element, []));
            int column = -1;
            foreach (var cell in element.Elements(space + "c"))
            {
                column = CellRange.Corner((string?)cell.Attribute("r") ?? "")?.Column ?? column + 1;
                cell.SetAttributeValue("r", Place(row, column));
                rows[row].Cells.Add(column, cell);
            }
        }
    }

    public IEnumerable<(int Row, int Column)> Filled =>
        rows.SelectMany(row => row.Value.Cells.Where(cell => cell.Value.HasElements).Select(cell => (row.Key, cell.Key)));

    public bool IsFilled(int row, int column) => Find(row, column)?.HasElements == true;

    public bool HasFormula(int row, int column) =>
        Find(row, column)?.Element(space + "f") is not null || arrays.Exists(area => area.Contains(row, column));

    public bool IsHiddenByMerge(int row, int column) =>
        merged.Exists(area => area.Contains(row, column) && (row, column) != (area.Top, area.Left));

    /// <summary>Text is always stored as text, so a label such as <c>=1+1</c> is never run.</summary>
    public void Set(int row, int column, object? value)
    {
        if (value is null && Find(row, column) is null)
            return;
        var cell = Find(row, column) ?? Add(row, column);
        cell.RemoveNodes();
        cell.Attributes().Where(attribute => attribute.Name.LocalName is not ("r" or "s")).Remove();
        switch (WorkbookWriter.Storable(value))
        {
            case double number:
                cell.Add(new XElement(space + "v", number.ToString("R", CultureInfo.InvariantCulture)));
                break;
            case string text:
                string escaped = Unstorable().Replace(text, found => FormattableString.Invariant($"_x{(int)found.Value[0]:X4}_"));
                var run = new XElement(space + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), escaped);
                cell.Add(new XAttribute("t", "inlineStr"), new XElement(space + "is", run));
                break;
        }
    }

    /// <summary>Puts new rows and cells in their places, and brings the sheet's record of its extent up to date.</summary>
    public void Arrange()
    {
        if (disordered.Count == 0)
            return;
        foreach (var (element, cells) in disordered.Select(row => rows[row]))
        {
            List<XElement> others = [.. element.Elements().Where(child => child.Name.LocalName != "c")];
            element.RemoveNodes();
            element.Add(cells.Values, others);
            element.SetAttributeValue("spans", null);
        }

        disordered.Clear();
        data.RemoveNodes();
        data.Add(rows.Values.Select(row => row.Element));
        int right = rows.Values.Max(row => row.Cells.Keys.LastOrDefault());
        root.Element(space + "dimension")?.SetAttributeValue("ref", $"A1:{Place(rows.Keys.Last(), right)}");
    }

    static string Place(int row, int column) => FormattableString.Invariant($"{CellRange.ColumnName(column)}{row}");

    static List<CellRange> Ranges(IEnumerable<XElement> elements) =>
        [.. elements.Select(element => CellRange.ParseExact((string?)element.Attribute("ref") ?? "")).OfType<CellRange>()];

    XElement? Find(int row, int column) => rows.TryGetValue(row, out var found) ? found.Cells.GetValueOrDefault(column) : null;

    XElement Add(int row, int column)
    {
        rows.TryAdd(row, (new XElement(space + "row", new XAttribute("r", row)), []));
        disordered.Add(row);
        return rows[row].Cells[column] = new XElement(space + "c", new XAttribute("r", Place(row, column)));
    }

    /// <summary>Control characters, and an underscore that would be read as the start of an escape.</summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unstorable();
}
