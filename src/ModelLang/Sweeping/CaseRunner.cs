using System.Diagnostics;
using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Execution;
using ModelLang.Files;

namespace ModelLang.Sweeping;

/// <summary>Runs single cases into their folders, and tells which need not be run. It may be used from many threads.</summary>
sealed class CaseRunner(CasePlan plan, string sweep, RunOptions options)
{
    const string TranscriptName = "transcript.txt";

    /// <summary>Errors that come from the machine and not from the case: no memory, or no room on the disk.</summary>
    static readonly string[] Passing = [RunMessages.OutOfMemory(default).Code, FileMessages.Unwritable(default, "", "").Code];
    readonly SortedDictionary<string, string> shared = SharedSettings(plan.Models, options);

    public CaseResult Pending(Case each) => new(each.Scenario, new CaseFolder(sweep, each).Location) { IsPending = true };

    /// <summary>The result in the case's folder, if it is whole and nothing that it came from has changed.</summary>
    public CaseResult? Finished(Case each)
    {
        var folder = new CaseFolder(sweep, each);
        if (folder.Record() is not { Settings: { } settings } record)
            return null;
        bool isCurrent =
            settings.ToHashSet().SetEquals(SettingsOf(each))
            && record.Inputs.All(input => plan.Models.Inputs.DigestOf(input.Key) == input.Value)
            && record.Files.All(folder.Holds);
        return isCurrent ? Result(each, record) : null;
    }

    /// <summary>What another machine has just left in a case's folder, even a failure that a later sweep will try again.</summary>
    public CaseResult? Left(Case each) =>
        Finished(each)
        ?? (new CaseFolder(sweep, each).Record() is { Status: SolveStatus.Error, Settings: null } failed ? Result(each, failed) : null);

    /// <summary>Whatever goes wrong is in the result. A cancelled case leaves nothing, and is pending.</summary>
    public CaseResult Run(Case each, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
            return Pending(each);
        var folder = new CaseFolder(sweep, each);
        try
        {
            string draft = folder.NewDraft();
            if (Attempt(each, draft, cancellation) is not { } record)
            {
                Directory.Delete(draft, recursive: true);
                return Pending(each);
            }
            folder.Commit(draft, record);
            return Result(each, record);
        }
        catch (Exception failure)
        {
            string reason = failure is IOException or UnauthorizedAccessException
                ? FileMessages.Unwritable(default, folder.Location, Paths.Reason(failure)).Message
                : failure.Message;
            return Pending(each) with { IsPending = false, Status = SolveStatus.Error, Reason = reason };
        }
    }

    /// <summary>
    /// Only choices that differ from their defaults are listed, so that a new option in a later version changes nothing. The number of
    /// threads is left out: it follows the machine.
    /// </summary>
    static SortedDictionary<string, string> SharedSettings(CaseModels models, RunOptions options)
    {
        SortedDictionary<string, string> settings = new(StringComparer.Ordinal)
        {
            ["model"] = string.Join(", ", models.Paths.Select(models.Inputs.NameOf)),
        };
        AddChoices(options with { Threads = null }, new RunOptions());
        AddChoices(models.Options, new LoadOptions());
        AddChoices(models.Options.Limits, new Limits());
        foreach (var (name, value) in models.Options.Settings)
            settings[$"set {name.ToLowerInvariant()}"] = value;
        return settings;

        void AddChoices<T>(T chosen, T defaults)
        {
            foreach (var property in typeof(T).GetProperties().Where(property => property.PropertyType.IsValueType))
            {
                if (!Equals(property.GetValue(chosen), property.GetValue(defaults)))
                    settings[property.Name] = Convert.ToString(property.GetValue(chosen), CultureInfo.InvariantCulture) ?? "";
            }
        }
    }

    SortedDictionary<string, string> SettingsOf(Case each)
    {
        SortedDictionary<string, string> settings = new(shared, StringComparer.Ordinal);
        foreach (var (name, value) in each.Scenario.Values)
        {
            bool isFile = CaseModels.NamesFile(name) || each.DataFiles.ContainsKey(name);
            settings[$"set {name.ToLowerInvariant()}"] = isFile ? plan.Models.Inputs.NameOf(Case.PathOf(each.Scenario, name)) : value;
        }
        return settings;
    }

    /// <summary>Null if the case was cancelled.</summary>
    CaseRecord? Attempt(Case each, string draft, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        using var transcript = new StringWriter(CultureInfo.InvariantCulture);
        var (run, inputs) = Execute(
            each,
            draft,
            options with
            {
                Output = transcript,
                Progress = null,
                StatementProgress = null,
            },
            cancellation
        );
        if (run is null || run.Cancelled)
            return null;
        var (error, last) = (
            run.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error),
            run.Solves is [.., var final] ? final : null
        );
        if (error is null)
            CaseFolder.SaveBesideOwnFiles(draft, run.Save);
        File.AppendAllText(
            Path.Join(draft, TranscriptName),
            transcript + string.Concat(run.Diagnostics.Select(diagnostic => $"{diagnostic}\n"))
        );
        bool mayPass = error is null ? run.Status == SolveStatus.Error : Passing.Contains(error.Code);
        var record = new CaseRecord
        {
            Scenario = each.Scenario.Name,
            Settings = mayPass ? null : SettingsOf(each),
            Inputs = inputs,
            Seconds = Math.Round(Stopwatch.GetElapsedTime(start).TotalSeconds, 3),
        };
        return error is null
            ? record with
            {
                Status = run.Status,
                Objective = run.Objective,
                Bound = last?.Bound,
                Gap = last?.Gap,
                Reason = last?.Reason ?? "",
            }
            : record with
            {
                Status = SolveStatus.Error,
                Reason = error.ToString().Split('\n')[0],
            };
    }

    (RunResult? Run, SortedDictionary<string, string> Inputs) Execute(
        Case each,
        string draft,
        RunOptions running,
        CancellationToken cancellation
    )
    {
        var (reading, files) = (plan.Models.FilesFor(each.Scenario), plan.Models.FilesFor(each.Scenario));
        RunResult? run;
        try
        {
            var model = plan.Models.For(each.Scenario, reading, cancellation);
            reading = model.Files;
            var job = CaseJob.Of(model.Job, each) with { Files = files.Gate(plan.Models.Options, draft), Options = running };
            run = Runner.Run(job, cancellation);
        }
        catch (ModelException error)
        {
            run = error.Result;
        }
        catch (OperationCanceledException)
        {
            run = null;
        }
        foreach (var (name, digest) in reading.Read)
            files.Read.TryAdd(name, digest);
        return (run, files.Read);
    }

    CaseResult Result(Case each, CaseRecord record) =>
        Pending(each) with
        {
            IsPending = false,
            Status = record.Status,
            Objective = record.Objective,
            Bound = record.Bound,
            Gap = record.Gap,
            Time = TimeSpan.FromSeconds(record.Seconds),
            Reason = record.Reason,
        };
}
