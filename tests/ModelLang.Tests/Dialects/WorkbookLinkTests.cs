using ModelLang.Tests.Support;

namespace ModelLang.Tests.Dialects;

/// <summary>The ways in which GAMS, AMPL and LINGO listings read and write spreadsheets.</summary>
public sealed class WorkbookLinkTests : IDisposable
{
    const string Weighed = "Scalar n; n = sum((i, j), d(i, j) * ord(i) * ord(j)); display n;";

    readonly Project project = new Project()
        .WithWorkbook("grid.xlsx", [null, "Basel", "Bern"], ["Lyon", 1, 2], ["Porto", 3, 4])
        .WithWorkbook("headed.xlsx", ["ORIG", "Basel", "Bern"], ["Lyon", 1, 2], ["Porto", 3, 4])
        .WithWorkbook("list.xlsx", ["FOOD", "cost", "most"], ["rice", 2, 5], ["beans", 3, 1])
        .With("grid.csv", ",Basel,Bern\nLyon,1,2\nPorto,3,4")
        .With("list.csv", "FOOD,cost,most\nrice,2,5\nbeans,3,1");

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("$call gdxxrw grid.xlsx set=i rng=Sheet1!A2 rdim=1 set=j rng=B1 cdim=1 par=d rng=Sheet1!A1\n$gdxIn grid\n$load i j d")]
    [InlineData("$onEcho > list.txt\ndset=i rng=A2:A3 rdim=1\ndset=j rng=B1:C1 cdim=1\npar=d rng=A1:C3 rdim=1 cdim=1\n$offEcho\n"
        + "$call gdxxrw.exe i=grid.xlsx o=in.gdx @list.txt\n$gdxIn in.gdx\n$loadDC i j d")]
    [InlineData("$call csv2gdx grid.csv id=d index=1 values=2..lastCol useHeader=y\n$gdxIn grid\n$load i=dim1 j=dim2 d")]
    public void GAMS_reads_through_its_tools(string loading) =>
        Assert.Equal("n = 27", project.Output(".gms", $"Set i, j; Parameter d(i, j);\n{loading}\n{Weighed}"));

    [Fact]
    public void GAMS_writes_through_gdxxrw()
    {
        const string Sets = "Set i /Lyon, Porto/, j /Basel, Bern/; Parameter d(i, j);\n";
        project.Run(".gms", Sets + "d(i, j) = 2 * ord(i) + ord(j) - 2;\n"
            + "execute_unload 'out.gdx', d; execute 'gdxxrw out.gdx o=out.xlsx par=d rng=Plan!B2';");
        Assert.Equal("n = 27", project.Output(".gms",
            $"{Sets}$call gdxxrw out.xlsx o=in.gdx par=d rng=Plan!B2\n$gdxIn in\n$load d\n{Weighed}"));
    }

    [Theory]
    [InlineData("""table foods IN "amplcsv" "list.csv": FOOD <- [FOOD], cost, most; read table foods;""")]
    [InlineData("""table foods IN "amplxl" "list.xlsx" "Sheet1": FOOD <- [FOOD], cost, most; read table foods;""")]
    [InlineData("""table foods IN "CSV" "list.csv": FOOD <- [FOOD], cost, most;""")]
    public void AMPL_reads_a_table(string table) => Assert.Equal("13", project.Output(".mod",
        $"set FOOD; param cost {{FOOD}}; param most {{FOOD}}; {table} printf '%g', sum {{f in FOOD}} cost[f] * most[f];"));

    [Fact]
    public void AMPL_reads_a_grid() => Assert.Equal("4 10", project.Output(".mod", """
        set LINKS dimen 2; param d {LINKS};
        table t IN "amplxl" "headed.xlsx" "Sheet1" "2D": LINKS <- [ORIG, DEST], d; read table t;
        print card(LINKS), sum {(i, j) in LINKS} d[i, j];
        """));

    [Theory]
    [InlineData("amplcsv", "out.csv")]
    [InlineData("amplxl", "out.xlsx")]
    public void AMPL_writes_a_table(string driver, string file)
    {
        project.Run(".mod", $$"""
            set F := {"rice", "beans"}; var Buy {f in F} <= length(f); maximize all: sum {f in F} Buy[f]; solve;
            table plan OUT "{{driver}}" "{{file}}": [F], Buy, Buy.rc ~ worth; write table plan;
            """);
        Assert.Equal("9 2", project.Output(".mod", $$"""
            set F; param Buy {F}; param worth {F}; table plan IN "{{driver}}" "{{file}}": F <- [F], Buy, worth; read table plan;
            print sum {f in F} Buy[f], sum {f in F} worth[f];
            """));
    }

    [Fact]
    public void LINGO_reads_and_writes_ranges()
    {
        var run = project.Run(".lng", """
            SETS: FOOD: cost, most, buy; ENDSETS
            DATA:
            FOOD = @OLE('list.xlsx', 'A2:A3');
            cost, most = @OLE('list.xlsx', 'B2:C3');
            @OLE('list.xlsx', 'E2:E3') = buy;
            ENDDATA
            MAX = @SUM(FOOD: cost * buy);
            @FOR(FOOD: buy <= most);
            """);
        Assert.Equal(13, run.Objective);
        Assert.Equal("5 1", project.Output(".mdl", """
            parameter buy(*) from "list.xlsx" range "E2:E3" no header keys "#";
            printf "%g %g", buy(1), buy(2);
            """));
    }
}
