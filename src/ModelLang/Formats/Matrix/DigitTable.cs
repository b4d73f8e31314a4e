using System.Runtime.CompilerServices;

namespace ModelLang.Formats.Matrix;

/// <summary>Writes whole numbers four digits at a time. Most of a large file's bytes are the digits of its labels.</summary>
readonly unsafe struct DigitTable
{
    const uint Group = 10_000, Zeros = 0x30303030;

    /// <summary>The text of each number below <see cref="Group"/>, the leading digit in the lowest byte, and unused bytes zero.</summary>
    static readonly uint[] Texts = List();

    /// <summary>A field, so that no writer has to test whether the class is ready.</summary>
    readonly uint[] texts;

    public DigitTable() => texts = Texts;

    /// <summary>Returns the end of the number. It may scribble on three bytes beyond that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* Write(byte* to, uint number)
    {
        if (number < Group)
            return WriteFirstGroup(to, number);
        uint above = number / Group;
        to = above < Group ? WriteFirstGroup(to, above) : WriteLaterGroup(WriteFirstGroup(to, above / Group), above % Group);
        return WriteLaterGroup(to, number - (above * Group));
    }

    static uint[] List()
    {
        uint[] listed = new uint[Group];
        for (uint number = 0; number < Group; number++)
        {
            uint lastDigit = '0' + (number % 10);
            uint before = number < 10 ? 0 : listed[number / 10];
            listed[number] = before | (lastDigit << (8 * LengthOf(before)));
        }
        return listed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int LengthOf(uint text) => 4 - ((int)uint.LeadingZeroCount(text) >> 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    byte* WriteFirstGroup(byte* to, uint number)
    {
        uint text = texts[number];
        Unsafe.WriteUnaligned(to, text);
        return to + LengthOf(text);
    }

    /// <summary>With its leading zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    byte* WriteLaterGroup(byte* to, uint number)
    {
        uint text = texts[number];
        Unsafe.WriteUnaligned(to, (text << (8 * (4 - LengthOf(text)))) | Zeros);
        return to + 4;
    }
}
