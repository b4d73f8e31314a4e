using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about LP and MPS files.</summary>
static class MatrixMessages
{
    public static Diagnostic UnknownFormat(string path) =>
        Error(900, default, $"The name '{path}' does not say which format to use.", "End it in .lp or .mps, with .gz after that to compress it.");
}
