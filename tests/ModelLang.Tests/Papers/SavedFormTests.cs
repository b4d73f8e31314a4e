using System.Globalization;
using System.Text;
using ModelLang.Tests.Formats.Tables;
using ModelLang.Tests.Support;

namespace ModelLang.Tests.Papers;

/// <summary>The papers' CSV files, saved again in each way that people save them, give the same plans.</summary>
public class SavedFormTests
{
    const string OtherOrder = "other column order";

    static readonly Dictionary<string, Func<string[][], byte[]>> Forms = new()
    {
        ["UTF-8 with a mark"] = rows => Utf8("\uFEFF" + Join(rows, ",", "\r\n")),
        ["UTF-16 with tabs"] = rows => Encoding.Unicode.GetBytes("\uFEFF" + Join(rows, "\t", "\r\n")),
        ["UTF-16 with no mark"] = rows => Encoding.BigEndianUnicode.GetBytes(Join(rows)),
        ["Windows-1252"] = rows => Encoding.Latin1.GetBytes(Join(rows)),
        ["carriage returns"] = rows => Utf8(Join(rows, ",", "\r")),
        ["decimal commas"] = rows =>
            Utf8(Join(Numbers(rows, "#,0.00", new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }), ";")),
        ["quoted thousands"] = rows => Utf8(Join(Cells(Numbers(rows, "#,0.00", new()), cell => $"\"{cell}\""))),
        ["a sep line"] = rows => Utf8("sep=;\n" + Join(rows, ";")),
        ["empty rows and columns"] = rows => Utf8(Join(rows, ",", ",,\n\n")),
        ["a title"] = rows => Utf8("Case study\n\n" + Join(rows)),
        [OtherOrder] = rows => Utf8(Join([.. rows.Select(row => row[1..].Reverse().Prepend(row[0]).ToArray())])),
        ["spaces and split accents"] = rows => Utf8(Join(Cells(rows, cell => $" {cell.Normalize(NormalizationForm.FormD)}\u00A0"))),
        ["capitals"] = rows => Utf8(Join(Cells(rows, cell => cell.ToUpperInvariant()))),
        ["a workbook"] = rows =>
            Workbook.Of([["Case study"], .. rows.Select(row => row.Select(cell => Number(cell) ?? (object)cell).ToArray())]),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Each_form_gives_the_same_problem_and_optimum(string form)
    {
        Check("star-network", "exact", "", 45181.1);
        Check("fuel-delivery", "exact", "stations=5", 973.0);
        Check("inter-depots", "cvrp", "nodeCount=5", 649.3);

        void Check(string paper, string model, string settings, double optimum)
        {
            using var copy = new ScratchFolder();
            foreach (var file in new DirectoryInfo(Repository.PathOf("models/" + paper)).GetFiles())
            {
                string[][] rows = [.. File.ReadLines(file.FullName).Select(line => line.Split(','))];
                copy.Write(file.Name, file.Extension == ".csv" ? Forms[form](rows) : File.ReadAllBytes(file.FullName));
            }
            Assert.Equal(optimum, Paper.Run(copy.PathOf(model), settings).Objective.Value, Paper.Tolerance);

            // The compartments of a tank truck take the order of their columns.
            if (paper == "fuel-delivery" && form == OtherOrder)
                Assert.Empty(MatrixDiff.Between(Paper.Load($"{paper}/{model}").Generate(), Paper.Load(copy.PathOf(model)).Generate()).Names);
            else
                Assert.Equal(Lp($"{paper}/{model}"), Lp(copy.PathOf(model)), ignoreCase: true);
        }
    }

    static string Lp(string model) => Uri.UnescapeDataString(Paper.Load(model).ToLp());

    static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    static string Join(string[][] rows, string between = ",", string after = "\n") =>
        string.Concat(rows.Select(row => string.Join(between, row) + after));

    static string[][] Cells(string[][] rows, Func<string, string> change) => [.. rows.Select(row => row.Select(change).ToArray())];

    static double? Number(string cell) => double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : null;

    /// <summary>Formats the values, and leaves the labels in the first row and column.</summary>
    static string[][] Numbers(string[][] rows, string format, NumberFormatInfo marks) =>
        [rows[0], .. rows[1..].Select(row =>
            row[1..].Select(cell => Number(cell).Value.ToString(format, marks)).Prepend(row[0]).ToArray())];
}
