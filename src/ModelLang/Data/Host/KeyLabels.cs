using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Data.Host;

/// <summary>What a record or union in a key is labelled by. Strings, numbers, dates and tuples are the same in every style.</summary>
enum LabelStyle
{
    /// <summary>Its <c>ToString</c>: <c>Location "Basel"</c>. Version 1 had no other, and its exports hold these.</summary>
    Printed,

    /// <summary>Its content: <c>Basel</c>. A record gives a label for each field, and one of several cases gives <c>Truck_3</c>.</summary>
    Plain,

    /// <summary>As <see cref="Plain"/>, with a record's fields joined into one label.</summary>
    Joined,
}

/// <summary>Turns the keys of a host program into labels.</summary>
static class KeyLabels
{
    public static string[] Of(object? key, LabelStyle style)
    {
        List<string> labels = [];
        Append(key, style, labels);
        return [.. labels];
    }

    /// <summary>The plain labels, or the joined ones where only they are as many as a symbol takes.</summary>
    public static string[] Fitting(object? key, int arity)
    {
        string[] plain = Of(key, LabelStyle.Plain);
        string[] joined = plain.Length == arity ? plain : Of(key, LabelStyle.Joined);
        return joined.Length == arity ? joined : plain;
    }

    /// <summary>Whether the key has a record or union in it, so that the style matters.</summary>
    public static bool IsStructured(object? key) =>
        key switch
        {
            null or string or int => false,
            ITuple tuple => Parts(tuple).Any(IsStructured),
            IEnumerable parts => parts.Cast<object?>().Any(IsStructured),
            _ => KeyShape.Of(key.GetType()).IsTransparent,
        };

    /// <summary>How many labels a member of an empty set would have.</summary>
    public static int ArityOf(Type type, LabelStyle style)
    {
        if (typeof(ITuple).IsAssignableFrom(type))
            return type.GetGenericArguments().Sum(part => ArityOf(part, style));
        return style == LabelStyle.Plain && KeyShape.Of(type) is { IsTransparent: true, Cases: [{ Fields: [_, ..] fields }] }
            ? fields.Sum(field => field.PropertyType == type ? 1 : ArityOf(field.PropertyType, style))
            : 1;
    }

    public static void Append(object? key, LabelStyle style, List<string> labels)
    {
        switch (key)
        {
            case string or int:
                labels.Add(Simple(key));
                break;
            case ITuple tuple:
                for (int position = 0; position < tuple.Length; position++)
                    Append(tuple[position], style, labels);
                break;
            case IEnumerable parts when style == LabelStyle.Printed || key is IEnumerable<string> or object[]:
                foreach (object? part in parts)
                    Append(part, style, labels);
                break;
            case null when style == LabelStyle.Printed:
                throw new ArgumentException("A label cannot be null.");
            case not null when style == LabelStyle.Printed:
                labels.Add(FSharpPrintout.Of(key) ?? Simple(key));
                break;
            default:
                AppendContent(key, style == LabelStyle.Plain, labels);
                break;
        }
    }

    static void AppendContent(object? key, bool spreads, List<string> labels)
    {
        if (key is string or int)
        {
            labels.Add(Simple(key));
        }
        else if (spreads && key is ITuple tuple)
        {
            foreach (object? part in Parts(tuple))
                AppendContent(part, spreads, labels);
        }
        else if (key is not null && KeyShape.Of(key.GetType()) is { IsTransparent: true, Cases: [{ Fields: [_, ..] fields }] }
            && (spreads || fields.Length == 1))
        {
            foreach (var field in fields)
                AppendContent(field.GetValue(key), spreads, labels);
        }
        else
        {
            labels.Add(Pieces(key) is { } pieces ? Join(pieces) : Exact(key));
        }
    }

    /// <summary>What a composite value is made of, with the name of its case first; null for a simple value.</summary>
    static List<object?>? Pieces(object? key)
    {
        if (key is null or string)
            return null;
        if (key is ITuple tuple)
            return [.. Parts(tuple)];
        if (key is IEnumerable parts)
            return [.. parts.Cast<object?>()];
        var shape = KeyShape.Of(key.GetType());
        if (!shape.IsTransparent)
            return null;
        var (name, fields) = shape.CaseOf(key);
        if (fields.Length == 0 && shape.IsUnion)
            return null;
        List<object?> pieces = shape.Cases.Length > 1 ? [name] : [];
        pieces.AddRange(fields.Select(field => field.GetValue(key)));
        return pieces;
    }

    /// <summary>Brackets and quotes keep different values apart, however long they are: <c>Leg_"a_b"_c</c>.</summary>
    static string Join(List<object?> pieces) => pieces.Count == 0 ? "()" : string.Join('_', pieces.Select(Piece));

    static string Piece(object? piece)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Pieces(piece) is { } inner)
            return inner.Count == 1 && piece is not IEnumerable ? Piece(inner[0]) : $"({string.Join('_', inner.Select(Piece))})";
        string text = Exact(piece);
        bool isClear = text.Length > 0 && text.AsSpan().IndexOfAny("_()\"") < 0;
        return isClear ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>F#'s <c>None</c> is null. Times keep the fractions that their ordinary text drops.</summary>
    static string Exact(object? key) =>
        key switch
        {
            null => "None",
            DateTime time when time.Ticks % TimeSpan.TicksPerSecond != 0 => Formatted(time, "yyyy-MM-ddTHH:mm:ss.FFFFFFF"),
            DateTimeOffset time => Formatted(time, "yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz"),
            TimeOnly time => Formatted(time, time.Ticks % TimeSpan.TicksPerMinute == 0 ? "HH:mm" : "HH:mm:ss.FFFFFFF"),
            _ when KeyShape.Of(key.GetType()) is { IsTransparent: true, IsUnion: true } union => union.CaseOf(key).Name,
            _ => Simple(key),
        };

    static string Simple(object key) =>
        key switch
        {
            string text => Ascii.IsValid(text) ? text : text.Normalize(),
            double or float or decimal => Numbers.Exact(double.Parse(Formatted((IFormattable)key, null), CultureInfo.InvariantCulture)),
            DateOnly date => Formatted(date, "yyyy-MM-dd"),
            DateTime time => Formatted(time, time.TimeOfDay == default ? "yyyy-MM-dd" : "s"),
            _ => Convert.ToString(key, CultureInfo.InvariantCulture) ?? "",
        };

    public static ArgumentException WrongArity(string name, int arity, IReadOnlyCollection<string> labels) =>
        new($"{name} takes {Message.Count(arity, "label")} in each entry, but ({string.Join(", ", labels)}) has {labels.Count}.");

    static string Formatted(IFormattable value, string? format) => value.ToString(format, CultureInfo.InvariantCulture);

    static IEnumerable<object?> Parts(ITuple tuple) => Enumerable.Range(0, tuple.Length).Select(position => tuple[position]);
}
