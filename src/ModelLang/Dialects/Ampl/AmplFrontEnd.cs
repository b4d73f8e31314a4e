using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>Reads AMPL and GNU MathProg: first every statement of every file, and then their meaning in <c>.mdl</c>.</summary>
static class AmplFrontEnd
{
    public static ProgramSyntax Parse(IReadOnlyList<SourceText> sources, ParseContext context)
    {
        int errors = context.Diagnostics.ErrorCount;
        var reader = new ScriptReader(context);
        var script = reader.Read(sources);
        return context.Diagnostics.ErrorCount > errors ? new([]) : PortNames.Translate(context.Diagnostics, (names, diagnostics) =>
            new ScriptPort(new(names, diagnostics, context, reader.IsMathProg), script).Translate(context.Cancellation));
    }
}
