using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Execution;
using ModelLang.Files;
using ModelLang.Syntax;

namespace ModelLang.Sweeping;

/// <summary>Works out what each name in the scenarios stands for, and finds their mistakes before anything runs.</summary>
sealed class CasePlan
{
    /// <summary>One case's own include may be broken, which is that case's failure. If so many fail, the model is at fault.</summary>
    const int MostTrials = 5;
    readonly DiagnosticBag diagnostics = new();
    readonly Dictionary<string, Case> byName = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, Meaning> meanings = new(StringComparer.OrdinalIgnoreCase);

    public CasePlan(CaseModels models, Scenario[] scenarios, CancellationToken cancellation)
    {
        Models = models;
        if (scenarios.Length == 0)
            throw new ModelException(new RunResult([SweepMessages.NoCases()]));
        Inputs = [.. scenarios.SelectMany(scenario => scenario.Values.Keys).Distinct(StringComparer.OrdinalIgnoreCase)];
        foreach (var scenario in scenarios)
            CheckReplacements(scenario);
        ThrowIfMistaken();

        var first = Trial(scenarios, cancellation);
        Title = first.Job.Name;
        foreach (var warning in first.Job.Known)
            diagnostics.Add(warning);
        foreach (string name in Inputs)
            meanings[name] = Interpret(name, scenarios, first, cancellation);
        Cases = Array.ConvertAll(scenarios, Check);
        ThrowIfMistaken();
        // This warns of an assignment that would undo the values.
        HostData.Settings(
            first.Job.Program,
            Cases.SelectMany(each => each.Scalars).DistinctBy(scalar => scalar.Key).Where(IsScalar),
            diagnostics
        );

        bool IsScalar(KeyValuePair<string, string> value) => Find(first.Job.Program, value.Key) is not null;
    }

    enum Meaning
    {
        /// <summary>A <c>%name%</c> or a replaced file, which is dealt with as the model is read; or a mistake.</summary>
        Other,
        Number,
        Text,
        DataFile,
    }

    public CaseModels Models { get; }

    public string Title { get; }

    public IReadOnlyList<string> Inputs { get; }

    public Case[] Cases { get; }

    public IReadOnlyList<Diagnostic> Warnings => diagnostics.Items;

    public static bool ConcernsColumn(Diagnostic diagnostic) => diagnostic.Code is "ML1016" or "ML1019";

    public static Symbol? Find(BoundProgram program, string name) =>
        program.Symbols.FirstOrDefault(symbol =>
            symbol is SetSymbol or ParameterSymbol && symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    public Case Named(string name) => byName.GetValueOrDefault(name) ?? throw new DiagnosticException(SweepMessages.NoSuchCase(name));

    static IEnumerable<string> FilesOf(CaseModel model)
    {
        var loads = Usage.Flatten(model.Job.Program.Statements).OfType<Load>();
        return model.Files.Asked.Concat(loads.SelectMany(load => load.Data ?? []).OfType<DataFile>().Select(file => file.Path));
    }

    void ThrowIfMistaken()
    {
        if (diagnostics.HasErrors)
            throw new ModelException(new RunResult(diagnostics.Items.Where(diagnostic => diagnostic.Severity == Severity.Error)));
    }

    /// <summary>The model as read for the first of some cases that it can be read for.</summary>
    CaseModel Trial(IEnumerable<Scenario> scenarios, CancellationToken cancellation)
    {
        ModelException? first = null;
        foreach (var scenario in scenarios.Take(MostTrials))
        {
            try
            {
                return Models.For(scenario, Models.FilesFor(scenario), cancellation);
            }
            catch (ModelException error)
            {
                first ??= error;
            }
        }
        throw first!;
    }

    /// <summary>Only a case that gives a <c>%name%</c> a value can show that the model uses it.</summary>
    Meaning Interpret(string name, Scenario[] scenarios, CaseModel first, CancellationToken cancellation)
    {
        var giving = Array.FindAll(scenarios, scenario => scenario.Values.GetValueOrDefault(name, "").Length > 0);
        var model = giving.Length == 0 || first.Values.ContainsKey(name) ? first : Trial(giving, cancellation);
        var (program, holder) = (model.Job.Program, Array.Find(scenarios, scenario => scenario.Values.ContainsKey(name))!);
        if (
            model.Shaping.Contains(name, StringComparer.OrdinalIgnoreCase)
            || (CaseModels.NamesFile(name) && FilesOf(model).Any(path => CaseFiles.IsNamed(path, name)))
        )
            return Meaning.Other;
        switch (Find(program, name))
        {
            case ParameterSymbol { Arity: 0 } scalar:
                return scalar.Type == ParameterType.Symbolic ? Meaning.Text : Meaning.Number;
            case { IsDefined: false }:
                return Meaning.DataFile;
            case { } computed:
                diagnostics.Add(holder.Place(SweepMessages.ComputedInput(computed.Name), name));
                return Meaning.Other;
            case null when giving.Length > 0:
                var known = program.Symbols.Where(symbol => symbol is SetSymbol or ParameterSymbol).Select(symbol => symbol.Name);
                diagnostics.Add(
                    holder.Place(
                        SweepMessages.UnknownInput(name, known.Concat(FilesOf(model).Select(path => Path.GetFileName(path)))),
                        name
                    )
                );
                return Meaning.Other;
            default:
                return Meaning.Other;
        }
    }

    void CheckReplacements(Scenario scenario)
    {
        foreach (var (name, _) in scenario.Values.Where(value => CaseModels.NamesFile(value.Key) && value.Value.Length > 0))
            RequireFile(scenario, name);
    }

    string RequireFile(Scenario scenario, string name)
    {
        string path = Case.PathOf(scenario, name);
        if (File.Exists(path))
            return Path.GetFullPath(path);
        var neighbours = path.Contains('\0') ? [] : Paths.Neighbours(path);
        diagnostics.Add(scenario.Place(SweepMessages.NoSuchFile(scenario.Name, name, path, neighbours), name));
        return path;
    }

    Case Check(Scenario scenario)
    {
        Dictionary<string, string> scalars = [],
            files = [];
        var shown = new OrderedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, written) in scenario.Values.Where(value => value.Value.Length > 0))
        {
            var meaning = meanings[name];
            string value = meaning == Meaning.Number ? scenario.Numbers.GetValueOrDefault(name, written) : written;
            if (!shown.TryAdd(name, value))
                diagnostics.Add(scenario.Place(SweepMessages.NamedTwice(name), name));
            else if (meaning == Meaning.Number && HostData.Number(value) is null)
                diagnostics.Add(scenario.Place(SweepMessages.NotANumber(scenario.Name, name, written), name));
            else if (meaning is Meaning.Number or Meaning.Text)
                scalars[name] = value;
            else if (meaning == Meaning.DataFile)
                files[name] = RequireFile(scenario, name);
        }
        var made = new Case(scenario with { Values = shown }, scalars, files);
        if (string.IsNullOrWhiteSpace(scenario.Name))
            diagnostics.Add(scenario.Place(SweepMessages.NoCaseName(), null));
        else if (!byName.TryAdd(scenario.Name, made))
            diagnostics.Add(scenario.Place(SweepMessages.CaseTwice(scenario.Name), null));
        return made;
    }
}
