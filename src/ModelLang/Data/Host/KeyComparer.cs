using System.Reflection;
using System.Runtime.CompilerServices;

namespace ModelLang.Data.Host;

/// <summary>
/// Compares keys as they compare themselves, with a better hash. The hashes of F#'s tuples and records are a few shifts, so the
/// million pairs of a thousand numbers share some tens of thousands of values.
/// </summary>
sealed class KeyComparer<T> : IEqualityComparer<T>
{
    static readonly bool IsTuple = typeof(ITuple).IsAssignableFrom(typeof(T));
    readonly KeyField<T>[] fields;

    KeyComparer(PropertyInfo[] properties) => fields = Array.ConvertAll(properties, KeyField<T>.Of);

    public static IEqualityComparer<T> Instance { get; } = Fields() is { } found ? new KeyComparer<T>(found) : EqualityComparer<T>.Default;

    public bool Equals(T? x, T? y)
    {
        if (!IsTuple || x is null || y is null)
            return EqualityComparer<T>.Default.Equals(x, y);
        foreach (var field in fields)
        {
            if (!field.AreEqual(x, y))
                return false;
        }
        return true;
    }

    /// <summary>Keys that differ by one in their last field get neighbouring hashes, which keeps an inner loop in the cache.</summary>
    public int GetHashCode(T key)
    {
        int hash = 0;
        foreach (var field in fields)
            hash = unchecked((hash * 1_000_003) + field.Hash(key));
        return hash;
    }

    static PropertyInfo[]? Fields()
    {
        if (IsTuple)
            return typeof(T).Namespace == "System" && !typeof(T).IsValueType ? typeof(T).GetProperties() : null;
        if (KeyShape.Of(typeof(T)) is not { HasGeneratedEquality: true, Cases: [{ Fields: [_, _, ..] fields }] })
            return null;
        return Array.TrueForAll(fields, field => HashesItself(field.PropertyType)) ? fields : null;
    }

    /// <summary>F# looks inside an array, also one that a tuple or an object holds, and .NET does not.</summary>
    static bool HashesItself(Type type) =>
        type != typeof(T) && !type.IsGenericType && (type.IsValueType || type == typeof(string) || KeyShape.Of(type).IsFSharp);
}

/// <summary>One field of a key, read without boxing.</summary>
abstract class KeyField<T>
{
    internal static KeyField<T> Of(PropertyInfo property) =>
        (KeyField<T>)Activator.CreateInstance(typeof(KeyField<,>).MakeGenericType(typeof(T), property.PropertyType), property.GetMethod)!;

    public abstract int Hash(T key);

    public abstract bool AreEqual(T x, T y);
}

sealed class KeyField<T, TField> : KeyField<T>
{
    readonly Func<T, TField> read;
    IEqualityComparer<TField>? comparer;

    public KeyField(MethodInfo getter)
    {
        var fromStruct = typeof(T).IsValueType ? getter.CreateDelegate<StructGetter>() : null;
        read = fromStruct is null ? getter.CreateDelegate<Func<T, TField>>() : key => fromStruct(ref key);
    }

    delegate TField StructGetter(ref T key);

    /// <summary>Found on first use, since two records may hold each other.</summary>
    IEqualityComparer<TField> Comparer => comparer ??= KeyComparer<TField>.Instance;

    public override int Hash(T key) => read(key) is { } value ? Comparer.GetHashCode(value) : 0;

    public override bool AreEqual(T x, T y) => Comparer.Equals(read(x), read(y));
}
