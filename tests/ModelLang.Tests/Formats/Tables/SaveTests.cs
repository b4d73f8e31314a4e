using ModelLang.Tests.Support;

namespace ModelLang.Tests.Formats.Tables;

public sealed class SaveTests : IDisposable
{
    const string Costs = """
        set i / Lyon, "Porto, PT" /; set j / Basel, 7 /;
        parameter cost(i, j); cost(i, j) = 10 * ord(i) + ord(j);

        """;

    const string Weighed = """printf "%g", sum((i, j), back(i, j) * ord(i) * ord(j));""";

    readonly Project project = new();

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("parameter back(i, j)", """ "out.csv" """)]
    [InlineData("parameter back(i, j)", """ "out.xlsx" sheet "cost" """)]
    [InlineData("table back(i, j)", """ "out.xlsx" range "Plan!C4" down 1 across 1""")]
    public void What_is_saved_reads_back(string declaration, string file)
    {
        project.Run(".mdl", $"{Costs}save cost to {file};");
        Assert.Equal("165", project.Output(".mdl", $"{Costs}{declaration} from {file}; {Weighed}"));
    }

    [Fact]
    public void Each_gives_a_row_for_every_tuple()
    {
        project.Run(".mdl", Costs + """each(i) save i as "plant", sum(j, cost(i, j)) as "total" to "out.csv";""");
        Assert.Equal("plant,total\nLyon,23\n\"Porto, PT\",43\n", project.Read("out.csv").ReplaceLineEndings("\n").TrimStart('\uFEFF'));
    }

    [Fact]
    public void The_rest_of_a_workbook_is_kept()
    {
        project.WithWorkbook("book.xlsx", ["plant", "supply"], ["Lyon", 3], ["Porto, PT", 4]);
        project.Run(".mdl", Costs + """save cost to "book.xlsx" range "Sheet1!E1"; save cost to "book.xlsx" sheet "More";""");
        Assert.Equal("7 165", project.Output(".mdl", Costs + """
            parameter supply(i) from "book.xlsx" range "Sheet1!A1:B3";
            parameter back(i, j) from "book.xlsx" sheet "More";
            printf "%g ", sum(i, supply(i));
            """ + Weighed));
    }

    [Fact]
    public void A_formula_is_never_overwritten()
    {
        project.WithWorkbook("book.xlsx", [1, new Workbook.Raw("", "<f>A1</f><v>1</v>")]);
        byte[] before = File.ReadAllBytes(project.PathOf("book.xlsx"));
        var run = project.Run(".mdl", Costs + """save cost to "book.xlsx" range "Sheet1!A1";""");
        Assert.Contains(run.Diagnostics, found => found.FullMessage.Contains("book.results.xlsx", StringComparison.Ordinal));
        Assert.Equal(before, File.ReadAllBytes(project.PathOf("book.xlsx")));
        Assert.True(File.Exists(project.PathOf("book.results.xlsx")));
    }
}
