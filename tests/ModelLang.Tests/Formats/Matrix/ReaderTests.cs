using ModelLang.Analysis;
using ModelLang.Diagnostics;
using ModelLang.Formats.Matrix;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Formats.Matrix;

public class ReaderTests
{
    const string PlainLp = """
        Maximize
         obj: 3 x + 2 y - z + 5
        Subject To
         first: x + y <= 4
         band.lo: x - z >= -1
         band.up: x - z <= 2.5
         c3: 2 y + z = 3
        Bounds
         -inf <= z <= -1
         x <= 10
        Binaries
         y
        Generals
         x
        End
        """;

    const string OddLp = """
        \* Comments, *\
        MAX 3x+2 y + 2 \ odd spacing
         - z + 3
        s.t.
         first : 4 >= y + .5x
           + 5e-1 x
         band: -2 <= x - z - 1 <= 1.5
         y + z + 1 + y == 4
         empty: >= -1
         free: x <= 1e30
        bound
         z free -1 >= z
         0 <= x <= 1E+1
        general x
        bin y
        semi-continuous
        sos
        end
        """;

    const string FreeMps = """
        * A comment
        NAME
        OBJSENSE
            MAX
        ROWS
         N obj
         L first
         E band
         E c3
         N spare
        COLUMNS
         M1 'MARKER' 'INTORG'
         x obj 3 first 1
         x band 1 spare 9
         y obj 2 first 1 $ a remark
         y c3 2
         M2 'MARKER' 'INTEND'
        z obj -1 band -1
         z c3 1
        RHS
         first 4 obj -5
         band 2.5 c3 3
        RANGES
         R band -3.5
        BOUNDS
         UP x 10
         UP z -1
        ENDATA
        """;

    const string FixedMps = """
        NAME          WITH BLANKS
        ROWS
         N  the cost
         G  my row
        COLUMNS
            my col    the cost  1.5            my row    2
        RHS
                      my row    4
        BOUNDS
         UI a set     my col    7
        ENDATA
        """;

    [Fact]
    public void The_common_spellings_of_one_problem_read_the_same()
    {
        var plain = Lp(PlainLp);
        Assert.Equal((true, 5), (plain.Maximize, plain.Constant));
        Assert.Equal([Interval.AtMost(4), new(-1, 2.5), Interval.Exactly(3)], plain.Rows.Select(row => row.Sides));
        Assert.Equal([(0, 1), (2, -1)], plain.Rows[1].Terms);
        Assert.Equal([new(0, 10), new(0, 1), Interval.AtMost(-1)], plain.Columns.Select(column => column.Bounds));
        Assert.Empty(ProblemDiff.Between(plain, Lp(OddLp.ReplaceLineEndings("\r\n"))));
        Assert.Empty(ProblemDiff.Between(plain, Mps(FreeMps)));
    }

    [Fact]
    public void Fixed_columns_allow_blanks_in_names() => Assert.Empty(ProblemDiff.Between(
        Mps(FixedMps), Lp("min 1.5 my%20col\nst\n my%20row: 2 my%20col >= 4\nbounds my%20col <= 7\ngenerals my%20col\nend")));

