using System.Globalization;
using ModelLang.Diagnostics;
using ModelLang.Files;

namespace ModelLang.Formats.Tables;

/// <summary>Writes results as a workbook if the path ends in <c>.xlsx</c>, and otherwise as a folder of CSV files.</summary>
static class ResultWriter
{
    const int LongestFileName = 60;

    /// <summary>Throws if <see cref="Write"/> is bound to fail. It leaves nothing behind.</summary>
    public static void CheckWritable(string path)
    {
        if (IsWorkbook(path) || Gdx.GdxFormat.IsGdxPath(path))
        {
            AtomicFile.CheckWritable(path);
            return;
        }
        AtomicFile.Attempt(path, () =>
        {
            string existing = Path.GetFullPath(path);
            while (!Path.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
                existing = parent;
            if (!Directory.Exists(existing))
                throw new DiagnosticException(TableMessages.NotAFolder(path));
            using var probe =
                File.Create(Path.Join(existing, $".{Path.GetRandomFileName()}.tmp"), bufferSize: 1, FileOptions.DeleteOnClose);
            probe.WriteByte(0);
        });
    }

    public static void Write(string path, IReadOnlyList<ResultTable> tables)
    {
        if (IsWorkbook(path))
        {
            AtomicFile.Write(path, stream => WorkbookWriter.Write(stream, path, tables, Names(tables, WorkbookWriter.LongestName)));
            return;
        }
        CheckWritable(path);
        AtomicFile.Attempt(path, () => Directory.CreateDirectory(path));
        AtomicFile.WriteAll(tables.Zip(Names(tables, LongestFileName), (table, name) =>
            (Path.Join(path, name + ".csv"), (Action<Stream>)(stream => CsvWriter.Write(stream, table)))));
    }

    /// <summary>The nearest name that Excel accepts for a sheet.</summary>
    public static string SheetName(string wanted)
    {
        string name = string.Concat(wanted.Select(letter => char.IsControl(letter) || "\\/:*?[]".Contains(letter) ? '_' : letter))
            .Trim('\'');
        return Shorten(IsReserved(name.ToUpperInvariant(), sheet: true) ? name + "_" : name, WorkbookWriter.LongestName);
    }

    static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>Names that Excel and every file system accept, and that differ in more than case.</summary>
    static List<string> Names(IReadOnlyList<ResultTable> tables, int longest)
    {
        List<string> names = [];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var table in tables)
        {
            string stem =
                string.Concat(table.Name.Select(letter => char.IsControl(letter) || "\\/:*?\"'<>|[].".Contains(letter) ? '_' : letter));
            stem += IsReserved(stem.ToUpperInvariant(), longest == WorkbookWriter.LongestName) ? "_" : "";
            string name = Shorten(stem, longest);
            for (int copy = 2; !taken.Add(name); copy++)
            {
                string suffix = string.Create(CultureInfo.InvariantCulture, $"~{copy}");
                name = Shorten(stem, longest - suffix.Length) + suffix;
            }
            names.Add(name);
        }
        return names;
    }

    static bool IsReserved(string name, bool sheet) => name.Length == 0 || (sheet
        ? name == "HISTORY"
        : name is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '1' and <= '9'] or ['L', 'P', 'T', >= '1' and <= '9']);

    static string Shorten(string name, int longest) =>
        name.Length <= longest ? name : name[..(char.IsHighSurrogate(name[longest - 1]) ? longest - 1 : longest)];
}
