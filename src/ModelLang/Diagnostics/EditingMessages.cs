using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages of the formatter.</summary>
static class EditingMessages
{
    public static Diagnostic NotMdl(string path) =>
        Error(199, default, $"'{path}' is not a .mdl file, and only those are formatted.", "'modellang port' turns a listing into one.");
}
