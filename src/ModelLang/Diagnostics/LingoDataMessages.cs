using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>What is said about the workbooks, matrices and worked-out values of a LINGO listing.</summary>
static class LingoDataMessages
{
    public static Diagnostic RangeCount(Span at, int names, int ranges) =>
        Error(821, at, $"@OLE gives {Count(ranges, "range")} for {Count(names, "name")}.", "Give one for each, one for all, or none.");

    public static Diagnostic RangeWidth(Span at, int wanted, int found) =>
        Error(822, at, $"These names need a range of {Count(wanted, "column")}, but this one has {found}.");

    public static Diagnostic WhichWorkbook(Span at) =>
        Error(823, at, "This @OLE names no workbook, and there is not just one beside the listing.", "Write its name: @OLE('data.xlsx').");

    public static Diagnostic OnlyWorkbook(Span at, string path) =>
        Warning(824, at, $"This @OLE names no workbook, so it uses '{path}', the only one beside the listing.");

    public static Diagnostic MatrixArgument(Span at, string function) =>
        Error(825, at, $"{function} needs attributes of sets with two parents, and a result that is none of its arguments.");

    public static Diagnostic Circular(Span at, string name, string function) =>
        Warning(826, at, $"{name} may rest on itself through {function}, so it is worked out as the length of the best path.",
            "That is the one solution of these rows, unless some cycle, such as a step from a node to itself, adds up to zero.");
}
