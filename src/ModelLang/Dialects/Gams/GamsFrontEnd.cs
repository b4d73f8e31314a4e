using ModelLang.Dialects.Gams.DollarControl;
using ModelLang.Dialects.Gams.Exchange;
using ModelLang.Dialects.Gams.Lowering;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams;

/// <summary>
/// Reads a GAMS listing: dollar control, then the grammar that it shares with <c>.mdl</c>, then all that only GAMS has is lowered.
/// </summary>
static class GamsFrontEnd
{
    public static ProgramSyntax Parse(IReadOnlyList<SourceText> sources, ParseContext context)
    {
        if (sources.Count == 0)
            return new([]);
        var (expanded, gdx) = Preprocessor.Expand(sources, context);
        var written = gdx.Parse(gdx.LexerOf(expanded, context));
        written = new LocalSets(new(written, context)).Apply();
        written = new ModelAttributes(new(written, context)).Apply();
        var listing = new Listing(written, context);
        var lowered = Lower(listing, gdx.Sources);

        // Only now is it known which functions the port calls, and so which symbols would hide one.
        if (listing.Renames() is { Count: > 0 } renames)
        {
            var renamer = new TreeRewriter
            {
                OnName = name => renames.TryGetValue(name.Text, out string? text) ? name with { Text = text } : name,
            };
            lowered = Lower(new(written.ConvertAll(renamer.Rewrite), context), gdx.Sources);
        }
        return new([.. lowered]);
    }

    static List<Statement> Lower(Listing listing, GdxSources sources)
    {
        var statements = new Redeclarations(listing).Merge();
        statements = new SetOrder(listing).Apply(statements);
        statements = new EquationMerge(listing).Apply(statements);
        statements = PutLowering.Apply(listing, statements);
        statements = new GdxLowering(listing, sources.Copy()).Apply(statements);
        return new StatementLowering(listing).Apply(statements);
    }
}
