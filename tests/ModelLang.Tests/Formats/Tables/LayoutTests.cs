using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Formats.Tables;
using static ModelLang.Tests.Formats.Tables.Reading;

namespace ModelLang.Tests.Formats.Tables;

public class LayoutTests
{
    const string Routes = "plant,market,km,toll\nLyon,Basel,410,12\nLyon,Turin,310,50\nPorto,Basel,1800,90\n";

    [Fact]
    public void Clauses_name_keys_and_the_value() =>
        Assert.Equal("Basel.Lyon=12 Turin.Lyon=50 Basel.Porto=90",
            (Cost with { From = List with { Keys = ["MARKET", " plant"], Column = "toll" } }).Read(Routes));

    [Theory]
    [InlineData("from,to,c\nLyon,Basel,4\n")]
    [InlineData("markets,plants,c\nBasel,Lyon,4\n")]
    [InlineData("market,origin,c\nBasel,Lyon,4\n")]
    public void Keys_are_the_columns_headed_like_the_sets_or_else_the_leading_ones(string text) =>
        Assert.Equal("Lyon.Basel=4", Cost.Read(text));

    [Fact]
    public void One_header_does_not_decide_between_two_positions_of_one_set() =>
        Assert.Equal("a.b=4", Parameter("km", "nodes", "nodes").Read("from,node,km\na,b,4\n"));

    [Fact]
    public void A_set_taken_from_a_wider_file_has_no_repeats()
    {
        Assert.Equal("Lyon Porto", Set("origins").Read(Routes));
        Assert.Equal("Basel Turin", Set("markets").Read(Routes));
        Assert.Equal("Basel Turin", (Set("towns") with { From = List with { Keys = ["market"] } }).Read(Routes));
        Assert.Equal("Lyon.Basel Lyon.Turin Porto.Basel", Set("arcs", "plants", "markets").Read(Routes));
        Assert.Equal("a a", Set("towns").Read("town\na\na\n"));
    }

    [Fact]
    public void A_column_of_counts_is_not_the_set() => Assert.Equal("van", Set("vehicles").Read("type,vehicles\nvan,3\n"));

    [Fact]
    public void With_no_domain_all_columns_but_the_last_are_keys() =>
        Assert.Equal("a.b=4", new Reading(new DataShape("p", null, [], CellKind.Number)).Read("x,y,z\na,b,4\n"));

    [Fact]
    public void A_scalar_is_one_cell() => Assert.Equal("=9", Parameter("budget").Read("horizon,budget\n4,9\n"));

    [Fact]
    public void A_symbolic_parameter_holds_labels() =>
        Assert.Equal("a=Lyon b=1.50",
            new Reading(new DataShape("home", 1, ["trucks"], CellKind.Label)).Read("truck,home\na,Lyon\nb,1.50\nc,\n"));

    [Theory]
    [InlineData(",Basel,Turin\nLyon,4,3\nPorto,18,17\n")]
    [InlineData("Freight rates\n\neuros;Basel;Turin;;\nLyon;4;3;;\nPorto;18;17;;\n")]
    [InlineData("Basel,Turin,plant\n4,3,Lyon\n18,17,Porto\n")]
    public void A_table_is_a_grid(string text) =>
        Assert.Equal("Lyon.Basel=4 Lyon.Turin=3 Porto.Basel=18 Porto.Turin=17", CostTable.Read(text));

    [Fact]
    public void A_grid_may_have_one_column_several_keys_or_no_header()
    {
        Assert.Equal("Lyon.Basel=4 Porto.Basel=5", CostTable.Read(",Basel\nLyon,4\nPorto,5\n"));
        Assert.Equal("a.b.1=4 a.b.2=5", (Parameter("p", "i", "j", "t") with { From = Grid }).Read(",,1,2\na,b,4,5\n"));
        Assert.Equal("a.1=4 a.2=5", (Cost with { From = Grid with { NoHeader = true } }).Read("a,4,5\n"));
        Assert.Equal("a.u b.v", (Set("allowed", "i", "j") with { From = Grid }).Read(",u,v\na,x,0\nb,,1\n"));
    }

    [Fact]
    public void With_no_header_columns_go_by_number_or_letter()
    {
        Assert.Equal("a=1.5 b=2.5", (Demand with { From = List with { NoHeader = true } }).Read("a;1,5\nb;2,5\n"));
        Assert.Equal("b=3", (Demand with { From = List with { NoHeader = true, Keys = ["B"], Column = "3" } }).Read("a,b,3,4\n"));
    }

    [Theory]
    [InlineData("B2:C3", "a=1")]
    [InlineData("$B$2:C", "a=1 total=9")]
    [InlineData("b2", "a=1 total=9")]
    public void A_range_picks_a_rectangle(string range, string expected) =>
        Assert.Equal(expected,
            (Demand with { From = List with { Range = range } }).Read("x,y,z\nnote,market,demand\nnote,a,1\n,total,9\n"));

    [Fact]
    public void A_title_over_a_single_column_is_skipped_only_when_it_is_certain()
    {
        Assert.Equal("Lyon Porto", Set("plants").Read("Our sites\n\nplant\nLyon\nPorto\n"));
        Assert.Equal("Lyon Porto", Set("plants").Read("plant\n\nLyon\nPorto\n"));
        Assert.Equal("Depot A", Set("depots").Read("name\nDepot\nA\n"));
        Assert.Contains("'Our sites' was taken as the header, and 'name' as data", Set("plants").Read("Our sites\n\nname\nLyon\n"));
    }

