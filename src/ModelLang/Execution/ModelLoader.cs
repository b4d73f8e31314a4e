using ModelLang.Binding;
using ModelLang.Dialects;
using ModelLang.Files;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>Takes text through a front end and the binder.</summary>
static class ModelLoader
{
    /// <summary>Throws with every error that it can find, including those in the data of the parts that are sound.</summary>
    public static Job Load(Func<IReadOnlyList<SourceText>> read, LoadOptions options, CancellationToken cancellation) =>
        Load(read, options, new FileGate(options.ConfineFilesTo, options.ForbidFiles), [], cancellation).Job;

    /// <summary>
    /// As above, through a given gate. The text may also use some offered values as <c>%name%</c>, and the result names the settings
    /// that it did use.
    /// </summary>
    public static (Job Job, IReadOnlySet<string> Used) Load(
        Func<IReadOnlyList<SourceText>> read,
        LoadOptions options,
        FileGate gate,
        IEnumerable<KeyValuePair<string, string>> offered,
        CancellationToken cancellation
    )
    {
        var settings = new Dictionary<string, string>(options.Settings, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in offered)
            settings[name] = value;
        var sources = ModelException.Guard(read);
        var context = new ParseContext
        {
            Files = gate,
            Limits = options.Limits,
            Settings = settings,
            DialectIsStated = options.Dialect is not null,
            Cancellation = cancellation,
        };
        var diagnostics = context.Diagnostics;
        var (syntax, program) = Runner.OnLargeStack(() =>
        {
            var tree = FrontEnd.Parse(sources, options.Dialect ?? FrontEnd.Detect(sources[0]), context);
            return (tree, ProgramBinder.Bind(tree, diagnostics, cancellation));
        });
        var job = new Job(program, Path.GetFileNameWithoutExtension(sources[0].Path), context.Files, options.Limits)
        {
            Syntax = syntax,
            Sources = [.. sources.Select(source => source.Path)],
            Supplied = HostData.Settings(
                program,
                options.Settings.Where(setting => !context.UsedSettings.Contains(setting.Key)),
                diagnostics
            ),
            Known = diagnostics.Items,
        };
        return diagnostics.HasErrors
            ? throw new ModelException(Runner.Run(job with { StopAtSolve = 1 }, cancellation))
            : (job, context.UsedSettings);
    }

    /// <summary>The files that statements came from, with those that were included.</summary>
    public static IEnumerable<string> FilesOf(IEnumerable<Statement> statements) =>
        statements
            .SelectMany(statement => statement is IncludeStatement include ? FilesOf(include.Body) : [statement.Span.Locate().File])
            .Distinct();
}
