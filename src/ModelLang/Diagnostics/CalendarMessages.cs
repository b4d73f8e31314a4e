using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about dates and times in expressions.</summary>
static class CalendarMessages
{
    public static Diagnostic OutOfRange(Span at, string seconds) =>
        Error(580, at, $"{seconds} seconds from 1970 is outside the years 1 to 9999.");

    public static Diagnostic BadFormat(Span at, char letter) =>
        Error(581, at, $"'%{(letter == '\0' ? "" : letter)}' has no meaning in this format of a time.",
            "Use %Y, %m, %d, %H, %M, %S and their kin.");

    public static Diagnostic NoMoment(Span at, string text, string format) =>
        Error(582, at, $"'{text}' is no time in the format '{format}'.");
}
