using System.Globalization;

namespace ModelLang.Formats.Tables;

/// <summary>Dates as labels, which are spelled <c>2026-01-31</c> whatever a spreadsheet shows.</summary>
static class DateLabels
{
    static readonly string[] Certain =
        ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "d.M.yyyy", "d-MMM-yyyy", "d-MMM-yy", "d MMM yyyy", "MMM d, yyyy"];
    static readonly string[] Times = ["", " H:mm", " H:mm:ss", "'T'H:mm:ss"];

    public static string Text(DateTime moment)
    {
        // A time is stored as a fraction of a day, so it comes back a little off.
        moment = new((moment.Ticks + TimeSpan.TicksPerSecond / 2) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond,
            DateTimeKind.Unspecified);
        string time = moment.Second == 0 ? "HH:mm" : "HH:mm:ss";
        string format = moment.Year < 1900 ? time : moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd " + time;
        return moment.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The label of a date whose spelling leaves no doubt about the order of day and month, or null.</summary>
    public static string? Unmistakable(ReadOnlySpan<char> text) => Parse(text, Certain);

    /// <summary>The label of a date such as <c>01/02/2026</c>, or null if it is no date in that order.</summary>
    public static string? InOrder(ReadOnlySpan<char> text, bool dayFirst) =>
        Parse(text, dayFirst ? ["d/M/yyyy", "d-M-yyyy"] : ["M/d/yyyy", "M-d-yyyy"]);

    static string? Parse(ReadOnlySpan<char> text, string[] dates) =>
        text.Length is >= 8 and <= 20 && char.IsAsciiDigit(text[^1]) && text.ContainsAny("-/. ") && DateTime.TryParseExact(
            text, [.. dates.SelectMany(date => Times.Select(time => date + time))], CultureInfo.InvariantCulture, DateTimeStyles.None,
                out var moment)
            ? Text(moment)
            : null;
}
