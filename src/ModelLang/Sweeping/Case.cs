using System.Security.Cryptography;
using System.Text;

namespace ModelLang.Sweeping;

/// <summary>A scenario that has been checked against the model.</summary>
/// <param name="Scenario">As given, with each number spelt plainly.</param>
/// <param name="Scalars">The values of scalars, as <c>--set</c> takes them.</param>
/// <param name="DataFiles">The full path of the file for each set or parameter.</param>
sealed record Case(Scenario Scenario, Dictionary<string, string> Scalars, Dictionary<string, string> DataFiles)
{
    const int LongestFolderName = 80;

    /// <summary>
    /// The case's name, if every file system takes that for one ordinary folder. Otherwise its safe characters, and a digest of the name.
    /// </summary>
    public string FolderName { get; } = FolderNameOf(Scenario.Name);

    public static string PathOf(Scenario scenario, string name) =>
        Path.Combine(scenario.Folders.GetValueOrDefault(name, ""), scenario.Values[name].Replace('\\', Path.DirectorySeparatorChar));

    static string FolderNameOf(string name)
    {
        string safe = string.Concat(
            name.Take(LongestFolderName).Select(c => char.IsLetterOrDigit(c) || "-_=+,.%() ".Contains(c) ? c : '_')
        );
        bool isDevice =
            safe.Split('.')[0].Trim().ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', _] or ['L', 'P', 'T', _];
        bool isOurs = safe.Equals(SweepSummary.FileName, StringComparison.OrdinalIgnoreCase);
        if (safe == name && safe is [not ('.' or '-' or ' '), ..] and [.., not ('.' or ' ')] && !isDevice && !isOurs)
            return name;
        string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 6);
        return $"{safe.Replace('.', '_').Trim('_', '-', ' ')}~{digest}";
    }
}
