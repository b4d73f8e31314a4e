using ModelLang.Dialects;
using ModelLang.Execution;

namespace ModelLang.Sweeping;

/// <summary>The model as read for some case.</summary>
/// <param name="Job">Without the case's scalars and data files.</param>
/// <param name="Files">What reading it asked of the disk.</param>
/// <param name="Values">The case's values. Other cases can share the model if they agree on those that shaped its text.</param>
/// <param name="Shaping">The names of those: each <c>%name%</c> that was used, and each file that was replaced.</param>
sealed record CaseModel(Job Job, CaseFiles Files, IReadOnlyDictionary<string, string> Values, string[] Shaping);

/// <summary>Reads a sweep's model: once for most sweeps, and again only for a case that changes its text.</summary>
sealed class CaseModels(string[] paths, LoadOptions options)
{
    const int MostKept = 16;
    readonly List<CaseModel> kept = [];
    readonly Lock gate = new();

    public LoadOptions Options => options;

    public IReadOnlyList<string> Paths => paths;

    public InputFiles Inputs { get; } = new(Path.GetDirectoryName(Path.GetFullPath(paths[0])) ?? ".");

    /// <summary>No symbol's name has a dot or a slash.</summary>
    public static bool NamesFile(string name) => name.AsSpan().ContainsAny('.', '/', '\\');

    /// <summary>What a case reads through. It has not noted the model's own files.</summary>
    public CaseFiles FilesFor(Scenario scenario) =>
        new(
            Inputs,
            Given(scenario).Where(value => NamesFile(value.Key)).ToDictionary(value => value.Key, value => Case.PathOf(scenario, value.Key))
        );

    /// <summary>Reads the model for a case, through some files that then show what was read even if it fails.</summary>
    /// <exception cref="ModelException">The model has errors.</exception>
    public CaseModel For(Scenario scenario, CaseFiles files, CancellationToken cancellation)
    {
        var values = Given(scenario);
        lock (gate)
        {
            if (kept.Find(model => Suits(model, values)) is { } shared)
                return shared;
        }
        var (job, used) = ModelLoader.Load(
            () => Array.ConvertAll(paths, path => FrontEnd.Read(files.Redirect(path))),
            options,
            files.Gate(options),
            values.Where(value => !NamesFile(value.Key)),
            cancellation
        );
        string[] shaping = [.. values.Keys.Where(name => used.Contains(name) || files.Asked.Any(path => CaseFiles.IsNamed(path, name)))];
        var read = new CaseModel(job, files, values, shaping);
        lock (gate)
        {
            kept.Insert(0, read);
            if (kept.Count > MostKept)
                kept.RemoveAt(MostKept);
        }
        return read;
    }

    static Dictionary<string, string> Given(Scenario scenario) =>
        new(scenario.Values.Where(value => value.Value.Length > 0), StringComparer.OrdinalIgnoreCase);

    /// <summary>A name that the model was not offered might have shaped it.</summary>
    static bool Suits(CaseModel model, Dictionary<string, string> values) =>
        values.Keys.All(model.Values.ContainsKey) && model.Shaping.All(name => values.GetValueOrDefault(name) == model.Values[name]);
}
