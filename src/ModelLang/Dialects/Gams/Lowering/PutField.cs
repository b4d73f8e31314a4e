using System.Globalization;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>A piece of a <c>printf</c>, with its width if that is known before the run.</summary>
sealed record PutField(string Format, List<Expression> Arguments, int? Width)
{
    const int Widest = 10_000;

    public static PutField Literal(string text) => new(text.Replace("%", "%%", StringComparison.Ordinal), [], text.Length);

    public static PutField Of(PutItem item, PutFile file, Listing listing)
    {
        var (value, at) = (item.Value, item.Value.Span);
        var kind = KindOf(value, listing);
        var width = file.Width(item, kind);
        int? size = Whole(width);
        int justification = file.Justification(item, kind);
        string quote = kind != FieldKind.Number && file.Delimiter is " " or "," ? "\"" : "";
        if (value is TextLiteral { Value: var text } && size is { } room)
            return Literal(quote + Fitted(text, room, justification) + quote);

        List<Expression> arguments = [];
        string Amount(Expression amount)
        {
            arguments.AddRange(Whole(amount) is null ? [amount] : []);
            return Whole(amount)?.ToString(CultureInfo.InvariantCulture) ?? "*";
        }

        string format = size == 0
            ? "%"
            : (justification == 2 || (justification == 3 && kind != FieldKind.Number) ? "%-" : "%") + Amount(width);
        format += kind == FieldKind.Number
            ? "." + Amount(file.Decimals(item)) + (file.IsScientific ? "E" : "f")
            : size == 0 ? "s" : $".{Amount(width)}s";
        arguments.Add(kind == FieldKind.Membership
            ? listing.Call("ifThen", at, value, new TextLiteral("YES", at), new TextLiteral("NO", at))
            : value);
        return new(quote + format + quote, arguments, size == 0 ? null : size);
    }

    public static int? Whole(Expression amount) =>
        ValueOf(amount) is { } value && !double.IsNaN(value) ? (int)Math.Clamp(value, 0, Widest) : null;

    static FieldKind KindOf(Expression value, Listing listing) => value switch
    {
        TextLiteral => FieldKind.Text,
        Reference { Suffix: null, Name.Text: var name } when listing.IsSet(name) => FieldKind.Membership,
        Reference { Suffix.Text: var suffix, Name.Text: var name } => suffix.ToLowerInvariant() switch
        {
            "tl" => FieldKind.Label,
            "te" or "ts" or "tn" or "tmodstat" or "tsolstat" => FieldKind.Text,
            _ => name.Equals("system", StringComparison.OrdinalIgnoreCase) ? FieldKind.Text : FieldKind.Number,
        },
        _ => FieldKind.Number,
    };

    static string Fitted(string text, int width, int justification) =>
        width == 0 ? text
        : text.Length >= width ? text[..width]
        : text.PadLeft(justification switch { 1 => width, 3 => (width + text.Length) / 2, _ => 0 }).PadRight(width);
}
