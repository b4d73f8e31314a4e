using System.Globalization;
using ModelLang.Formats.Tables;
using ModelLang.Text;
using static ModelLang.Tests.Formats.Tables.Reading;

namespace ModelLang.Tests.Formats.Tables;

public class NumberTests
{
    [Theory]
    [InlineData("-12.5", "-12.5")]
    [InlineData("\u221212,5", "-12.5")]
    [InlineData("+.5", "0.5")]
    [InlineData("1,5E+03", "1500")]
    [InlineData("0,123", "0.123")]
    [InlineData("1234.567", "1234.567")]
    [InlineData("1,234,567", "1234567")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("12,34,567.5", "1234567.5")]
    [InlineData("1 234", "1234")]
    [InlineData("(1,200.50)", "-1200.5")]
    [InlineData("12-", "-12")]
    [InlineData("-$3.50", "-3.5")]
    [InlineData("3,50 €", "3.5")]
    [InlineData("7%", "0.07")]
    [InlineData("１２", "12")]
    [InlineData("-INF", "-inf")]
    [InlineData("eps", "eps")]
    [InlineData("NA", "na")]
    [InlineData("TRUE", "1")]
    public void Numbers_are_read_as_spreadsheets_show_them(string cell, string value) =>
        Assert.Equal($"a={value}", Demand.Read($"market;demand\na;{cell}\n"));

    [Theory]
    [InlineData("ten")]
    [InlineData("12 kg")]
    [InlineData("1 2")]
    [InlineData("1,23,4")]
    [InlineData("1.2.2026")]
    [InlineData("1-2")]
    [InlineData("--1")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("%")]
    [InlineData("1e999")]
    [InlineData("NaN")]
    [InlineData("#DIV/0!")]
    public void Text_in_a_number_cell_is_an_error(string cell) =>
        Assert.StartsWith($"Row 2, column 2: '{cell}' is not a number", Demand.Read($"market;demand\na;{cell}\n"));

    [Theory]
    [InlineData(',', "\"1,234\"", "1234", "1.234")]
    [InlineData(';', "1,234", "1234", "1.234")]
    [InlineData(';', "1.234", "1.234", "1234")]
    public void A_number_that_reads_both_ways_needs_the_decimal_clause(char delimiter, string cell, string withPoint, string withComma)
    {
        string text = $"market{delimiter}demand\na{delimiter}{cell}\n";
        Assert.Matches("^Row 2, column 2: '1.234' could be a fraction or a number in the thousands. Add decimal \".\" if",
            Demand.Read(text));
        Assert.Equal($"a={withPoint}", (Demand with { From = List with { Decimal = "." } }).Read(text));
        Assert.Equal($"a={withComma}", (Demand with { From = List with { Decimal = "," } }).Read(text));
    }

    [Theory]
    [InlineData("market;demand\na;1.234\nb;2,5\n", "a=1234 b=2.5")]
    [InlineData("market;demand\na;1.234\nb;2.5\n", "a=1.234 b=2.5")]
    [InlineData("market,demand\na,1.234\nb,\"2,5\"\n", "a=1234 b=2.5")]
    [InlineData("market;demand;price\na;1.234;0,5\n", "a=1234")]
    [InlineData("market,demand\na,1.234\n", "a=1.234")]
    public void Other_numbers_in_the_file_settle_it(string text, string expected) => Assert.Equal(expected, Demand.Read(text));

    [Fact]
    public void A_label_settles_nothing() => Assert.Contains("could be a fraction", Demand.Read("market;demand\n1.5;1,234\n"));

    [Fact]
    public void Between_tabs_a_point_is_assumed_aloud() =>
        Assert.StartsWith("a=1.234\nRow 2, column 2: '1.234' was read as a fraction", Demand.Read("market\tdemand\na\t1.234\n"));

    [Fact]
    public void Two_decimal_marks_in_one_table_are_an_error() =>
        Assert.StartsWith(
            "Row 3, column 2: '2.5' does not fit the decimal mark ',' of '1,5'", Demand.Read("market;demand\na;1,5\nb;2.5\n"));

    [Fact]
    public void Every_double_is_read_to_the_last_bit()
    {
        var random = new Random(9);
        for (int round = 0; round < 20_000; round++)
        {
            double drawn = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20));
            string text = round % 2 == 0 ? Numbers.Exact(drawn) : drawn.ToString("F" + random.Next(9), CultureInfo.InvariantCulture);
            double expected = double.Parse(text, CultureInfo.InvariantCulture);
            Assert.Equal(expected, NumberText.Parse(text, '.'));
            Assert.Equal(expected, NumberText.Parse(text.Replace('.', ','), ','));
        }
    }
}
