using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

enum FieldKind { Number, Label, Text, Membership }

/// <summary>A put file, and the attributes that the listing has given it so far.</summary>
sealed class PutFile(FileDeclaration declaration)
{
    readonly Dictionary<string, Expression> attributes = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null for the console.</summary>
    public string? Path =>
        (declaration.Path ?? declaration.Description switch { "" => "", _ => declaration.Name.Text + ".put" }) is var path
        && path.ToLowerInvariant() is "" or "con" or "con:" or "/dev/tty" or "/dev/stdout" ? null : path;

    /// <summary>The scalar that holds the path, if <c>put_utility</c> may change it.</summary>
    public string? NameScalar { get; init; }

    public bool Appends => Setting("ap") == 1;

    /// <summary>What separates the items under <c>.pc</c> 4, 5 or 6. Null when they are laid out in columns.</summary>
    public string? Delimiter => Setting("pc") switch { 4 => " ", 5 => ",", 6 => "\t", _ => null };

    public void Set(string attribute, Expression value) => attributes[attribute] = value;

    public Expression Decimals(PutItem item) => item.Decimals ?? attributes.GetValueOrDefault("nd") ?? Number(2, item.Value.Span);

    public Expression Width(PutItem item, FieldKind kind) => Delimiter is not null
        ? Number(0, item.Value.Span)
        : item.Width ?? attributes.GetValueOrDefault(Letter(kind) + "w") ?? Number(kind == FieldKind.Text ? 0 : 12, item.Value.Span);

    /// <summary>GAMS's code: 1 is right, 2 is left and 3 is centred.</summary>
    public int Justification(PutItem item, FieldKind kind) => item.Justification switch
    {
        ">" => 1,
        "<" => 2,
        "<>" => 3,
        _ => (int)(Setting(Letter(kind) + "j") ?? (kind is FieldKind.Number or FieldKind.Membership ? 1 : 2)),
    };

    /// <summary>Whether numbers are written with an exponent.</summary>
    public bool IsScientific => Setting("nr") == 2;

    static string Letter(FieldKind kind) =>
        kind switch { FieldKind.Number => "n", FieldKind.Label => "l", FieldKind.Text => "t", _ => "s" };

    double? Setting(string attribute) => ValueOf(attributes.GetValueOrDefault(attribute));
}
