using System.Globalization;
using System.Text;

namespace ModelLang.Reports.Faces;

/// <summary>Lines of C# or F#, in which a model's own text can never be taken for code.</summary>
sealed class SourceCode
{
    readonly StringBuilder text = new();

    public int Depth { get; set; }

    public static string OneLine(string words) => string.Concat(words.Select(c => IsBreak(c) ? ' ' : c));

    /// <summary>A string literal, which is the same in both languages.</summary>
    public static string Literal(string value) => $"\"{string.Concat(value.Select(Escaped))}\"";

    public void Line(string line = "") => text.Append(' ', line.Length == 0 ? 0 : 4 * Depth).Append(line).Append('\n');

    /// <summary>An empty line, a doc comment, and the lines of one declaration.</summary>
    public void Declare(string summary, params string[] lines)
    {
        if (text[^2] != '{')
            Line();
        string escaped = new StringBuilder(OneLine(summary)).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").ToString();
        Line($"/// <summary>{escaped}</summary>");
        foreach (string line in lines)
            Line(line);
    }

    public override string ToString() => text.ToString();

    static bool IsBreak(char c) => char.IsControl(c) || c is '\u2028' or '\u2029';

    static string Escaped(char c) =>
        c is '"' or '\\' ? $"\\{c}"
        : IsBreak(c) ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}")
        : c.ToString();
}
