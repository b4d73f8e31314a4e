using ModelLang.Analysis;
using ModelLang.Problems;
using ModelLang.Tests.Problems;

namespace ModelLang.Tests.Analysis;

public class NumericWarningTests
{
    readonly Sketch sketch = new();

    [Fact]
    public void Ordinary_numbers_draw_no_warning()
    {
        sketch.AtMost("link", 0.001 * sketch.Real("flow") - 1e6 * sketch.Binary("open"), 0);
        sketch.AtMost("budget", 5e8 * sketch.Binary("plant") + 2e7 * sketch.Binary("depot"), 9e8);
        Assert.Empty(new[] { sketch, Samples.Transport(), Samples.Tour(9) }.SelectMany(each => NumericWarnings.Of(each.Problem)));
    }

    [Fact]
    public void A_written_big_M_is_reported_once_for_its_equation()
    {
        for (int site = 1; site <= 3; site++)
            sketch.AtMost($"link({site})", sketch.Real($"flow({site})") - 1e9 * sketch.Binary($"open({site})"), 0);
        AssertWarning(3, "link(1) multiplies the binary open(1) by 1000000000,");
    }

    [Fact]
    public void A_big_M_from_a_loose_bound_names_the_variable()
    {
        sketch.AtMost("idle", sketch.Real("load", 0, 1e8), 0);
        sketch.OnlyIf(sketch.Binary("used"));
        Assert.Equal("Tighten the bounds of load.", AssertWarning(2, "The condition in idle needs a big M of 100000000,").Hint);
    }

    [Fact]
    public void A_wide_row_is_reported()
    {
        sketch.AtMost("mix", 1e-6 * sketch.Real("a") + 1e5 * sketch.Real("b"), 1);
        AssertWarning(3, "The coefficients of mix range from 1e-06 to 100000,");
    }

    [Fact]
    public void A_tiny_objective_needs_no_warning_because_it_is_scaled() =>
        Assert.Empty(NumericWarnings.Of(sketch.Minimize(1e-9 * sketch.Real("a") + LinearForm.Number(1)).Problem));

    Diagnostic AssertWarning(int line, string beginning)
    {
        var warning = Assert.Single(NumericWarnings.Of(sketch.Problem));
        Assert.Equal((Severity.Warning, line), (warning.Severity, warning.Line));
        Assert.StartsWith(beginning, warning.Message, StringComparison.Ordinal);
        return warning;
    }
}
