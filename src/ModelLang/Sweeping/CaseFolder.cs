using ModelLang.Files;

namespace ModelLang.Sweeping;

/// <summary>
/// One case's folder. Results are written to a draft beside it and then moved in, so that a sweep may be killed at any moment: the folder
/// then has a whole case, or is known not to.
/// </summary>
sealed class CaseFolder(string sweep, Case each)
{
    /// <summary>In a sweep's folder, the one for its own use. No case's name starts with a dot.</summary>
    public const string Workplace = ".sweep";
    const string RecordName = "case.json";

    public string Location { get; } = Path.Join(sweep, each.FolderName);

    /// <summary>Something is there that no sweep wrote.</summary>
    public bool IsInTheWay =>
        File.Exists(Location)
        || (Directory.Exists(Location) && !File.Exists(RecordPath) && Directory.EnumerateFileSystemEntries(Location).Any());

    string RecordPath => Path.Join(Location, RecordName);

    public static string Drafts(string sweep) => Path.Join(sweep, Workplace, "drafts");

    /// <summary>
    /// Adds the results to a draft. Where the model has written a file of the same name, theirs becomes <c>ship.results.csv</c>.
    /// </summary>
    public static void SaveBesideOwnFiles(string draft, Action<string> save)
    {
        if (!Directory.EnumerateFileSystemEntries(draft).Any())
        {
            save(draft);
            return;
        }
        string results = draft + "-results";
        save(results);
        foreach (string file in Directory.GetFiles(results))
        {
            string target = Path.Join(draft, Path.GetFileName(file));
            File.Move(file, Path.Exists(target) ? Path.ChangeExtension(target, ".results.csv") : target);
        }
        Directory.Delete(results);
    }

    public CaseRecord? Record() => CaseRecord.Read(RecordPath);

    public bool Holds(string file) => File.Exists(Path.Join(Location, file));

    public string NewDraft() => Directory.CreateDirectory(Path.Join(Drafts(sweep), Guid.NewGuid().ToString("N"))).FullName;

    public void Commit(string draft, CaseRecord record)
    {
        string inDraft = Path.Join(draft, RecordName);
        if (File.Exists(inDraft))
            File.Move(inDraft, Path.ChangeExtension(inDraft, ".own.json"));
        string[] files = [.. Directory.EnumerateFiles(draft, "*", SearchOption.AllDirectories).Select(file => file[(draft.Length + 1)..])];
        record = record with { Files = [.. files.Order(StringComparer.Ordinal)] };
        if (Directory.Exists(Location))
        {
            Replace(draft, record);
            return;
        }
        File.WriteAllBytes(inDraft, record.ToBytes());
        Directory.Move(draft, Location);
    }

    /// <summary>Files that the user has put in the folder stay there.</summary>
    void Replace(string draft, CaseRecord record)
    {
        string[] old = [.. (Record()?.Files ?? []).Where(file => !string.IsNullOrWhiteSpace(file) && !file.Contains('\0'))];
        Write(new CaseRecord { Scenario = record.Scenario, Files = [.. old.Union(record.Files)] });
        foreach (
            string file in old.Select(file => Path.Join(Location, file)).Where(file => Paths.IsInside(file, Location) && File.Exists(file))
        )
            File.Delete(file);
        foreach (string file in record.Files)
        {
            string target = Path.Join(Location, file);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(Path.Join(draft, file), target, overwrite: true);
        }
        Write(record);
        Directory.Delete(draft, recursive: true);
    }

    void Write(CaseRecord record) => AtomicFile.Write(RecordPath, stream => stream.Write(record.ToBytes()));
}
