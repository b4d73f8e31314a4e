using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>Reads LINGO, and the older format of LINDO, whichever a listing's first statement is in.</summary>
static class LingoFrontEnd
{
    public static ProgramSyntax Parse(IReadOnlyList<SourceText> sources, ParseContext context)
    {
        // Data files are read through @FILE, so naming one beside the model changes nothing.
        List<SourceText> listings = [.. sources.Where((source, place) => place == 0 || !IsDataFile(source, sources[0]))];
        int errors = context.Diagnostics.ErrorCount;
        bool isLindo = listings.Count > 0 && LindoGrammar.Recognises(listings[0]);
        List<Line> lines =
            [.. listings.SelectMany(source => isLindo ? LindoGrammar.Read(source, context) : ListingReader.Read(source, context))];
        lines = lines.ConvertAll(new MatrixFunctions(lines).Expand);
        return context.Diagnostics.ErrorCount > errors || lines.Count == 0
            ? new([])
            : PortNames.Translate(context.Diagnostics, (names, diagnostics) =>
            new ListingPort(new(names, diagnostics, context), lines, keepsRows: isLindo).Translate(context.Cancellation));
    }

    static bool IsDataFile(SourceText source, SourceText model) =>
        Path.GetExtension(source.Path).ToUpperInvariant() is not (".LNG" or ".LG4" or ".LTX" or "")
        && model.Content.Contains(Path.GetFileName(source.Path), StringComparison.OrdinalIgnoreCase);
}