    [Fact]
    public void A_forgotten_no_header_does_not_lose_a_row_in_silence()
    {
        Assert.StartsWith("Row 1, column 2: the header '310' is a number", Demand.Read("Basel,310\nGhent,280\n"));
        Assert.StartsWith("Row 1, column 1: the header '1' is a number", Set("weeks").Read("1\n2\n"));
        Assert.Contains("'C1' was taken as a header", Set("stations").Read("C1\nC2\n"));
        Assert.Contains("'Lyon' was taken as a header", Set("plants").Read("Lyon,420\nPorto,610\n"));
        Assert.Contains("'Lyon' was taken as a header", (Set("open", "plants") with { Known = ["Lyon"] }).Read("Lyon\nPorto\n"));
        Assert.Equal("a=1", (Demand with { From = List with { Column = "2026" } }).Read("market,2026\na,1\n"));
    }

    [Theory]
    [InlineData("market,demand\na,1\nb\n", "Row 3, column 2: this row has 1 cell, but the table has 2.")]
    [InlineData("market,demand\na,1,5\nb,2,5\n", "Row 2, column 3: '5' is outside the table's columns.")]
    [InlineData("market,demand,\na,1,5\n", "Row 2, column 3: '5' is outside the table's columns.")]
    [InlineData("market,demand\n,1\n", "Row 2, column 1: this cell needs a label.")]
    [InlineData("market,demand\na,1\n\"b,2\nc,3\n", "Row 3, column 1: the quotes in this row do not pair up.")]
    [InlineData("market,demand\na,\"1\"5\n", "Row 2, column 2: the quotes in this row do not pair up.")]
    [InlineData("market,low,high\na,1,2\n", "could hold demand: 'low', 'high'. Choose one, as in column \"high\"")]
    [InlineData("market\na\n", "demand needs 2 columns")]
    [InlineData("\n,,\n", "There is no data in")]
    [InlineData("", "There is no data in")]
    public void A_bad_file_is_an_error_with_its_place(string text, string message) => Assert.Contains(message, Demand.Read(text));

    [Fact]
    public void Bad_clauses_are_explained()
    {
        Assert.EndsWith("Did you mean 'toll'?", With(List with { Column = "tol" }));
        Assert.EndsWith("Its columns are 'plant', 'market', 'km', 'toll'.", With(List with { Column = "distance" }));
        Assert.StartsWith("cost needs 2 key columns, but 'keys' names 1.", With(List with { Keys = ["plant"] }));
        Assert.StartsWith("'C9:A1' is not a valid range.", With(List with { Range = "C9:A1" }));
        Assert.StartsWith("'comma' is not a valid decimal.", With(List with { Decimal = "comma" }));
        Assert.StartsWith("The clause 'sheet' does not apply to a text file.", With(List with { Sheet = "km" }));
        Assert.Contains("a second column is headed 'q'", (Demand with { From = List with { Column = "q" } }).Read("m,q,Q\na,1,2\n"));

        static string With(ModelLang.Syntax.DataFile from) => (Cost with { From = from }).Read(Routes);
    }

    [Fact]
    public void A_clause_finds_a_header_in_the_same_words() =>
        Assert.Equal("a=2", (Demand with { From = List with { Column = "unit_cost" } }).Read("m,x,Unit Cost\na,1,2\n"));

    [Fact]
    public void A_row_of_totals_does_not_join_a_set_in_silence()
    {
        const string Text = "plant,supply\nLyon,4\nTotal,4\n";
        Assert.Contains("Row 3, column 1: 'Total' looks like a total", Set("plants").Read(Text));
        Assert.Equal("Lyon Total", (Set("plants") with { From = List with { Range = "A1:B3" } }).Read(Text));
    }

    [Fact]
    public void Several_bad_cells_are_reported_together() =>
        Assert.Equal(["Row 2, column 2", "Row 4, column 2"],
            Demand.Read("m,demand\na,x\nb,1\nc,y\n").Split('\n').Select(line => line.Split(':')[0]));

    [Fact]
    public void An_empty_cell_is_a_missing_entry_and_a_lone_one_draws_a_warning()
    {
        Assert.StartsWith("a=1 c=0\nRow 3, column 2: this cell is empty", Demand.Read("m,demand\na,1\nb,\nc,0\n"));
        Assert.Equal("a=1", Demand.Read("m,demand\na,1\nb,\nc,\n"));
        Assert.DoesNotContain("empty", CostTable.Read(",a,b,c\na,,1,2\nb,3,,4\nc,5,6,\n"));
        Assert.Contains("Row 3, column 4: this cell is empty", CostTable.Read(",a,b,c\na,,1,2\nb,3,,\nc,5,6,\n"));
    }

    [Fact]
    public void An_entry_knows_the_cells_of_its_key()
    {
        var entries = CostTable.Entries(Encoding.UTF8.GetBytes("Title\n\nkm,\"a,b\",Turin\nLyon,1,2\nPorto,3,4\n"), new(), new());
        var fault = Message.Error(1, default, "Unknown.");
        var (row, column) = (entries.At(fault, 3, 0), entries.At(fault, 3, 1));
        Assert.Equal((5, 1, 5, "Row 5, column 1: Unknown."), (row.Line, row.Column, row.Length, row.Message));
        Assert.Equal((3, 10, 5, "Row 3, column 3: Unknown."), (column.Line, column.Column, column.Length, column.Message));
    }

    [Fact]
    public void Reading_obeys_the_limit_and_cancellation()
    {
        Assert.Contains("the limit of 2 elements", (Set("s") with { Limits = new() { Elements = 2 } }).Read("s\na\nb\nc\n"));
        Assert.Throws<OperationCanceledException>(() => Set("s").Entries("s\na\n"u8.ToArray(), new(), new(), new(canceled: true)));
    }
}
