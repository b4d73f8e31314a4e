using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Text;

namespace ModelLang.Dialects.Lingo;

/// <summary>Hands the lists of <c>SETS</c>, <c>DATA</c> and <c>INIT</c> sections to their sets and quantities.</summary>
sealed class DataSection(Catalogue catalogue, Constants constants, DiagnosticBag diagnostics)
{
    public void Members(LingoSet set, List<Datum> items)
    {
        if (set.HasMembers || set.Filter is not null)
            throw new DiagnosticException(LingoMessages.GivenTwice(items.FirstOrDefault().Span, $"The membership of {set.Name.Text}"));
        if (set.IsPrimitive)
        {
            MemberRange.Fill(set, items, catalogue);
            return;
        }
        if (items.Count % set.Primitives.Count != 0)
            throw new DiagnosticException(LingoMessages.UnevenList(items[0].Span, set.Primitives.Count, items.Count));
        set.Listed = [.. items.Chunk(set.Primitives.Count)
            .Select(member => member.Select((item, place) => Position(set.Primitives[place], item)).ToArray())];
    }

    /// <summary>The values of <c>a, b = ...</c> take turns, and a set among the names takes as many labels as it has positions.</summary>
    public void Read(DataLine line)
    {
        Entity[] targets = [.. line.Names.Select(name => catalogue.Find(name.Text) ?? catalogue.Quantity(name))];
        if (targets.Select(target => target as LingoSet ?? ((Quantity)target).Set).Distinct().ToList() is not [var set])
            throw new DiagnosticException(LingoMessages.MixedSets(line.Span));
        int width = targets.Sum(Width), count = line.Values.Count;
        bool listsMembers = targets.Contains(set);
        long? size = set is null ? 1 : listsMembers || set is { IsPrimitive: true, HasMembers: false } ? null : count == width ? 1
            : constants.Size(set, line.Span);

        // A comma before the semicolon leaves a blank, unless that would be one too many.
        count -= line.Values[^1].IsBlank && (size is null ? listsMembers || width > 1 : count == size * width + 1)
            && (count - 1) % width == 0 ? 1 : 0;
        if (size is null ? count % width != 0 : count != size * width)
        {
            throw new DiagnosticException(size is null
                ? LingoMessages.UnevenList(line.Span, width, count)
                : LingoMessages.ValueCount(line.Span, string.Join(", ", line.Names.Select(name => name.Text)), size.Value * width, count));
        }
        if (size is null && !listsMembers && count > width)
            set!.Last = new NumberTerm(count / width, line.Span);
        targets[0].Layouts.Add(line.Layout with { BlankLineBefore = false });
        int offset = 0;
        foreach (var target in targets)
        {
            if (target is Quantity quantity)
                Give(quantity, line, offset, width, count / width);
            else
                Members(set!,
                    [.. line.Values.Take(count).Where((_, place) => place % width >= offset && place % width < offset + Width(target))]);
            offset += Width(target);
        }

        static int Width(Entity target) => (target as LingoSet)?.Primitives.Count ?? 1;
    }

    int Position(LingoSet primitive, Datum item) =>
        primitive.Position(item.Span.Text) is var position && position <= constants.Size(primitive, item.Span) && position > 0
            ? position
            : throw primitive.NotAMember(item.Span.Text, item.Span);

    void Give(Quantity quantity, DataLine line, int offset, int width, int count)
    {
        double[] values = new double[count];
        bool blanks = false;
        for (int entry = 0; entry < count; entry++)
        {
            var item = line.Values[entry * width + offset];
            values[entry] = double.IsNaN(item.Number) && !item.IsBlank ? Word(quantity, item.Span) : item.Number;
            blanks |= item.IsBlank;
        }
        if (line.IsStart)
            quantity.Start = values;
        else if (quantity.Values is not null)
            throw new DiagnosticException(LingoMessages.GivenTwice(line.Span, $"The data of {quantity.Name.Text}"));
        else
            (quantity.Values, quantity.IsKnown) = (values, !blanks);
    }

    double Word(Quantity quantity, Span at)
    {
        if (at.Text != "?")
            throw new DiagnosticException(LingoMessages.NotANumber(at));
        diagnostics.Add(LingoMessages.Asked(at, quantity.Name.Text));
        return double.NaN;
    }
}
