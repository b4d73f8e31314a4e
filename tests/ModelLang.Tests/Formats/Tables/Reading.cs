using System.Text;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Formats.Tables;
using ModelLang.Syntax;
using ModelLang.Tests.Support;
using ModelLang.Text;

namespace ModelLang.Tests.Formats.Tables;

/// <summary>A declaration that reads a file, with its outcome as text.</summary>
sealed record Reading(DataShape Shape)
{
    public static DataFile List { get; } = new("data", IsGrid: false, default);

    public static DataFile Grid { get; } = new("data", IsGrid: true, default);

    public static Reading Demand { get; } = Parameter("demand", "markets");

    public static Reading Cost { get; } = Parameter("cost", "plants", "markets");

    public static Reading CostTable { get; } = Cost with { From = Grid };

    public DataFile From { get; init; } = List;

    public string[] Known { get; init; } = [];

    public Limits Limits { get; init; } = new();

    public static Reading Parameter(string name, params string[] domain) =>
        new(new DataShape(name, domain.Length, domain, CellKind.Number));

    public static Reading Set(string name, params string[] domain) =>
        new(new DataShape(name, domain.Length == 0 ? null : domain.Length, domain, CellKind.None));

    public string Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    /// <summary>The errors if there are any; otherwise the entries, as <c>a.b=1 c.d=2</c>, and any warnings, each on a line.</summary>
    public string Read(byte[] bytes)
    {
        var (labels, bag) = (new LabelPool(), new DiagnosticBag());
        List<string> lines = [];
        try
        {
            var entries = Entries(bytes, labels, bag);
            if (!bag.HasErrors)
                lines.Add(string.Join(' ', Enumerable.Range(0, entries.Keys.Count).Select(entry => Show(entries, entry, labels))));
        }
        catch (DiagnosticException failure)
        {
            bag.Add(failure.Diagnostic);
        }
        return string.Join('\n', lines.Concat(bag.Items.Select(item => item.FullMessage)));
    }

    public FileEntries Entries(byte[] bytes, LabelPool labels, DiagnosticBag bag, CancellationToken cancellation = default)
    {
        using var folder = new ScratchFolder();
        Array.ForEach(Known, label => labels.Intern(label));
        return DataFileReader.Read(From with { Path = folder.Write("data", bytes) }, Shape,
            new(labels, new(new(), Limits), bag, cancellation));
    }

    string Show(FileEntries entries, int entry, LabelPool labels) =>
        string.Join('.', labels.Texts(entries.Keys[entry])) + Shape.Values switch
        {
            CellKind.Number => "=" + Numbers.Exact(entries.Values[entry]),
            CellKind.Label => "=" + labels.Text((int)entries.Values[entry]),
            _ => "",
        };
}
