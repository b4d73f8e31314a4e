using System.Text;
using static ModelLang.Tests.Formats.Tables.Reading;

namespace ModelLang.Tests.Formats.Tables;

/// <summary>The ways in which people save the same table.</summary>
public class CsvFormTests
{
    const string Clean = "Köln=1234.5 La Viga=7";

    [Theory]
    [InlineData("market,demand\nKöln,1234.5\nLa Viga,7\n")]
    [InlineData("market,demand\r\nKöln,1234.5\r\nLa Viga,7")]
    [InlineData("market,demand\rKöln,1234.5\rLa Viga,7\r")]
    [InlineData("market;demand\nKöln;1234,5\nLa Viga;7\n")]
    [InlineData("market;demand\nKöln;1234.5\nLa Viga;7\n")]
    [InlineData("market;demand\nKöln;1.234,50\nLa Viga;7,000\n")]
    [InlineData("market\tdemand\nKöln\t1\u202F234,5\nLa Viga\t7\n")]
    [InlineData("market|demand\nKöln|1'234.5\nLa Viga|7\n")]
    [InlineData("sep=:\nmarket:demand\nKöln:1234.5\nLa Viga:7\n")]
    [InlineData("\"sep=;\"\r\nmarket;demand\r\nKöln;1234,5\r\nLa Viga;7\r\n")]
    [InlineData("\"market\",\"demand\"\n\"Köln\",\"1,234.5\"\n\"La Viga\",\"7\"\n")]
    [InlineData("\"market\", \"demand\"\n \"Köln\" , \"1,234.5\" \n\"La\nViga\", 7\n")]
    [InlineData("\n\nmarket,demand\n\nKöln,1234.5\n,\n  \nLa Viga,7\n\n\n")]
    [InlineData("market,demand,,\nKöln,1234.5,,\nLa Viga,7,,\n,,,\n")]
    [InlineData("market,demand\nKöln,1234.5,,\nLa Viga,7,\n")]
    [InlineData(",,\n,market,demand\n,Köln,1234.5\n,La Viga,7\n")]
    [InlineData("Demand by market\nmarket,demand\nKöln,1234.5\nLa Viga,7\n")]
    [InlineData("Demand,\nweek 12,\n,\nmarket,demand\nKöln,1234.5\nLa Viga,7\n")]
    [InlineData("Demand, in cases\nDraft, 2026\nmarket;demand\nKöln;1234,5\nLa Viga;7\n")]
    [InlineData("Demand, in cases\n\nmarket,demand\nKöln,1234.5\nLa Viga,7\n")]
    [InlineData("Exported,2026-01-31\n\nmarket,demand,note\nKöln,1234.5,\nLa Viga,7,new\n")]
    [InlineData("demand,market\n1234.5,Köln\n7,La Viga\n")]
    [InlineData("cases,Markets\n1234.5,Köln\n7,La Viga\n")]
    [InlineData("note,DEMAND, Market \na;b,1234.5,Köln\nc;d,7,La Viga\n")]
    [InlineData("town,note,value\nKöln,,1234.5\nLa Viga,,7\n")]
    [InlineData(",0th\nKöln,1234.5\nLa Viga,7\n")]
    [InlineData("market , demand\n  Ko\u0308ln\u00A0,\t1234.5 \nLa\u00A0 Viga\u200B , 7\n")]
    public void Each_form_gives_the_same_entries(string text) => Assert.Equal(Clean, Demand.Read(text));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1252")]
    public void Each_encoding_gives_the_same_entries(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes("market,demand\r\nKöln,1234.5\r\nLa Viga,7\r\n");
        Assert.Equal(Clean, Demand.Read(bytes));
        Assert.Equal(Clean, Demand.Read([.. encoding.Preamble, .. bytes]));
    }

