using System.Globalization;

namespace ModelLang.Data.Host;

/// <summary>
/// Labels the commonest keys of large sets, <c>int</c> and <c>Job of int</c>, without reflection and without a search for repeats.
/// </summary>
static class NumberedKeys
{
    /// <summary>Null unless the members, which must be distinct, are of such a type and none is negative or huge.</summary>
    public static KeyTable? Table<T>(T[] members, LabelStyle style)
    {
        if (members is int[] plain && typeof(T) == typeof(int))
            return Array.TrueForAll(plain, LabelPool.IsWhole) ? KeyTable.OfWholes(plain) : null;
        if (
            typeof(T).IsValueType
            || KeyShape.Of(typeof(T)) is not { IsUnion: true, PrintsPlainly: true, HasGeneratedEquality: true } shape
            || shape.Cases is not [{ Name: { Length: <= 40 } name, Fields: [var field] }]
            || field.PropertyType != typeof(int)
        )
        {
            return null;
        }
        var numberOf = field.GetMethod!.CreateDelegate<Func<T, int>>();
        int[] numbers = Array.ConvertAll(members, member => numberOf(member));
        if (style == LabelStyle.Printed)
            return KeyTable.OfWords(Array.ConvertAll(numbers, number => string.Create(CultureInfo.InvariantCulture, $"{name} {number}")));
        return Table(numbers, style);
    }
}
