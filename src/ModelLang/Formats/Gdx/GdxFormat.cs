using ModelLang.Text;

namespace ModelLang.Formats.Gdx;

/// <summary>
/// What the reader and the writer share. A file is a header, the offsets of its sections, each symbol's records, and then tables of
/// symbols, descriptions, labels, acronyms and domains, each between two copies of its marker. Records are sorted by key, and each gives
/// only the labels that differ from those before it. GAMS's open library (github.com/GAMS-dev/gdx) defines the format.
/// </summary>
static class GdxFormat
{
    public const int Version = 7;
    public const byte HeaderByte = 123, EndOfRecords = 255;
    public const string Signature = "GAMSGDX";
    public const int IndexMark = 19510624;
    public const string Data = "_DATA_", Symbols = "_SYMB_", Texts = "_SETT_", Labels = "_UEL_", Acronyms = "_ACRO_", Domains = "_DOMS_";

    /// <summary>A file starts with these three, each after its size, to show the byte order.</summary>
    public const ushort WordPattern = 0x1234;
    public const int IntegerPattern = 0x12345678;
    public const double DoublePattern = Math.PI;

    /// <summary>An acronym is stored as its number times this.</summary>
    public const double AcronymUnit = 1e301;

    /// <summary>GAMS's <c>undf</c>. It is <c>na</c> to a model, but its bits survive a copy from file to file.</summary>
    public static readonly double Undefined = BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0001);

    /// <summary>A value is one byte: its place in this list, or the list's length and then eight bytes more.</summary>
    public static readonly double[] CommonValues =
        [Undefined, Numbers.Na, double.PositiveInfinity, double.NegativeInfinity, Numbers.Eps, 0, 1, -1, 0.5, 2];

    public static bool IsGdx(ReadOnlySpan<byte> bytes) => bytes.Length > 26 && bytes[19..26].SequenceEqual("GAMSGDX"u8);

    public static bool IsGdxPath(string path) => path.EndsWith(".gdx", StringComparison.OrdinalIgnoreCase);

    /// <summary>How many bytes a label takes in a position whose labels lie between two numbers.</summary>
    public static int LabelBytes(int least, int most) => ((long)most - least + 1) switch
    {
        > 0 and <= byte.MaxValue => 1,
        > 0 and <= ushort.MaxValue => 2,
        _ => 4,
    };
}