    [Theory, InlineData("lp"), InlineData("mps"), InlineData("lp.gz"), InlineData("mps.gz")]
    public void A_problem_does_not_differ_from_its_own_export(string extension)
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf($"problem.{extension}");
        var logical = Seeds.UpTo(20)
            .Select(seed => new RandomLogic(seed, seed % 4 == 0 ? Construct.Circuit : Construct.Everything).Sketch.Problem);
        foreach (var problem in Seeds.UpTo(40).Select(AwkwardProblems.Make).Concat(logical).Append(new Sketch().Problem))
        {
            MatrixExport.WriteFile(problem, path, default);
            Assert.Empty(ProblemDiff.Between(MatrixFile.Of(problem, default), MatrixReader.ReadFile(path)));
            Assert.True(MatrixExport.IsCurrent(problem, path, default));
        }
        Assert.False(MatrixExport.IsCurrent(Samples.Transport().Problem, path, default));
    }

    [SkippableTheory, InlineData("--wlp", "lp"), InlineData("--wfreemps", "mps")]
    public void What_glpsol_rewrites_reads_the_same(string flag, string extension)
    {
        OtherSolvers.Require("glpsol", "glpk-utils");
        using var folder = new ScratchFolder();
        foreach (var problem in new[] { 2, 4, 6, 8, 10 }.Select(AwkwardProblems.Make))
        {
            MatrixExport.WriteFile(problem, folder.PathOf("ours.mps"), default);
            OtherSolvers.Run("glpsol", "--freemps", folder.PathOf("ours.mps"), "--check", flag, folder.PathOf($"theirs.{extension}"));
            Assert.Empty(ProblemDiff.Between(MatrixFile.Of(problem, default), MatrixReader.ReadFile(folder.PathOf($"theirs.{extension}"))));
        }
    }

    [Theory]
    [InlineData("", "(1,1) Expected 'Minimize' or 'Maximize' here.")]
    [InlineData("min x\nst\n a: x + y 4\nend", "(3,11) Expected '+', '-', '<=', '>=' or '=', not '4'.")]
    [InlineData("min x\nst\n a: x <= y\nend", "(3,10) Expected a number, not 'y'.")]
    [InlineData("min x\nst\n a: x <= 1\n a: x <= 2\nend", "(4,2) There is already a row named 'a'.")]
    [InlineData("min x + [ x^3 ] / 2\nend", "(1,13) Expected 2, not '3'.")]
    [InlineData("min x\nst\n a: y = 2 -> x <= 1\nend", "(3,2) The condition of this row must say that one binary column is 0 or 1.")]
    [InlineData("min x\nst\nsos\n s1: S1 x:1\nend", "(4,6) Expected 'S1::' or 'S2::', not 'S1'.")]
    [InlineData("min 1e999 x\nend", "(1,5) Expected a finite number, not '1e999'.")]
    [InlineData("min x\nst\n a: x +", "(3,8) The file ends without 'End'.")]
    public void A_fault_in_an_LP_file_has_its_place(string text, string expected) => Assert.Equal(expected, Fault(() => Lp(text)));

    [Theory]
    [InlineData("ROWS\n X a\nENDATA", "(2,2) Expected N, L, G or E, not 'X'.")]
    [InlineData("ROWS\n L a\nCOLUMNS\n x b 1\nENDATA", "(4,4) The row 'b' is not in the ROWS section.")]
    [InlineData("ROWS\n L a\nCOLUMNS\n x a\nENDATA", "(4,5) Expected a number here.")]
    [InlineData("ROWS\n L a\nCOLUMNS\n x a 1\nBOUNDS\n UP B y 1\nENDATA", "(6,7) The column 'y' is not in the COLUMNS section.")]
    [InlineData("ROWS\n L a\nCSECTION\nENDATA", "(3,1) This file has a section CSECTION, which cannot be read.")]
    [InlineData("ROWS\n L a", "(2,5) The file ends without 'ENDATA'.")]
    public void A_fault_in_an_MPS_file_has_its_place(string text, string expected) => Assert.Equal(expected, Fault(() => Mps(text)));

    [Fact]
    public void A_missing_or_broken_file_is_an_error()
    {
        using var folder = new ScratchFolder();
        Assert.Contains("There is no file", Fault(() => MatrixReader.ReadFile(folder.PathOf("none.lp"))), StringComparison.Ordinal);
        Assert.Contains("Cannot read", Fault(
            () => MatrixReader.ReadFile(folder.Write("bad.lp.gz", [0x1F, 0x8B, 9, 9, 9, 9, 9, 9, 9, 9, 9]))), StringComparison.Ordinal);
    }

    [Theory, InlineData("lp"), InlineData("mps")]
    public void Damaged_text_gives_a_problem_or_a_diagnostic(string extension)
    {
        var format = MatrixExport.FormatOf($"file.{extension}").Value;
        string[] samples =
            [.. format == MatrixFormat.Lp ? new[] { PlainLp, OddLp } : [FreeMps, FixedMps], Exported.Text(AwkwardProblems.Make(1), format)];
        Mutations.Check(samples, 1500, text =>
        {
            try
            {
                var file = MatrixReader.Parse(new("damaged", text), format);
                Assert.Empty(ProblemDiff.Between(file, file));
            }
            catch (DiagnosticException fault)
            {
                Assert.True(fault.Diagnostic.Line > 0);
            }
        });
    }

    static MatrixFile Lp(string text) => MatrixReader.Parse(new("file.lp", text), MatrixFormat.Lp);

    static MatrixFile Mps(string text) => MatrixReader.Parse(new("file.mps", text), MatrixFormat.Mps);

    static string Fault(Func<MatrixFile> read) =>
        Assert.Throws<DiagnosticException>(read).Diagnostic is var fault ? $"({fault.Line},{fault.Column}) {fault.Message}" : "";
}
