using System.Globalization;
using ModelLang.Text;

namespace ModelLang.Diagnostics;

/// <summary>
/// Makes diagnostics. All wording lives in this folder, one method for each message, in a class for each phase with its own codes:
/// 1-49 files, 100 syntax, 200 binding and data, 300 evaluation, 400 reformulation and solvers, 500 data files, 600 GAMS, 700 AMPL,
/// 800 LINGO, 900 matrix files and analysis.
/// </summary>
static class Message
{
    public static Diagnostic Error(int code, Span at, string message, string? hint = null) => Make(Severity.Error, code, at, message, hint);

    public static Diagnostic Warning(int code, Span at, string message, string? hint = null) =>
        Make(Severity.Warning, code, at, message, hint);

    /// <summary>A hint that names the nearest candidate, or null if none is near.</summary>
    public static string? DidYouMean(string written, IEnumerable<string> candidates) =>
        Spelling.Nearest(written, candidates) is { } nearest ? $"Did you mean '{nearest}'?" : null;

    public static string Count(long count, string one, string? many = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? one : many ?? one + "s")}");

    /// <summary>The same diagnostic at another place.</summary>
    public static Diagnostic At(Diagnostic diagnostic, Span at)
    {
        if (at.Source?.Origin(at.Start, at.Length) is not { Source: { } source } origin)
            return diagnostic;
        var (file, line, column) = at.Locate();
        return diagnostic with { File = file, Line = line, Column = column, Length = origin.Length, SourceLine = source.LineText(line) };
    }

    static Diagnostic Make(Severity severity, int code, Span at, string message, string? hint) =>
        At(new(severity, string.Create(CultureInfo.InvariantCulture, $"ML{code:D4}"), message) { Hint = hint ?? "" }, at);
}
