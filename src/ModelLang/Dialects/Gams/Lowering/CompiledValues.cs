using System.Globalization;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// What GAMS knows of sets and scalars while it compiles, for <c>$eval</c>, <c>$ifE</c> and data such as <c>[2 * card(i)]</c>.
/// </summary>
sealed class CompiledValues(List<Statement> statements, ParseContext context)
{
    readonly Listing listing = new(statements, context);

    public double? Of(Reference reference) => (reference.Name.Text.ToLowerInvariant(), reference.Suffix?.Text.ToLowerInvariant()) switch
    {
        ("card", null) when reference.Arguments is [Reference set] => MembersOf(set.Name.Text)?.Count,
        (var name, "val" or "firstval") => Spelt(MembersOf(name)?.FirstOrDefault()),
        (var name, "lastval") => Spelt(MembersOf(name)?.LastOrDefault()),
        (var name, null) => Scalar(name),
        _ => null,
    };

    public List<DataLabel[]>? MembersOf(string name) => listing.Find(name) is SetDeclaration ? new SetMembers(listing).Of(name) : null;

    static double? Spelt(DataLabel[]? member) =>
        member is [var label] && double.TryParse(label.Text, CultureInfo.InvariantCulture, out double value) ? value : null;

    double? Scalar(string name)
    {
        var given = listing.DeclarationsOf(name).OfType<ParameterDeclaration>().LastOrDefault(scalar => scalar.Data is not null);
        return given is not null && new SetMembers(listing).Spell(given.Data ?? [], given).Take(2).ToList() is [{ Key: [] } only]
            ? only.Value
            : null;
    }
}
