using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using static ModelLang.Formats.Tables.XlsxPackage;

namespace ModelLang.Formats.Tables;

/// <summary>An xlsx workbook that is being changed. Every part that is not opened here is copied byte for byte.</summary>
sealed class XlsxDraft
{
    const string ContentTypes = "[Content_Types].xml";
    const string Schemas = "http://schemas.openxmlformats.org/";
    const string Relations = Schemas + "officeDocument/2006/relationships";
    const string TypePrefix = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /// <summary>The elements that the schema puts before <c>calcPr</c>.</summary>
    static readonly string[] BeforeCalculation = ["sheets", "functionGroups", "externalReferences", "definedNames"];

    readonly XlsxFile book;
    readonly OrderedDictionary<string, XDocument> changed = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, SheetDraft> sheets = new(StringComparer.OrdinalIgnoreCase);

    public XlsxDraft(XlsxFile book)
    {
        this.book = book;

        // Formulas that read the new cells keep their old values until a spreadsheet program opens the file.
        var root = Open(book.Package.Main);
        var calculation = Named(root, "calcPr").FirstOrDefault();
        if (calculation is null)
        {
            calculation = new XElement(root.Name.Namespace + "calcPr");
            root.Elements().Last(element => BeforeCalculation.Contains(element.Name.LocalName)).AddAfterSelf(calculation);
        }

        calculation.SetAttributeValue("fullCalcOnLoad", "1");
    }

    /// <summary>A workbook that has no sheet yet.</summary>
    public static byte[] Blank()
    {
        const string Links = $"<Relationships xmlns='{Schemas}package/2006/relationships'>";
        (string Name, string Xml)[] parts =
        [
            (ContentTypes, $"<Types xmlns='{Schemas}package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + $"<Override PartName='/xl/workbook.xml' ContentType='{TypePrefix}sheet.main+xml'/></Types>"),
            ("_rels/.rels", $"{Links}<Relationship Id='rId1' Type='{Relations}/officeDocument' Target='xl/workbook.xml'/></Relationships>"),
            ("xl/workbook.xml", $"<workbook xmlns='{Schemas}spreadsheetml/2006/main' xmlns:r='{Relations}'><sheets/></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"{Links}</Relationships>"),
        ];
        return Zip(archive => Array.ForEach(parts, part => Add(archive, part.Name, XDocument.Parse(part.Xml))));
    }

    /// <summary>The sheet of a name, which is added if there is none.</summary>
    public SheetDraft Sheet(string name)
    {
        if (!sheets.TryGetValue(name, out var sheet))
            sheets[name] = sheet = new(book.FindSheet(name) is { } found ? Open(book.PartOf(found)) : AddSheet(name));
        return sheet;
    }

    public byte[] ToBytes() => Zip(archive =>
    {
        foreach (var sheet in sheets.Values)
            sheet.Arrange();
        using var source = book.Package.OpenArchive();
        foreach (var entry in source.Entries)
        {
            if (changed.TryGetValue(NameOf(entry), out var document))
            {
                Add(archive, NameOf(entry), document);
                continue;
            }

            using Stream from = entry.Open(), to = Create(archive, entry.FullName);
            from.CopyTo(to);
        }

        foreach (var (part, document) in changed.Where(part => !book.Package.Has(part.Key)))
            Add(archive, part, document);
    });

    static byte[] Zip(Action<ZipArchive> fill)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
            fill(archive);
        return bytes.ToArray();
    }

    static Stream Create(ZipArchive archive, string name)
    {
        var entry = archive.CreateEntry(name);
        entry.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }

    static void Add(ZipArchive archive, string name, XDocument document)
    {
        using var stream = Create(archive, name);
        var settings =
            new XmlWriterSettings { Encoding = new UTF8Encoding(), NewLineHandling = NewLineHandling.Entitize, CheckCharacters = false };
        using var writer = XmlWriter.Create(stream, settings);
        document.Save(writer);
    }

    XElement Open(string part)
    {
        if (!changed.TryGetValue(part, out var document))
            changed[part] = document = book.Package.Read(part, XDocument.Load);
        return document.Root!;
    }

    XElement AddSheet(string name)
    {
        string main = book.Package.Main;
        var (root, links) = (Open(main), Open(LinksPart(main)));
        var list = Named(root, "sheets").First();
        int number = list.Elements().Select(sheet => (int?)sheet.Attribute("sheetId") ?? 0).DefaultIfEmpty().Max() + 1;
        string Target() => FormattableString.Invariant($"worksheets/sheet{number}.xml");
        string Id() => FormattableString.Invariant($"sheet{number}");
        while (book.Package.Has(FolderOf(main) + Target()) || links.Elements().Any(link => (string?)link.Attribute("Id") == Id()))
            number++;

        // The strict format has its own namespace for links, which its sheets show.
        var linkId = list.Elements().Attributes().FirstOrDefault(each => each.Name.LocalName == "id")?.Name ?? XName.Get("id", Relations);
        XAttribute[] listed = [new("name", name), new("sheetId", number), new(linkId, Id())];
        XAttribute[] linked = [new("Id", Id()), new("Type", linkId.NamespaceName + "/worksheet"), new("Target", Target())];
        XAttribute[] typed = [new("PartName", "/" + FolderOf(main) + Target()), new("ContentType", TypePrefix + "worksheet+xml")];
        list.Add(new XElement(root.Name.Namespace + "sheet", listed));
        links.Add(new XElement(links.Name.Namespace + "Relationship", linked));
        if (book.Package.Has(ContentTypes))
            Open(ContentTypes).Add(new XElement(Open(ContentTypes).Name.Namespace + "Override", typed));

        var worksheet = new XElement(root.Name.Namespace + "worksheet", new XElement(root.Name.Namespace + "sheetData"));
        changed[FolderOf(main) + Target()] = new(worksheet);
        return worksheet;
    }
}
