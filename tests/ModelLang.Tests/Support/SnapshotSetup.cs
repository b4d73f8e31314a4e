using System.Runtime.CompilerServices;

namespace ModelLang.Tests.Support;

static class SnapshotSetup
{
    [ModuleInitializer]
    internal static void RegisterTextFormats()
    {
        foreach (string extension in new[] { "lp", "mps", "mdl" })
            EmptyFiles.FileExtensions.AddTextExtension(extension);
        DiffEngine.DiffRunner.Disabled = true;
    }
}
