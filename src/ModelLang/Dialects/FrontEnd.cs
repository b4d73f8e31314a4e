using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams;
using ModelLang.Files;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects;

/// <summary>The way from files in any dialect to the one syntax tree.</summary>
static class FrontEnd
{
    /// <summary>Reads a file that the host named. Throws <see cref="DiagnosticException"/> if it cannot.</summary>
    public static SourceText Read(string path) =>
        path.EndsWith(".lg4", StringComparison.OrdinalIgnoreCase) ? Lingo.LingoFile.Read(path) : SourceReader.Read(path, default);

    /// <summary>The dialect that the extension names, or else the one that the content looks like.</summary>
    public static Dialect Detect(SourceText first) => Path.GetExtension(first.Path).ToLowerInvariant() switch
    {
        ".mdl" => Dialect.Mdl,
        ".gms" => Dialect.Gams,
        ".mod" or ".dat" or ".run" or ".ampl" => Dialect.Ampl,
        ".mathprog" or ".gmpl" => Dialect.MathProg,
        ".lng" or ".lg4" or ".ltx" or ".lingo" => Dialect.Lingo,
        _ => DialectClues.Guess(first.Content),
    };

    /// <summary>Reads several sources as one program. Mistakes go to the context's diagnostics, and only cancellation is thrown.</summary>
    public static ProgramSyntax Parse(IReadOnlyList<SourceText> sources, Dialect dialect, ParseContext context)
    {
        List<SourceText> texts = [];
        foreach (var source in sources)
            texts.Add(source.Content.Contains('\r') ? new(source.Path, source.Content.Replace("\r\n", "\n").Replace('\r', '\n')) : source);
        try
        {
            return dialect switch
            {
                Dialect.Ampl or Dialect.MathProg => Ampl.AmplFrontEnd.Parse(texts, dialect, context),
                Dialect.Lingo => Lingo.LingoFrontEnd.Parse(texts, context),
                Dialect.Gams => GamsFrontEnd.Parse(texts, context),
                _ => Mdl.MdlFrontEnd.Parse(texts, context),
            };
        }
        catch (DiagnosticException mistake)
        {
            context.Diagnostics.Add(mistake.Diagnostic);
            return new([]);
        }
    }
}
