using ModelLang.Diagnostics;
using static ModelLang.Tests.Formats.Tables.Reading;
using Raw = ModelLang.Tests.Formats.Tables.Workbook.Raw;

namespace ModelLang.Tests.Formats.Tables;

public class WorkbookTests
{
    static readonly object[] Header = ["market", "demand"];

    [Fact]
    public void A_table_may_stand_anywhere_under_a_title_and_beside_notes() =>
        Assert.Equal("a=1.234 b=0.30000000000000004", Demand.Read(
            Workbook.Of(["Demand"], [], [null, "market", "demand"], [null, " a ", 1.234, null, "check"], [], [null, "b", 0.1 + 0.2])));

    [Fact]
    public void Numbers_and_dates_are_labels_as_they_look() =>
        Assert.Equal("1=1 2=2 0.3=3 2026-01-31=4 2026-01-31 08:30=5 17:45=6", Demand.Read(Workbook.Of(
            Header, [new Raw("", "<v>1.0</v>"), 1], ["2.0", 2], [0.1 + 0.2, 3], [new DateTime(2026, 1, 31), 4],
            [new DateTime(2026, 1, 31, 8, 30, 0), 5], [new Raw("s='1'", "<v>0.73958333333333337</v>"), 6])));

    [Fact]
    public void Formulas_give_their_stored_values() =>
        Assert.Equal("a=6 b=1 c=2.5", Demand.Read(Workbook.Of(
            Header, ["a", new Raw("", "<f>2*3</f><v>6</v>")], ["b", new Raw("t='b'", "<v>1</v>")], ["c", "2,5"])));

    [Theory]
    [InlineData("t='e'", "<f>1/0</f><v>#DIV/0!</v>", "the cell holds the error #DIV/0!.")]
    [InlineData("", "<f>2*3</f><v></v>", "the formula has no stored value.")]
    [InlineData("", "<f>2*3</f>", "the formula has no stored value.")]
    [InlineData("s='1'", "<v>46053</v>", "'2026-01-31' is not a number")]
    [InlineData("t='str'", "<f>\"\"</f><v></v>", "this cell is empty")]
    public void A_cell_with_no_number_is_not_taken_for_zero(string attributes, string content, string message) =>
        Assert.Contains($"Sheet 'Sheet1', cell B3: {message}",
            Demand.Read(Workbook.Of(Header, ["a", 1], ["b", new Raw(attributes, content)])));

    [Fact]
    public void A_fault_in_a_column_that_is_not_read_does_no_harm() =>
        Assert.Equal("a=1", Demand.Read(Workbook.Of(["market", "demand", "share"], ["a", 1, new Raw("t='e'", "<v>#REF!</v>")])));

    [Fact]
    public void A_label_merged_down_several_rows_belongs_to_each() =>
        Assert.Equal("Lyon.a=1 Lyon.b=2", Cost.Read(Workbook.OfSheets(("s",
            Workbook.Cells(
                ["plant", "market", "cost"], ["Lyon", "a", 1], [null, "b", 2]) + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>"))));

    [Fact]
    public void The_sheet_is_the_one_named_or_the_symbols_or_the_first()
    {
        byte[] book = Workbook.OfSheets(
            ("Blank", Workbook.Cells()), ("Spring", Workbook.Cells(Header, ["a", 1])), ("Demand", Workbook.Cells(Header, ["a", 2])));
        Assert.Equal("a=1", (Demand with { From = List with { Sheet = "spring" } }).Read(book));
        Assert.Equal("a=2", Demand.Read(book));
        Assert.Matches("^a=1\n.* has the sheets 'Spring', 'Demand'; the first was read", Parameter("orders", "markets").Read(book));
        Assert.EndsWith("has no sheet 'Sprung'. Did you mean 'Spring'?",
            (Demand with { From = List with { Sheet = "Sprung" } }).Read(book));
    }

    [Fact]
    public void A_range_picks_one_of_several_tables_and_entries_know_their_cells()
    {
        byte[] book = Workbook.Of(["x", "y"], ["x", null, 1, 2], ["x", "Lyon", 4, 5, "note"], [null, "total", 4, 5]);
        var reading = Cost with { From = Grid with { Range = "B2:D3" } };
        Assert.Equal("Lyon.1=4 Lyon.2=5", reading.Read(book));
        var moved = reading.Entries(book, new(), new()).At(Message.Error(1, default, "Unknown."), 1, 1);
        Assert.Equal((2, 4, "Sheet 'Sheet1', cell D2: Unknown."), (moved.Line, moved.Column, moved.Message));
    }

    [Fact]
    public void Damaged_and_vast_workbooks_are_refused()
    {
        byte[] book = Workbook.Of(Header, [new string('a', 30_000), 1]);
        Assert.Contains("is damaged", Demand.Read(book[..^40]));
        Assert.Contains("is damaged", Demand.Read([0xD0, 0xCF, 0x11, 0xE0, 0xA1]));
        Assert.Contains("the limit of 20,000 bytes", (Demand with { Limits = new() { WorkbookBytes = 20_000 } }).Read(book));
        string far = string.Concat(Enumerable.Range(1, 9).Select(row => $"<row r='{row}'><c r='XFD{row}'><v>1</v></c></row>"));
        Assert.Contains("unpacks to more than the limit",
            (Demand with { Limits = new() { WorkbookBytes = 1_000_000 } }).Read(Workbook.OfSheets(("s", $"<sheetData>{far}</sheetData>"))));
    }
}
