using System.Globalization;
using System.Text;

namespace ModelLang;

/// <summary>Whether a <see cref="Diagnostic"/> stops the run.</summary>
public enum Severity
{
    /// <summary>Worth a look; the run goes on.</summary>
    Warning,

    /// <summary>The run cannot give an answer.</summary>
    Error,
}

/// <summary>An error or a warning, with its place and a remedy.</summary>
public sealed record Diagnostic
{
    const int ExcerptWidth = 160;

    internal Diagnostic(Severity severity, string code, string message) => (Severity, Code, Message) = (severity, code, message);

    /// <summary>Whether this is an error or a warning.</summary>
    public Severity Severity { get; internal init; }

    /// <summary>A stable code, such as <c>ML0204</c>.</summary>
    public string Code { get; }

    /// <summary>What is wrong.</summary>
    public string Message { get; internal init; }

    /// <summary>What to do about it, or empty.</summary>
    public string Hint { get; internal init; } = "";

    /// <summary>The file, or empty when the fault has no place.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The line, counted from 1, or 0 when the fault has no place.</summary>
    public int Line { get; internal init; }

    /// <summary>The column, counted from 1, or 0 when the fault has no place.</summary>
    public int Column { get; internal init; }

    internal int Length { get; init; }

    internal string SourceLine { get; init; } = "";

    internal string FullMessage => Hint.Length == 0 ? Message : $"{Message} {Hint}";

    /// <summary>The diagnostic as a compiler prints it, with the source line and a marker under the fault.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        var culture = CultureInfo.InvariantCulture;
        text.Append(File.Length == 0 ? "" : Line == 0 ? $"{File}: " : string.Create(culture, $"{File}({Line},{Column}): "));
        text.Append(culture, $"{(Severity == Severity.Error ? "error" : "warning")} {Code}: {Message}");
        if (SourceLine.Length == 0)
            return (Hint.Length == 0 ? text : text.Append("\n    ").Append(Hint)).ToString();

        int at = Math.Clamp(Column - 1, 0, SourceLine.Length);
        int from = SourceLine.Length <= ExcerptWidth ? 0 : Math.Max(0, at - ExcerptWidth / 2);
        string excerpt = SourceLine.Substring(from, Math.Min(ExcerptWidth, SourceLine.Length - from));
        string number = Line.ToString(culture).PadLeft(5);
        text.Append('\n').Append(number).Append(" | ").Append(excerpt.Select(c => char.IsControl(c) ? ' ' : c).ToArray());
        text.Append('\n').Append(' ', number.Length).Append(" | ").Append(' ', at - from);
        text.Append('^', Math.Max(1, Math.Min(Length, excerpt.Length - (at - from))));
        return (Hint.Length == 0 ? text : text.Append(' ').Append(Hint)).ToString();
    }
}