    [Fact]
    public void An_unusual_code_page_draws_a_warning_until_it_is_named()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes("market,demand\nWrocław,1\n");
        Assert.Contains("was read as windows-1252, which may garble its labels", Demand.Read(bytes));
        Assert.Equal("Wrocław=1", (Demand with { From = List with { Encoding = "cp1250" } }).Read(bytes));
        Assert.Contains("is not valid utf-8", (Demand with { From = List with { Encoding = "UTF8" } }).Read(bytes));
        Assert.Contains("There is no encoding 'polish'", (Demand with { From = List with { Encoding = "polish" } }).Read(bytes));
    }

    [Fact]
    public void Labels_match_those_of_the_model_in_any_case() =>
        Assert.Equal(Clean, (Demand with { Known = ["Köln", "La Viga"] }).Read("market,demand\nKO\u0308LN,1234.5\nla viga,7\n"));

    [Fact]
    public void Labels_may_hold_quotes_hashes_and_delimiters() =>
        Assert.Equal("#1=1 5\" pipe=2 a,\"b\"=3 007=4", Demand.Read("market,demand\n#1,1\n5\" pipe,2\n\"a,\"\"b\"\"\",3\n007,4\n"));

    [Theory]
    [InlineData("1.0", "1")]
    [InlineData("2.0", "2.0")]
    [InlineData("1.5", "1.5")]
    [InlineData("01.02.2026", "2026-02-01")]
    [InlineData("2026/2/1", "2026-02-01")]
    [InlineData("2026-02-01 00:00:00", "2026-02-01")]
    [InlineData("1-Feb-26", "2026-02-01")]
    [InlineData("1/31/2026", "2026-01-31")]
    [InlineData("01/02/2026", "01/02/2026")]
    public void Another_spelling_of_a_member_is_that_member_when_there_is_no_doubt(string written, string label) =>
        Assert.Equal($"{label}=5",
            (Demand with { Known = ["2.0", "2026-01-02", "2026-01-31", "2026-02-01"] }).Read($"market,demand\n{written},5\n"));

    [Theory]
    [InlineData("31/01/2026", "2026-02-01=1 2026-01-31=2")]
    [InlineData("01/31/2026", "2026-01-02=1 2026-01-31=2")]
    public void One_date_settles_the_order_of_day_and_month(string other, string expected) =>
        Assert.Equal(expected,
            (Demand with { Known = ["2026-01-02", "2026-01-31", "2026-02-01"] }).Read($"day,demand\n01/02/2026,1\n{other},2\n"));

    [Fact]
    public void A_delimiter_can_be_named()
    {
        Assert.Equal("a=1", (Demand with { From = List with { Delimiter = " " } }).Read("market demand\na 1\n"));
        Assert.Equal("a;b=1", (Demand with { From = List with { Delimiter = "tab" } }).Read("market;x\tdemand\na;b\t1\n"));
    }

    [Fact]
    public void A_file_larger_than_the_parsers_buffer_keeps_its_rows_and_their_numbers()
    {
        string rows = string.Concat(Enumerable.Range(0, 20_000).Select(n => n % 7 == 0 ? $"\"m{n}\",1\n\n" : $"m{n},1\n"));
        string text = $"market,demand\n{rows}{new string('x', 200_000)},1\nlast,oops\n";
        Assert.StartsWith($"Row {text.Count(letter => letter == '\n')}, column 2: 'oops'", Demand.Read(text));
    }

    [Fact]
    public void Reading_makes_no_string_for_each_cell()
    {
        // Long cells would show: the bytes and the text cost 3 for each character, and a string for each cell 2 more.
        string rows = string.Concat(
            Enumerable.Range(0, 20_000).Select(n => $"{new string('p', 100)}{n % 100},{new string('m', 100)}{n / 100},{n}.25\n"));
        byte[] bytes = Encoding.UTF8.GetBytes("plant,market,cost\n" + rows);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(20_000, Cost.Entries(bytes, new(), new()).Keys.Count);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4L * bytes.Length);
    }
}
