using System.Globalization;
using System.Text.RegularExpressions;

namespace ModelLang.Formats.Tables;

/// <summary>What a cell's number format makes of its number.</summary>
enum NumberStyle { Plain, Date, Time, Duration }

/// <summary>A number shown as a date, a time of day or a duration.</summary>
/// <param name="Days">What the cell stores.</param>
/// <param name="Label">The same as a label.</param>
/// <param name="IsDate">A date is a point in time, and so no amount.</param>
sealed record TimeCell(double Days, string Label, bool IsDate);

/// <summary>A whole number with more digits than a spreadsheet shows. As a label it keeps them all.</summary>
sealed record LongNumberCell(double Value, string Digits);

/// <summary>Any of the cells that a merged range covers.</summary>
sealed record MergedCell(object Value, CellRange Area);

/// <summary>Gives a workbook's stored numbers the meaning that their formats show.</summary>
static partial class CellValues
{
    const double SecondsADay = 86_400;
    const double LastDay = 2_958_465;

    /// <summary>Under a format with no date, a count of days up to this is hours that ran past midnight.</summary>
    const double MostElapsedDays = 366;

    public static NumberStyle StyleOf(int formatId, string? code)
    {
        if (code is null)
        {
            return formatId switch
            {
                (>= 18 and <= 21) or 32 or 33 or 45 or 47 => NumberStyle.Time,
                46 => NumberStyle.Duration,
                (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => NumberStyle.Date,
                _ => NumberStyle.Plain,
            };
        }

        string letters = Decoration().Replace(code, "").Split(';')[0].ToLowerInvariant();
        return letters.Contains('[') ? NumberStyle.Duration
            : letters.AsSpan().ContainsAny('#', '?') || letters.Split('.')[0].Contains('0') ? NumberStyle.Plain
            : letters.AsSpan().ContainsAny('y', 'd') ? NumberStyle.Date
            : letters.AsSpan().ContainsAny('h', 's') ? NumberStyle.Time
            : letters.Contains('m') ? NumberStyle.Date
            : NumberStyle.Plain;
    }

    /// <param name="number">What the cell stores.</param>
    /// <param name="style">What its format shows.</param>
    /// <param name="from1904">Whether the workbook counts days from 1904, as old Macs did.</param>
    /// <param name="written">The number as the file spells it, if it does.</param>
    public static object Of(double number, NumberStyle style, bool from1904, string? written = null)
    {
        if (style == NumberStyle.Plain || !(Math.Abs(number) < LastDay - 1462))
        {
            bool isLong = Math.Abs(number) is >= 1e15 and < 1e21;
            return !isLong ? number
                : written is not null && !written.AsSpan().ContainsAnyExceptInRange('0', '9') ? new LongNumberCell(number, written)
                : new LongNumberCell(number, decimal.Parse(number.ToString("R", CultureInfo.InvariantCulture), NumberStyles.Float,
                    CultureInfo.InvariantCulture).ToString("F0", CultureInfo.InvariantCulture));
        }

        if (style == NumberStyle.Duration || number < 1 || (style == NumberStyle.Time && number <= MostElapsedDays))
            return new TimeCell(number, Clock(number), IsDate: false);

        // The 1900 system counts a 29 February 1900 that never was.
        double days = from1904 ? number + 1462 : number < 61 ? number + 1 : number;
        return new TimeCell(number, DateLabels.Text(DateTime.FromOADate(days)), IsDate: true);
    }

    /// <summary>A date, a time or a duration as Strict Open XML spells it.</summary>
    public static object OfIso(string text)
    {
        if (text is ['P', ..] or ['-', 'P', ..])
            return Of(System.Xml.XmlConvert.ToTimeSpan(text).TotalDays, NumberStyle.Duration, from1904: false);
        var moment = DateTime.Parse(text.TrimStart('T').TrimEnd('Z'), CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault);
        return moment.Year < 1900
            ? Of(moment.TimeOfDay.TotalDays, NumberStyle.Time, from1904: false)
            : new TimeCell(moment.ToOADate(), DateLabels.Text(moment), IsDate: true);
    }

    static string Clock(double days)
    {
        long seconds = (long)Math.Round(Math.Abs(days) * SecondsADay);
        string clock = string.Create(CultureInfo.InvariantCulture, $"{(days < 0 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}");
        return seconds % 60 == 0 ? clock : string.Create(CultureInfo.InvariantCulture, $"{clock}:{seconds % 60:00}");
    }

    /// <summary>
    /// Quoted and escaped text, padding, and all in square brackets but elapsed time: colours, conditions and currencies.
    /// </summary>
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Decoration();
}
