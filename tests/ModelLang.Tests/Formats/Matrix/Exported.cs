using ModelLang.Formats.Matrix;
using ModelLang.Problems;

namespace ModelLang.Tests.Formats.Matrix;

/// <summary>A problem's export as text.</summary>
static class Exported
{
    public static string Lp(Problem problem) => Text(problem, MatrixFormat.Lp);

    public static string Text(Problem problem, MatrixFormat format) => MatrixExport.ToText(problem, format, default);
}
