using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Moments as seconds since 1970 in UTC, to and from text in the formats of C's <c>strftime</c>.</summary>
static class Calendar
{
    static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static string Format(double seconds, string format, Span at)
    {
        if (!(seconds >= DateTimeOffset.MinValue.ToUnixTimeSeconds() && seconds < DateTimeOffset.MaxValue.ToUnixTimeSeconds()))
            throw new DiagnosticException(CalendarMessages.OutOfRange(at, Numbers.Readable(seconds)));
        var moment = DateTime.UnixEpoch.AddSeconds(Math.Floor(seconds + 0.5));
        var text = new StringBuilder();
        for (int place = 0; place < format.Length; place++)
            text.Append(format[place] != '%' ? format[place].ToString() : Field(moment, format.ElementAtOrDefault(++place), at));
        return text.ToString();
    }

    /// <summary>What the format leaves out is taken from the start of 1970.</summary>
    public static double Parse(string text, string format, Span at)
    {
        var pattern = new StringBuilder("^ *");
        for (int place = 0; place < format.Length; place++)
        {
            pattern.Append(format[place] == ' ' ? " *" : format[place] != '%'
                ? Regex.Escape(format[place].ToString()) : format.ElementAtOrDefault(++place) switch
                {
                    '%' => "%",
                    'Y' => " *(?<Y>[0-9]{1,4})",
                    'b' or 'h' => " *(?<b>[A-Za-z]{3})[a-z]*",
                    'z' => " *(?:Z|(?<z>[-+][0-9]{2}):?(?<zm>[0-9]{2})?)",
                    ('y' or 'm' or 'd' or 'H' or 'M' or 'S') and var letter => $" *(?<{letter}>[0-9]{{1,2}})",
                    var other => throw new DiagnosticException(CalendarMessages.BadFormat(at, other)),
                });
        }

        var found = Regex.Match(text, pattern + " *$", RegexOptions.NonBacktracking);
        int? Part(string name) => found.Groups[name].Success ? int.Parse(found.Groups[name].Value, Invariant) : null;
        int year = Part("Y") ?? (Part("y") is { } inCentury ? inCentury + (inCentury < 69 ? 2000 : 1900) : 1970);
        string month = found.Groups["b"].Success
            ? found.Groups["b"].Value
            : Invariant.DateTimeFormat.AbbreviatedMonthNames.ElementAtOrDefault((Part("m") ?? 1) - 1) ?? "";
        string plain = string.Create(Invariant, $"{year:0000} {month} {Part("d") ?? 1} {Part("H") ?? 0} {Part("M") ?? 0} {Part("S") ?? 0}");
        if (!found.Success || !DateTime.TryParseExact(plain, "yyyy MMM d H m s", Invariant, DateTimeStyles.None, out var moment))
            throw new DiagnosticException(CalendarMessages.NoMoment(at, text, format));
        int zoneMinutes = (Math.Abs(Part("z") ?? 0) * 60 + (Part("zm") ?? 0)) * (found.Groups["z"].Value.StartsWith('-') ? -1 : 1);
        return (moment - DateTime.UnixEpoch).TotalSeconds - 60 * zoneMinutes;
    }

    static string Field(DateTime moment, char letter, Span at)
    {
        string Shown(string format) => moment.ToString(format, Invariant);
        static string Digits(int number, int count) => number.ToString(new string('0', count), Invariant);
        int weekday = (int)moment.DayOfWeek, fromMonday = (weekday + 6) % 7;
        return letter switch
        {
            '%' => "%",
            'a' => Shown("ddd"),
            'A' => Shown("dddd"),
            'b' or 'h' => Shown("MMM"),
            'B' => Shown("MMMM"),
            'C' => Digits(moment.Year / 100, 2),
            'd' => Shown("dd"),
            'D' => Shown("MM/dd/yy"),
            'e' => Shown("%d").PadLeft(2),
            'F' => Shown("yyyy-MM-dd"),
            'g' => Digits(ISOWeek.GetYear(moment) % 100, 2),
            'G' => Digits(ISOWeek.GetYear(moment), 4),
            'H' => Shown("HH"),
            'I' => Shown("hh"),
            'j' => Digits(moment.DayOfYear, 3),
            'k' => Shown("%H").PadLeft(2),
            'l' => Shown("%h").PadLeft(2),
            'm' => Shown("MM"),
            'M' => Shown("mm"),
            'p' => Shown("tt"),
            'P' => Shown("tt").ToLowerInvariant(),
            'R' => Shown("HH:mm"),
            'S' => Shown("ss"),
            'T' => Shown("HH:mm:ss"),
            'u' => Digits(fromMonday + 1, 1),
            'U' => Digits((moment.DayOfYear + 6 - weekday) / 7, 2),
            'V' => Digits(ISOWeek.GetWeekOfYear(moment), 2),
            'w' => Digits(weekday, 1),
            'W' => Digits((moment.DayOfYear + 6 - fromMonday) / 7, 2),
            'y' => Shown("yy"),
            'Y' => Shown("yyyy"),
            _ => throw new DiagnosticException(CalendarMessages.BadFormat(at, letter)),
        };
    }
}
