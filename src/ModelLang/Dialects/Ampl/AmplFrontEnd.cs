using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>Reads AMPL and GNU MathProg: first every statement of every file, and then their meaning in <c>.mdl</c>.</summary>
static class AmplFrontEnd
{
    public static ProgramSyntax Parse(IReadOnlyList<SourceText> sources, Dialect dialect, ParseContext context)
    {
        int errors = context.Diagnostics.ErrorCount;
        var reader = new ScriptReader(context, dialect == Dialect.MathProg);
        var script = reader.Read(sources);
        return context.Diagnostics.ErrorCount > errors ? new([]) : PortNames.Translate(context.Diagnostics, (names, diagnostics) =>
            new ScriptPort(new(names, diagnostics, context, reader.Flavour, reader.Main), script).Translate(context.Cancellation));
    }
}
