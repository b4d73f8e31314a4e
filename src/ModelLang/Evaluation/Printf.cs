using System.Globalization;
using System.Text;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Formats as C's <c>printf</c> does, in every culture. <c>%d</c> rounds, and <c>%s</c> takes numbers too.</summary>
static class Printf
{
    const int Widest = 10_000;
    static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>Each argument is a double or a string.</summary>
    public static string Format(string format, object[] arguments, Span at)
    {
        var text = new StringBuilder();
        int used = 0,
            position = 0;
        while (format.IndexOf('%', position) is >= 0 and var start)
        {
            text.Append(format, position, start - position);
            position = start + 1;
            string flags = Take(c => c is '-' or '+' or ' ' or '0' or '#');
            int width = Amount() ?? 0;
            int? precision = Take(c => c == '.').Length > 0 ? Math.Max(0, Amount() ?? 0) : null;
            Take(c => c is 'l' or 'h');
            char conversion = position < format.Length ? format[position++] : '\0';
            if (!"%disqQvfFeEgG".Contains(conversion, StringComparison.Ordinal))
                throw new DiagnosticException(EvaluationMessages.BadFormat(at, format[start..position]));
            string field = conversion == '%' ? "%" : Field(conversion, Next(), precision, flags, at);
            int padding = Math.Max(0, Math.Abs(width) - field.EnumerateRunes().Count());
            int sign = field.Length > 0 && field[0] is '-' or '+' or ' ' ? 1 : 0;
            text.Append(
                flags.Contains('-') || width < 0 ? field + new string(' ', padding)
                : flags.Contains('0') && conversion != 's' ? field.Insert(sign, new string('0', padding))
                : new string(' ', padding) + field
            );
        }
        return used == arguments.Length
            ? text.Append(format, position, format.Length - position).ToString()
            : throw new DiagnosticException(EvaluationMessages.FormatArguments(at, tooFew: false, arguments.Length));

        object Next() =>
            used < arguments.Length
                ? arguments[used++]
                : throw new DiagnosticException(EvaluationMessages.FormatArguments(at, tooFew: true, used));

        string Take(Func<char, bool> wanted)
        {
            int from = position;
            while (position < format.Length && wanted(format[position]))
                position++;
            return format[from..position];
        }

        int? Amount() =>
            Take(c => c == '*').Length > 0 ? (int)Math.Clamp(NumberOf(Next(), at), -Widest, Widest)
            : Take(char.IsAsciiDigit) is { Length: > 0 } digits ? (int)Math.Min(Widest, double.Parse(digits, Invariant))
            : null;
    }

    static double NumberOf(object argument, Span at) =>
        argument is not string word ? (double)argument
        : LabelPool.Spelt(word) is var number && !double.IsNaN(number) ? number
        : throw new DiagnosticException(EvaluationMessages.FormatNeedsNumber(at, word));

    static string Field(char conversion, object argument, int? precision, string flags, Span at)
    {
        if (conversion == 'v')
        {
            return argument is string label && double.IsNaN(LabelPool.Spelt(label))
                ? $"\"{label.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : Field('g', argument, 15, "", at);
        }

        if (conversion is 's' or 'q' or 'Q')
        {
            string word = argument as string ?? Numbers.Readable((double)argument);
            bool quoted =
                conversion == 'Q'
                || (conversion == 'q' && argument is string && !word.All(c => char.IsLetterOrDigit(c) || c is '_' or '.' or '-' or '+'));
            word = precision is { } most ? string.Concat(word.EnumerateRunes().Take(most)) : word;
            return quoted ? $"'{word.Replace("'", "''", StringComparison.Ordinal)}'" : word;
        }
        double value = Numbers.Flush(NumberOf(argument, at)),
            size = Math.Abs(value);
        string digits = !double.IsFinite(value)
            ? Numbers.Exact(size)
            : char.ToLowerInvariant(conversion) switch
            {
                'f' => Fixed(size, precision ?? 6),
                'e' => Scientific(size, precision ?? 6),
                'g' => General(size, Math.Max(1, precision ?? 6), keepZeros: flags.Contains('#')),
                _ => Fixed(Math.Round(size, MidpointRounding.AwayFromZero), 0).PadLeft(precision ?? 0, '0'),
            };
        // A solver's -1e-12 should not print as -0.0.
        bool negative = value < 0 && (double.IsInfinity(value) || digits.Split('e')[0].Any(c => c is >= '1' and <= '9'));
        return (
                negative ? "-"
                : flags.Contains('+') ? "+"
                : flags.Contains(' ') ? " "
                : ""
            ) + (char.IsUpper(conversion) ? digits.ToUpperInvariant() : digits);
    }

    static string Fixed(double size, int decimals) => size.ToString("F" + decimals.ToString(Invariant), Invariant);

    static string Scientific(double size, int decimals)
    {
        string[] parts = size.ToString("E" + decimals.ToString(Invariant), Invariant).Split('E');
        return parts[0] + "e" + int.Parse(parts[1], Invariant).ToString("+00;-00", Invariant);
    }

    static string General(double size, int significant, bool keepZeros)
    {
        string[] parts = Scientific(size, significant - 1).Split('e');
        int exponent = int.Parse(parts[1], Invariant);
        bool plain = exponent >= -4 && exponent < significant;
        string digits = plain ? Fixed(size, significant - 1 - exponent) : parts[0];
        digits = keepZeros || !digits.Contains('.') ? digits : digits.TrimEnd('0').TrimEnd('.');
        return plain ? digits : $"{digits}e{parts[1]}";
    }
}
