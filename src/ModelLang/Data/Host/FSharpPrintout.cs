using System.Globalization;

namespace ModelLang.Data.Host;

/// <summary>
/// What <c>ToString</c> gives for an F# record or union, a hundred times faster. It covers only values too narrow for F# to wrap.
/// </summary>
static class FSharpPrintout
{
    const int Width = 70;

    /// <summary>Null if the value must print itself.</summary>
    public static string? Of(object key) => KeyShape.Of(key.GetType()).PrintsPlainly ? Composite(key, column: 0) : null;

    static string? Composite(object value, int column)
    {
        var shape = KeyShape.Of(value.GetType());
        if (!shape.PrintsPlainly || column > Width)
            return null;
        return shape.IsUnion ? Union(value, shape.CaseOf(value), column) : Record(value, shape.Cases[0], column);
    }

    static string? Record(object value, KeyCase record, int column)
    {
        var lines = new string[record.Fields.Length];
        for (int k = 0; k < lines.Length; k++)
        {
            var field = record.Fields[k];
            if (Field(field.GetValue(value), column + "{ ".Length + field.Name.Length + " = ".Length) is not { } text)
                return null;
            lines[k] = $"{field.Name} = {text}";
        }
        return $"{{ {string.Join("\n" + new string(' ', column + 2), lines)} }}";
    }

    static string? Union(object value, KeyCase union, int column)
    {
        var parts = new string[union.Fields.Length];
        bool needsBrackets = parts.Length > 1;
        for (int k = 0; k < parts.Length; k++)
        {
            object? part = union.Fields[k].GetValue(value);
            if (Field(part, column + union.Name.Length) is not { } text || text.Contains('\n') || text.StartsWith('{'))
                return null;
            parts[k] = text;
            needsBrackets |= part is not (string or int) && IsCaseWithFields(part!);
        }
        string whole =
            parts.Length == 0 ? union.Name
            : needsBrackets ? $"{union.Name} ({string.Join(", ", parts)})"
            : $"{union.Name} {parts[0]}";
        return column + whole.Length <= Width ? whole : null;
    }

    static bool IsCaseWithFields(object value) =>
        KeyShape.Of(value.GetType()) is { IsUnion: true } shape && shape.CaseOf(value).Fields.Length > 0;

    static string? Field(object? value, int column)
    {
        var culture = CultureInfo.InvariantCulture;
        string? simple = value switch
        {
            int whole => whole.ToString(culture),
            long whole => whole.ToString(culture) + "L",
            decimal number => number.ToString(culture) + "M",
            double number when double.IsFinite(number) => WithPoint(number.ToString("g10", culture)),
            bool flag => flag ? "true" : "false",
            string text when !text.Contains('\n') => $"\"{text}\"",
            Guid id => id.ToString(),
            Enum member when Enum.IsDefined(member.GetType(), member) => member.ToString(),
            _ => null,
        };
        if (simple is null)
            return value is null ? null : Composite(value, column);
        return column + simple.Length <= Width ? simple : null;
    }

    static string WithPoint(string number) => number.AsSpan().IndexOfAny('.', 'e') < 0 ? number + ".0" : number;
}
