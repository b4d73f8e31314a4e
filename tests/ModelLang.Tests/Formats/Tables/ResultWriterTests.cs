using System.IO.Compression;
using System.Xml.Linq;
using ModelLang.Diagnostics;
using ModelLang.Formats.Tables;
using ModelLang.Tests.Support;
using ModelLang.Text;
using static ModelLang.Tests.Formats.Tables.Reading;

namespace ModelLang.Tests.Formats.Tables;

public sealed class ResultWriterTests : IDisposable
{
    static readonly (string Label, double Level)[] Awkward =
    [
        ("=1+1", 1.234), ("+a", 0.1 + 0.2), ("-5", -1e-7), ("-a", 1e21), ("@x", double.PositiveInfinity), ("'=q", double.NegativeInfinity),
        ("'tis", Numbers.Eps), ("a,b;\"c\"", Numbers.Na), ("<b>&仓库", 0), ("007", 7), ("#1", 8), ("$=A1", 9), ("_x0041_", 10),
    ];

    static readonly ResultTable Summary = new("summary", ["item", "value"], 1, [["status", "optimal"], ["objective", 12.5], ["gap", null]]);
    static readonly ResultTable Ship =
        new("ship", ["markets", "level", "marginal"], 1, Awkward.Select(row => new object[] { row.Label, row.Level, null }));
    static readonly Reading Levels = Parameter("ship", "markets") with { From = List with { Column = "level" } };
    readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("new/results", "new/results/ship.csv")]
    [InlineData("results.XLSX", "results.XLSX")]
    public void Results_are_read_back_exactly(string target, string file)
    {
        ResultWriter.CheckWritable(folder.PathOf(target));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
        ResultWriter.Write(folder.PathOf(target), [Summary, Ship]);
        Assert.Equal(string.Join(' ', Awkward.Select(row => $"{row.Label}={Numbers.Exact(row.Level)}")),
            Levels.Read(File.ReadAllBytes(folder.PathOf(file))));
    }

    [Fact]
    public void A_workbook_has_the_styles_that_openpyxl_asks_for()
    {
        ResultWriter.Write(folder.PathOf("results.xlsx"), [Summary, Ship]);
        using var archive = ZipFile.OpenRead(folder.PathOf("results.xlsx"));
        using var part = archive.GetEntry("xl/styles.xml").Open();
        var styles = XElement.Load(part);
        var space = styles.Name.Namespace;
        Assert.All(styles.Descendants(space + "fill"), fill => Assert.NotEmpty(fill.Elements()));
        Assert.Equal("Normal", Assert.Single(styles.Descendants(space + "cellStyle")).Attribute("name").Value);
    }

    [Theory]
    [InlineData("Basel", (byte)'m')]
    [InlineData("Zürich", 0xEF)]
    public void A_table_for_scripts_has_a_byte_order_mark_only_where_excel_needs_it(string label, byte first)
    {
        using var written = new MemoryStream();
        CsvWriter.WriteForScripts(written, Ship with { Rows = [[label, 1.0, null]] });
        Assert.Equal(first, written.ToArray()[0]);
    }

    [Fact]
    public void A_label_with_odd_spaces_comes_back_to_the_model_that_has_it()
    {
        ResultWriter.Write(folder.Root, [Ship with { Rows = [[" a  b ", 1.0, null]] }]);
        Assert.Equal(" a  b =1", (Levels with { Known = [" a  b "] }).Read(File.ReadAllBytes(folder.PathOf("ship.csv"))));
    }

    [Fact]
    public void A_formula_stays_text_in_a_CSV_file()
    {
        ResultWriter.Write(folder.Root, [Ship]);
        Assert.Equal(["markets,level,marginal", "'=1+1,1.234,", "'+a,0.30000000000000004,", "-5,-1e-07,"],
            File.ReadLines(folder.PathOf("ship.csv")).Take(4));
    }

    [Fact]
    public void A_workbook_has_no_formulas_and_its_sheet_names_follow_Excels_rules()
    {
        string[] names = ["Summary", "history", new('a', 40), new('A', 41), "a/b[1]"];
        ResultWriter.Write(folder.PathOf("r.xlsx"), [Summary, Ship, .. names.Select(name => new ResultTable(name, ["i", "i"], 2, []))]);
        using var book = ZipFile.OpenRead(folder.PathOf("r.xlsx"));
        var elements =
            book.Entries.SelectMany(part => XDocument.Load(part.Open()).Descendants()).ToLookup(element => element.Name.LocalName);
        Assert.Empty(elements["f"]);
        Assert.Contains(elements["c"], cell => cell.Value == "1.234" && (string)cell.Attribute("t") is null or "n");
        Assert.Equal(["summary", "ship", "Summary~2", "history_", new('a', 31), new string('A', 29) + "~2", "a_b_1_"],
            elements["sheet"].Select(sheet => (string)sheet.Attribute("name")));
    }

    [Fact]
    public void File_names_stay_in_the_folder_and_suit_Windows()
    {
        ResultWriter.Write(folder.Root, [Ship with { Name = "../up" }, Ship with { Name = "con" }]);
        Assert.Equal(["___up.csv", "con_.csv"], Directory.GetFiles(folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_table_too_long_for_a_sheet_is_refused_and_the_old_file_kept()
    {
        string path = folder.Write("r.xlsx", "old");
        var endless = Ship with { Rows = Enumerable.Repeat<object[]>(["a", 1.0, null], 1_048_576) };
        Assert.Contains("more than the 1,048,576 rows",
            Assert.Throws<DiagnosticException>(() => ResultWriter.Write(path, [endless])).Message);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void A_file_in_the_way_of_the_folder_is_found_beforehand() =>
        Assert.Contains("a file is in the way",
            Assert.Throws<DiagnosticException>(() => ResultWriter.CheckWritable(folder.Write("r", "") + "/sub")).Message);
}
