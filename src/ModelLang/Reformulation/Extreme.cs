using System.Globalization;
using ModelLang.Problems;

namespace ModelLang.Reformulation;

/// <summary>
/// <c>w = max(a₁, …, aₙ)</c>, which also says <c>abs(a) = max(a, −a)</c> and <c>−min(a, b) = max(−a, −b)</c>. It is held up by
/// <c>w ≥ aᵢ</c>, and held down by <c>w ≤ aᵢ + Mᵢ(1 − pickᵢ)</c> with one operand picked, where Mᵢ is the most that another exceeds aᵢ by.
/// </summary>
sealed record Extreme(LinearForm Greatest, LinearForm[] Operands)
{
    public static bool Is(DefinedColumn definition) => definition.Kind is DefinitionKind.Abs or DefinitionKind.Min or DefinitionKind.Max;

    public static Extreme Of(DefinedColumn definition) =>
        definition.Kind switch
        {
            DefinitionKind.Abs => new(LinearForm.Of(definition.Column), [definition.Operands[0], -definition.Operands[0]]),
            DefinitionKind.Min => new(-LinearForm.Of(definition.Column), Array.ConvertAll(definition.Operands, operand => -operand)),
            _ => new(LinearForm.Of(definition.Column), definition.Operands),
        };

    public void Rewrite(LinearBuilder builder, DefinedColumn definition, Pressure pressure)
    {
        string function = definition.Kind.ToString().ToLowerInvariant();
        var origin = new Origin(builder.Original.ColumnNames[definition.Column], definition.Span, $"The '{function}' in");
        pressure = definition.Kind == DefinitionKind.Min ? pressure.Reversed() : pressure;
        for (int place = 0; pressure.HasFlag(Pressure.Down) && place < Operands.Length; place++)
            builder.AtLeast(Name(builder, origin, "covers", place), Greatest, Operands[place]);
        if (pressure.HasFlag(Pressure.Up))
            HoldDown(builder, origin);
    }

    static EntryName Name(LinearBuilder builder, Origin origin, string suffix, int place) =>
        builder.Name(origin.Name, string.Create(CultureInfo.InvariantCulture, $"{suffix}{place + 1}"));

    void HoldDown(LinearBuilder builder, Origin origin)
    {
        // An operand that can never exceed the one with the highest floor need not be picked.
        var ranges = Array.ConvertAll(Operands, builder.Ranges.Implied);
        int floor = Enumerable.Range(0, ranges.Length).MaxBy(place => ranges[place].Lower);
        int[] rivals = [.. Enumerable.Range(0, ranges.Length).Where(place => place == floor || ranges[place].Upper > ranges[floor].Lower)];
        if (rivals.Length == 1)
        {
            builder.AtMost(Name(builder, origin, "equals", floor), Greatest, Operands[floor]);
            return;
        }
        var picks = Array.ConvertAll(
            rivals.Length == 2 ? rivals[..1] : rivals,
            place => builder.AddBinary(Name(builder, origin, "pick", place))
        );
        if (rivals.Length == 2)
            picks = [picks[0], 1 - picks[0]];
        else
            builder.AddRow(builder.Name(origin.Name, "one"), LinearForm.Sum(picks), Interval.Exactly(1));

        int[] highest = [.. rivals.OrderByDescending(place => ranges[place].Upper).Take(2)];
        foreach (var (place, pick) in rivals.Zip(picks))
        {
            var other = Operands[highest[0] == place ? highest[1] : highest[0]];
            bool lacksBound = rivals.Length == 2
                ? double.IsInfinity(builder.Ranges.Implied(other - Operands[place]).Upper)
                : double.IsInfinity(builder.Ranges.Implied(other).Upper - ranges[place].Lower);
            if (builder.MaySwitch && lacksBound)
            {
                var switched = origin with { Name = Name(builder, origin, "equals", place) };
                Implies.AddSwitched(builder, switched, Greatest - Operands[place], Interval.AtMost(0), 1 - pick);
                continue;
            }
            double big =
                rivals.Length == 2
                    ? builder.Most(other - Operands[place], origin)
                    : builder.Most(other, origin) - builder.Least(Operands[place], origin);
            builder.AtMost(Name(builder, origin, "equals", place), Greatest, Operands[place] + big * (1 - pick));
        }
    }
}
