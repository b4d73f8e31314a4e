using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Dialects.Gams.DollarControl;

/// <summary>Finds included files. What <c>$echo</c> writes is kept in memory, so that checking a listing changes nothing on disk.</summary>
sealed class Includes(ParseContext context, Expansion expansion, Span main)
{
    readonly Dictionary<string, string> echoed = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, SourceText> read = [];
    readonly List<string> skippedCommands = [];
    int opened;

    public void Echo(string path, string text, bool append, Span at)
    {
        echoed[path] = (append ? echoed.GetValueOrDefault(path) : "") + text;
        expansion.Spend(echoed[path].Length / 10, at);
    }

    public void SkipCommand(string command) => skippedCommands.Add(command);

    public bool Exists(string path, Span at) => echoed.ContainsKey(path) || (path.Length > 0 && Find(path, main, at, new()) is not null);

    /// <summary>A file of options for one of GAMS's tools.</summary>
    public string Text(string path, Span at) =>
        echoed.GetValueOrDefault(path)
            ?? context.Files.ReadSource(context.Files.ResolveData(path, at, main, context.Diagnostics), at).Content;

    public InputFile Open(string path, List<string> arguments, InputFile includer)
    {
        var at = includer.Line;
        if (includer.Depth >= context.Limits.Includes)
            throw new DiagnosticException(SyntaxMessages.IncludesTooDeep(at, context.Limits.Includes));
        if (++opened > ParseContext.MostIncludes)
            throw new DiagnosticException(SyntaxMessages.TooManyIncludes(at, ParseContext.MostIncludes));
        if ((echoed.GetValueOrDefault(path) ?? echoed.GetValueOrDefault(path + ".gms")) is { } text)
            return new(new(path, text), includer, arguments);
        if (path.Split('%') is [_, { Length: > 0 } name, _, ..])
            throw new DiagnosticException(GamsMessages.UnsetVariable(at, name));
        if (skippedCommands.Exists(command =>
            command.Split([' ', '\t', '=', '>', '"', '\'']).Contains(path, StringComparer.OrdinalIgnoreCase)))
            throw new DiagnosticException(GamsMessages.NeedsSkippedProgram(at, path));

        var root = includer;
        while (root.Includer is not null)
            root = root.Includer;
        string found = Find(path, root.Line, at, context.Diagnostics) ?? context.Files.Resolve(path, at);
        if (!read.TryGetValue(found, out var source))
            expansion.Allow(read[found] = source = context.Files.ReadSource(found, at));
        return new(source, includer, arguments);
    }

    /// <summary>GAMS looks in the working folder, which is usually the main file's, and tries the extension <c>.gms</c>.</summary>
    string? Find(string path, Span root, Span at, DiagnosticBag diagnostics) =>
        context.Files.TryResolveData(path, at, root, diagnostics) ?? context.Files.TryResolveData(path + ".gms", at, root, diagnostics);
}
