using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

/// <summary>
/// The ASCII text of one block of a file, built with no allocation. Every append leaves room for a name and a number after it.
/// </summary>
sealed unsafe class TextBuffer(NameTable names) : IDisposable
{
    const int Headroom = 512, LongestNumber = 32, RememberedBits = 10;

    /// <summary>Formatting a fraction costs as much as ten names, and models repeat theirs.</summary>
    readonly Remembered[] fractions = new Remembered[1 << RememberedBits];
    readonly DigitTable digits = new();
    byte* start, at, limit;

    public ReadOnlySpan<byte> Written => new(start, (int)(at - start));

    public void Clear() => at = start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextBuffer Add(ReadOnlySpan<byte> keyword)
    {
        keyword.CopyTo(new(Room(), Headroom));
        at += keyword.Length;
        return this;
    }

    public TextBuffer Add(string text)
    {
        byte* to = Room();
        at = to + Encoding.ASCII.GetBytes(text, new(to, Headroom));
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextBuffer Add(EntryName name)
    {
        at = names.Write(Room(), name);
        return this;
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextBuffer Add(double number)
    {
        byte* to = Room();
        *to = (byte)'-';
        at = WriteMagnitude(to + (number < 0 ? 1 : 0), Math.Abs(number));
        return this;
    }

    /// <summary>A term of an LP file, such as <c> - 3 x(a)</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTerm(double coefficient, EntryName column, bool onNewLine)
    {
        byte* to = Room();
        *to = (byte)'\n';
        to += onNewLine ? 1 : 0;
        to[0] = to[2] = (byte)' ';
        to[1] = (byte)(coefficient < 0 ? '-' : '+');
        to += 3;
        if (Math.Abs(coefficient) != 1)
        {
            to = WriteMagnitude(to, Math.Abs(coefficient));
            *to++ = (byte)' ';
        }
        at = names.Write(to, column);
    }

    public void Dispose()
    {
        NativeMemory.Free(start);
        start = at = limit = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    byte* Room() => at < limit ? at : Grow();

    [MethodImpl(MethodImplOptions.NoInlining)]
    byte* Grow()
    {
        long used = at - start, size = Math.Max(1 << 16, 2 * used);
        start = (byte*)NativeMemory.Realloc(start, (nuint)(size + Headroom));
        limit = start + size;
        return at = start + used;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    byte* WriteMagnitude(byte* to, double number) =>
        double.ConvertToIntegerNative<int>(number) is var whole && whole == number
            ? digits.Write(to, (uint)whole)
            : WriteFraction(to, number);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    byte* WriteFraction(byte* to, double number)
    {
        ref var slot = ref fractions[BitConverter.DoubleToUInt64Bits(number) * 0x9E3779B97F4A7C15 >> 64 - RememberedBits];
        if (slot.Number != number)
            Format(ref slot, number);
        *(Digits*)to = slot.Text;
        return to + slot.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Format(ref Remembered slot, double number)
    {
        Span<byte> text = slot.Text;
        slot.Number = number;
        // Every reader takes 1e30 as infinite, and not all take a word.
        _ = (double.IsFinite(number) ? number : 1e30).TryFormat(text, out slot.Length, default, CultureInfo.InvariantCulture);
        text.Replace((byte)'E', (byte)'e');
    }

    [InlineArray(LongestNumber)]
    struct Digits
    {
        byte first;
    }

    struct Remembered
    {
        public double Number;
        public int Length;
        public Digits Text;
    }
}
