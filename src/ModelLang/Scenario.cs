namespace ModelLang;

/// <summary>One case of a sweep.</summary>
/// <param name="Name">Its name in the summary. Its folder is named after it, as far as that is safe.</param>
/// <param name="Values">
/// By the name of a scalar or a GAMS <c>%name%</c>, its value as <c>--set</c> takes it. By the name of a set or parameter, a data file for
/// it. By the name of a file that the model reads, the file to read in its place.
/// </param>
public sealed record Scenario(string Name, IReadOnlyDictionary<string, string> Values)
{
    /// <summary>Gives a diagnostic the place of the value with a name, or with null that of the case.</summary>
    internal Func<Diagnostic, string?, Diagnostic> Place { get; init; } = (diagnostic, _) => diagnostic;

    /// <summary>Where the paths among its values start from.</summary>
    internal IReadOnlyDictionary<string, string> Folders { get; init; } = new Dictionary<string, string>();

    /// <summary>The numbers that a spreadsheet's cells stand for, where they are not spelt as <c>--set</c> takes them.</summary>
    internal IReadOnlyDictionary<string, string> Numbers { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The cases of a CSV file or a workbook: a row for each, with its name under <c>scenario</c>. A blank cell leaves the model's own
    /// value.
    /// </summary>
    /// <exception cref="ModelException">The file cannot be read, or is not such a table.</exception>
    public static IReadOnlyList<Scenario> Read(string path) => Sweeping.ScenarioFile.Read(path);

    /// <summary>A case for each combination of some values, with the last name changing fastest.</summary>
    /// <param name="values">Each name, with its values.</param>
    /// <param name="within">If given, each of these cases is combined with each combination.</param>
    /// <exception cref="ModelException">A name is given twice or has no values, or there would be over a million cases.</exception>
    public static IReadOnlyList<Scenario> Grid(
        IEnumerable<(string Name, IEnumerable<string> Values)> values,
        IEnumerable<Scenario>? within = null
    ) => ModelException.Guard(() => Sweeping.ScenarioGrid.Of(values, within));
}
