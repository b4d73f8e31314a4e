using System.Globalization;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>p = y·q</c> for a binary y and <c>L ≤ q ≤ U</c> is exactly <c>L·y ≤ p ≤ U·y</c> and <c>q − U(1 − y) ≤ p ≤ q − L(1 − y)</c>.
/// A sum of binaries is multiplied out.
/// </summary>
static class Product
{
    public static void Rewrite(LinearBuilder builder, DefinedColumn product, Pressure pressure)
    {
        if (pressure == Pressure.None && BinaryFactor.Find(product, builder.Ranges) is null)
            return;
        var origin = new Origin(builder.Original.ColumnNames[product.Column], product.Span, "The product in");
        var (offset, bits, other) = BinaryFactor.Of(product, builder.Original, builder.Ranges);
        var rest = LinearForm.Of(product.Column) - offset * other;
        if (bits is [var (only, onlyBit)])
        {
            Envelop(builder, origin, rest, onlyBit, only * other, pressure);
            return;
        }
        List<LinearForm> parts = [];
        foreach (var (weight, bit) in bits)
        {
            var name = builder.Name(origin.Name, string.Create(CultureInfo.InvariantCulture, $"part{parts.Count + 1}"));
            parts.Add(builder.AddContinuous(name, Interval.All));
            Envelop(builder, origin with { Name = name }, parts[^1], bit, weight * other, pressure);
        }
        builder.AddRow(builder.Name(origin.Name, "sum"), rest - LinearForm.Sum(parts), default);
    }

    static void Envelop(LinearBuilder builder, Origin origin, LinearForm product, LinearForm bit, LinearForm other, Pressure pressure)
    {
        if (pressure == Pressure.None)
            return;
        if (!new Interval(0, 1).Contains(builder.Ranges.Declared(bit)))
            builder.AddRow(builder.Name(origin.Name, "binary"), bit, new(0, 1));
        double least = builder.Least(other, origin),
            most = builder.Most(other, origin);
        if (pressure.HasFlag(Pressure.Down))
        {
            builder.AtLeast(builder.Name(origin.Name, "off.ge"), product, least * bit);
            builder.AtLeast(builder.Name(origin.Name, "on.ge"), product, other - most * (1 - bit));
        }
        if (pressure.HasFlag(Pressure.Up))
        {
            builder.AtMost(builder.Name(origin.Name, "off.le"), product, most * bit);
            builder.AtMost(builder.Name(origin.Name, "on.le"), product, other - least * (1 - bit));
        }
    }
}
