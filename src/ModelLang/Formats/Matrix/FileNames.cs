using ModelLang.Data;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// Reads the names in an LP or MPS file as symbols with labels, so that our own export comes back as the model that wrote it.
/// </summary>
sealed class FileNames
{
    readonly LabelPool spellings = new();

    /// <summary>A name that an export would not spell just so is a symbol of its own, with no labels.</summary>
    public (string Symbol, string[] Labels) Split(string name)
    {
        int open = name.IndexOf('(', StringComparison.Ordinal);
        bool isScalar = open <= 0 || name[^1] != ')';
        string readable = NameEscape.Readable(name);
        if (isScalar)
            return (NameEscape.Symbol(readable, isScalar: true) == name ? readable : name, []);
        string symbol = NameEscape.Readable(name[..(open + 1)])[..^1];
        string[] labels = Array.ConvertAll(name[(open + 1)..^1].Split(','), part => Uri.UnescapeDataString(part.Replace('~', '-')));
        // Labels ignore case, so x(A) after x(a) could not be told from it.
        string spelt = string.Join(',', spellings.Texts(spellings.Intern(labels)).Select(NameEscape.Label));
        bool readsBack = labels.Length <= 32 && $"{NameEscape.Symbol(symbol, isScalar: false)}({spelt})" == name;
        return readsBack ? (symbol, labels) : (name, []);
    }
}
