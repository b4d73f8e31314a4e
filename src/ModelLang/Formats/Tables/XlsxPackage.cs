using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace ModelLang.Formats.Tables;

/// <summary>A link from one part of a package to another. The kind is the last word of its type, which both formats share.</summary>
sealed record PartLink(string Id, string Kind, string Part);

/// <summary>
/// The parts of an xlsx file and the links between them. The transitional and the strict format differ mainly in their namespaces, so
/// elements are matched by their local names.
/// </summary>
sealed class XlsxPackage
{
    readonly byte[] bytes;

    public XlsxPackage(byte[] bytes, Limits limits)
    {
        this.bytes = bytes;
        using var archive = OpenArchive();
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > limits.WorkbookBytes)
            throw new InsufficientMemoryException();
        Parts = [.. archive.Entries.Select(NameOf)];
        Main = LinksOf("").Find(link => link.Kind == "officeDocument")?.Part ?? "xl/workbook.xml";
    }

    public List<string> Parts { get; }

    /// <summary>The part that lists the sheets.</summary>
    public string Main { get; }

    public static string NameOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/').TrimStart('/');

    public static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    public static string LinksPart(string part) => $"{FolderOf(part)}_rels/{part[FolderOf(part).Length..]}.rels";

    public static IEnumerable<XElement> Named(XContainer? parent, string name) =>
        parent?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    public static string? LinkId(XElement element) => element.Attributes().FirstOrDefault(each => each.Name.LocalName == "id")?.Value;

    public ZipArchive OpenArchive() => new(new MemoryStream(bytes));

    public bool Has(string part) => Parts.Contains(part, StringComparer.OrdinalIgnoreCase);

    public T Read<T>(string part, Func<XmlReader, T> read)
    {
        using var archive = OpenArchive();
        using var stream = archive.Entries.First(entry => NameOf(entry).Equals(part, StringComparison.OrdinalIgnoreCase)).Open();
        using var xml = XmlReader.Create(stream, new() { CheckCharacters = false });
        return read(xml);
    }

    public XDocument? Document(string part) => Has(part) ? Read(part, XDocument.Load) : null;

    public List<PartLink> LinksOf(string part) =>
    [
        .. from link in Named(Document(LinksPart(part)), "Relationship")
           where (string?)link.Attribute("TargetMode") != "External"
           let type = (string?)link.Attribute("Type") ?? ""
           let target = Resolve(part, (string?)link.Attribute("Target") ?? "")
           select new PartLink((string?)link.Attribute("Id") ?? "", type.Split('/')[^1], target),
    ];

    /// <summary>The main part's styles or shared strings, which some programs leave unlinked under their usual names.</summary>
    public string Shared(string kind) => LinksOf(Main).Find(link => link.Kind == kind)?.Part ?? $"{FolderOf(Main)}{kind}.xml";

    static string Resolve(string from, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        List<string> steps = [];
        foreach (string step in (target.StartsWith('/') ? target : FolderOf(from) + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }
}
