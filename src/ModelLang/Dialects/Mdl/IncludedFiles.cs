using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Mdl;

/// <summary>Reads the files that a program includes, there and then.</summary>
sealed class IncludedFiles
{
    /// <summary>The full paths of the files being read, outermost first.</summary>
    readonly List<string> open = [];
    int count;

    public List<Statement> Read(string written, Span at, ParseState state)
    {
        var context = state.Context;
        string path = context.Files.Resolve(written, at);
        string fullPath = Path.GetFullPath(path);
        if (open.Contains(fullPath))
            throw new DiagnosticException(SyntaxMessages.IncludesItself(at, written));
        if (open.Count >= context.Limits.Includes)
            throw state.GiveUp(SyntaxMessages.IncludesTooDeep(at, context.Limits.Includes));
        if (++count > ParseContext.MostIncludes)
            throw state.GiveUp(SyntaxMessages.TooManyIncludes(at, ParseContext.MostIncludes));
        var source = context.Files.ReadSource(path, at);
        open.Add(fullPath);
        var statements = Block.File(new MdlLexer(source, state, this));
        open.RemoveAt(open.Count - 1);
        return statements;
    }
}
