using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Scanning;
using ModelLang.Syntax;
using ModelLang.Text;
using Sprache;
using static ModelLang.Dialects.Gams.Grammar.Terminals;

namespace ModelLang.Dialects.Gams.Grammar;

/// <summary><c>include "path"</c>, which reads the file there and then.</summary>
static class IncludeGrammar
{
    /// <summary>Files that each include the next one twice stay shallow, yet would take for ever.</summary>
    public const int MostIncludes = 20_000;

    public static Parser<Statement> Include =>
        from keyword in Keyword
        from path in Quoted("a file's path")
        select new IncludeStatement(DataGrammar.PathIn(path), [.. Included(path, path.Lexer.State)], keyword.Span.To(path.Span));

    static List<Statement> Included(Token written, ParseState state)
    {
        var at = written.Span;
        string path = state.Context.Files.Resolve(DataGrammar.PathIn(written), at);
        string fullPath = Path.GetFullPath(path);
        if (state.OpenFiles.Contains(fullPath))
            throw new DiagnosticException(SyntaxMessages.IncludesItself(at, DataGrammar.PathIn(written)));
        if (state.OpenFiles.Count >= state.Context.Limits.Includes)
            throw state.GiveUp(SyntaxMessages.IncludesTooDeep(at, state.Context.Limits.Includes));
        if (++state.FilesIncluded > MostIncludes)
            throw state.GiveUp(SyntaxMessages.TooManyIncludes(at, MostIncludes));
        SourceText source = state.Context.Files.ReadSource(path, at);
        state.OpenFiles.Add(fullPath);
        var statements = Block.File(new(source, state));
        state.OpenFiles.RemoveAt(state.OpenFiles.Count - 1);
        return statements;
    }
}
