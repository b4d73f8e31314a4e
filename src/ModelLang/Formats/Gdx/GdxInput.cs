using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using ModelLang.Files;

namespace ModelLang.Formats.Gdx;

/// <summary>Reads one section of a GDX file. Whatever is wrong with the bytes is an <see cref="InvalidDataException"/>.</summary>
sealed class GdxInput
{
    const int BlockHeader = 3, LargestBlock = 1 << 16;

    readonly byte[] file;
    readonly bool bigEndian;
    readonly byte[] scratch = new byte[byte.MaxValue];
    byte[]? inflated;
    ReadOnlyMemory<byte> block;

    /// <summary>The offset of the next block. A section that is not compressed is one block, up to the end of the file.</summary>
    int next;

    public GdxInput(byte[] file, long offset, bool compressed)
    {
        Require(offset >= 0 && offset < file.Length, "a section lies past its end");
        this.file = file;
        bigEndian = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(1)) == GdxFormat.WordPattern;
        block = compressed ? default : file.AsMemory((int)offset);
        next = compressed ? (int)offset : file.Length;
    }

    public static void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidDataException(fault);
    }

    public byte Byte() => Take(1)[0];

    public int Word() => BinaryPrimitives.ReadUInt16LittleEndian(Number(sizeof(ushort)));

    public int Integer() => BinaryPrimitives.ReadInt32LittleEndian(Number(sizeof(int)));

    public long Long() => BinaryPrimitives.ReadInt64LittleEndian(Number(sizeof(long)));

    public double Double() => BinaryPrimitives.ReadDoubleLittleEndian(Number(sizeof(double)));

    public int Count()
    {
        int count = Integer();
        Require(count >= 0, "a count is negative");
        return count;
    }

    /// <summary>GAMS copies the bytes of a listing, so a text is in whatever encoding that had.</summary>
    public string Text()
    {
        var bytes = Take(Byte());
        return TextDecoder.Compose(Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : CodePages.Guess(bytes).Text);
    }

    public void Expect(string marker) => Require(Text() == marker, $"the marker {marker} is missing");

    ReadOnlySpan<byte> Number(int size)
    {
        var bytes = Take(size);
        if (!bigEndian)
            return bytes;
        var reversed = scratch.AsSpan(0, size);
        bytes.CopyTo(reversed);
        reversed.Reverse();
        return reversed;
    }

    ReadOnlySpan<byte> Take(int count)
    {
        if (count <= block.Length)
        {
            var bytes = block.Span[..count];
            block = block[count..];
            return bytes;
        }

        for (int at = 0; at < count; at++)
        {
            while (block.IsEmpty)
                LoadBlock();
            scratch[at] = block.Span[0];
            block = block[1..];
        }

        return scratch.AsSpan(0, count);
    }

    /// <summary>A block is a flag for zlib, its length with the high byte first, and its content.</summary>
    void LoadBlock()
    {
        Require(next + BlockHeader <= file.Length, "it ends too soon");
        bool isDeflated = file[next] != 0;
        int length = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(next + 1));
        int start = next + BlockHeader;
        next = start + length;
        Require(next <= file.Length, "it ends too soon");
        block = isDeflated ? Inflate(start, length) : file.AsMemory(start, length);
    }

    ReadOnlyMemory<byte> Inflate(int start, int length)
    {
        inflated ??= new byte[LargestBlock];
        try
        {
            using var zlib = new ZLibStream(new MemoryStream(file, start, length), CompressionMode.Decompress);
            return inflated.AsMemory(0, zlib.ReadAtLeast(inflated, inflated.Length, throwOnEndOfStream: false));
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw new InvalidDataException("a compressed block cannot be unpacked", failure);
        }
    }
}
