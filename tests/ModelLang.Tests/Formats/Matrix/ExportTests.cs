using System.Globalization;
using System.IO.Compression;
using ModelLang.Diagnostics;
using ModelLang.Formats.Matrix;
using ModelLang.Problems;
using ModelLang.Tests.Problems;
using ModelLang.Tests.Support;
using static ModelLang.Tests.Problems.Sketch;

namespace ModelLang.Tests.Formats.Matrix;

public class ExportTests
{
    [Theory, InlineData("lp"), InlineData("mps")]
    public Task The_format_is_fixed(string extension)
    {
        var sketch = new Sketch();
        LinearForm[] ship =
            [sketch.Real("ship(New York,10)"), sketch.Real("ship(Aix-en-Provence,9)", -Inf, 4), sketch.Real("ship(Zürich,2)", 1.5, 1.5)];
        LinearForm inflow = sketch.Real("inflow", -Inf), open = sketch.Binary("open(b)") + sketch.Binary("open(a)"),
            trips = sketch.Whole("trips", 0.5);
        sketch.Row("band", ship[0] - 0.1 * ship[1], -2, 9);
        sketch.Row("thin", ship[0] + 1e-7 * ship[2], -0.1, 0.2);
        sketch.Equal("long(1)", LinearForm.Sum(ship) + inflow - 12345678901 * trips, 1e22);
        sketch.AtLeast("never", LinearForm.Number(0), 1);
        sketch.AtMost("idle(van)", ship[1], 0);
        sketch.OnlyIf(open);
        sketch.Maximize(1 / 3.0 * ship[0] - trips + 100);
        return VerifyXunit.Verifier.Verify(Exported.Text(sketch.Problem, MatrixExport.FormatOf("file." + extension).Value), extension)
            .UseParameters(extension);
    }

    [Theory]
    [InlineData("DEPOT2", "DEPOT2"), InlineData("new-york", "new~york"), InlineData("new york", "new%20york"),
        InlineData("~%,", "%7E%25%2C")]
    [InlineData("Zürich", "Z%C3%BCrich"), InlineData("1.5", "1.5")]
    public void A_label_is_escaped_on_its_own_and_reads_back(string label, string escaped) =>
        Assert.Equal((escaped, label), (NameEscape.Label(label), NameEscape.Readable(escaped)));

    [Theory]
    [InlineData("inflow", false, "_inflow"), InlineData("_inflow", false, "__inflow"), InlineData("End", true, "_End"),
        InlineData("end", false, "end")]
    [InlineData("_x", true, "_x")]
    public void A_symbol_that_a_reader_would_mistake_gets_an_underscore(string symbol, bool isScalar, string escaped) =>
        Assert.Equal((escaped, symbol), (NameEscape.Symbol(symbol, isScalar), NameEscape.Readable(escaped)));

    [Fact]
    public void A_name_past_a_hundred_characters_ends_in_a_hash()
    {
        var sketch = new Sketch();
        sketch.Minimize(LinearForm.Sum(new[] { 97, 98, 99, 300 }.Select(length => sketch.Real($"x({new string('a', length)})"))));
        string[] names =
            [.. Exported.Lp(sketch.Problem).Split(' ', '\n').Where(word => word.StartsWith("x(", StringComparison.Ordinal)).Distinct()];
        Assert.Equal([100, 100, 100, 100], names.Select(name => name.Length));
        Assert.Equal($"x({new string('a', 97)})", names[0]);
        Assert.All(names[1..], name => Assert.Matches("^x\\(a+#[0-9a-f]{16}$", name));
    }

    [Fact]
    public void Adding_a_label_changes_only_lines_of_rows_that_mention_it()
    {
        string[] before = Lines("Basel", "Ghent", "Turin"), after = Lines("Basel", "Ghent", "Turin", "Aachen");
        Assert.Equal(before, after.Where(line => !line.Contains("Aachen", StringComparison.Ordinal)));

        static string[] Lines(params string[] markets)
        {
            var problem = Samples.Transport(markets: markets).Problem;
            problem.ColumnUpper.Span.Fill(500);
            problem.Kinds.Span.Fill(ColumnKind.Integer);
            return [.. Exported.Lp(problem).Split('\n').Where(line => !line.StartsWith(" capacity", StringComparison.Ordinal))];
        }
    }

    [Fact]
    public void A_large_problem_comes_out_in_order_with_every_number_exact_in_any_culture()
    {
        var (sketch, random) = (new Sketch(), new Random(1));
        int[] labels = [.. Enumerable.Range(0, 150_000).Select(number => number < 12_000 ? number : number * 7001)];
        double[] values =
            [.. labels.Select(label => label % 2 == 0 ? label + 2.0 : Math.ScaleB(random.NextDouble() + 2, random.Next(-60, 60)))];
        for (int item = 0; item < labels.Length; item++)
            sketch.AtMost($"r({labels[item]})", values[item] * sketch.Real($"x({labels[item]})"), -values[item]);
        sketch.Row("all", new([.. Enumerable.Range(0, labels.Length)], values, 0), 1, 2);
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        string[] lines = Exported.Lp(sketch.Problem).Split('\n');
        CultureInfo.CurrentCulture = usual;

        string[] numbers = Array.ConvertAll(values, ModelLang.Text.Numbers.Exact),
            terms = [.. numbers.Zip(labels, (number, label) => $" + {number} x({label})")];
        string[] expected = [.. labels.Select((label, item) => $" r({label}):{terms[item]} <= -{numbers[item]}"), " all.lo:", .. terms,
            " >= 1", " all.up:", .. terms, " <= 2"];
        Assert.True(expected.AsSpan().SequenceEqual(lines.AsSpan(4, expected.Length)));
    }

    [Fact]
    public void A_name_that_ends_in_gz_is_compressed()
    {
        using var folder = new ScratchFolder();
        var problem = Samples.Transport().Problem;
        MatrixExport.WriteFile(problem, folder.PathOf("plan.MPS.gz"), default);
        using var text = new StreamReader(new GZipStream(File.OpenRead(folder.PathOf("plan.MPS.gz")), CompressionMode.Decompress));
        Assert.Equal(Exported.Text(problem, MatrixFormat.Mps), text.ReadToEnd());
    }

    [Fact]
    public void A_failed_export_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("plan.lp", "old");
        var unbounded = new Sketch();
        unbounded.Maximize(unbounded.Define(DefinitionKind.Abs, unbounded.Real("x", -Inf)));
        Assert.Throws<DiagnosticException>(() => MatrixExport.WriteFile(unbounded.Problem, path, default));
        Assert.Throws<OperationCanceledException>(() => MatrixExport.WriteFile(Samples.Transport().Problem, path, new(canceled: true)));
        Assert.Throws<DiagnosticException>(() => MatrixExport.WriteFile(Samples.Transport().Problem, folder.PathOf("plan.txt"), default));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }
}
