using ModelLang.Dialects.Core;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Mdl;

/// <summary>Reads <c>.mdl</c>, whose tree needs no lowering.</summary>
static class MdlFrontEnd
{
    public static ProgramSyntax Parse(IReadOnlyList<SourceText> sources, ParseContext context)
    {
        var state = new ParseState(context);
        var includes = new IncludedFiles();
        List<Statement> statements = [];
        foreach (var source in sources)
            statements.AddRange(Block.File(new MdlLexer(source, state, includes)));
        return new([.. statements]);
    }
}
