using System.Buffers.Binary;
using System.Text;
using OpenMcdf;

namespace ModelLang.Formats.Tables;

/// <summary>
/// What ExcelDataReader leaves out of an xls workbook: its named ranges, its date system, and the cells that hold errors.
/// </summary>
sealed class XlsRecords
{
    const int Formula = 0x06, End = 0x0A, ExternSheet = 0x17, Name = 0x18, DateMode = 0x22, FilePass = 0x2F, Sheet = 0x85, BoolErr = 0x205;
    const int Begin = 0x809, Excel97 = 0x600;

    readonly byte[] stream;
    readonly List<(string Name, int Offset)> sheets = [];

    /// <summary>Older workbooks spell their names in another way, and only their cells are read.</summary>
    readonly bool isExcel97;

    XlsRecords(byte[] stream)
    {
        this.stream = stream;
        isExcel97 = Word(stream, 4) == Excel97;
        foreach (var (_, data) in From(0).Where(record => record.Type == Sheet && isExcel97))
            sheets.Add((Text(data, 7, data[6]), BinaryPrimitives.ReadInt32LittleEndian(data)));
        From1904 = From(0).Any(record => record.Type == DateMode && record.Data[0] == 1);
    }

    public bool From1904 { get; }

    /// <summary>Null if the workbook has a password. An xlsx workbook that has one is stored in the same container.</summary>
    public static XlsRecords? Of(byte[] bytes)
    {
        using var container = RootStorage.Open(new MemoryStream(bytes));
        if (container.TryOpenStream("EncryptedPackage", out _))
            return null;
        using var content = container.TryOpenStream("Workbook", out var modern) ? modern : container.OpenStream("Book");
        var stream = new byte[Math.Min(content.Length, bytes.Length)];
        content.ReadExactly(stream);
        return From(stream, 0).Any(record => record.Type == FilePass) ? null : new(stream);
    }

    public IEnumerable<NamedRange> Names()
    {
        var links = From(0).FirstOrDefault(record => record.Type == ExternSheet).Data;
        foreach (var (_, data) in From(0).Where(record => record.Type == Name && isExcel97))
        {
            string name = Text(data, 14, data[3]);
            string? scope = sheets.ElementAtOrDefault(Word(data, 8) - 1).Name;
            byte[] formula = data[(15 + data[3] * (1 + (data[14] & 1)))..][..Word(data, 4)];

            // A reference to one cell or to an area, on a sheet that the table of links names. Flags share a word with each column.
            CellRange? range = (formula.Length, formula.FirstOrDefault() & 0x1F) switch
            {
                (7, 0x1A) => new(Word(formula, 3) + 1, formula[5], Word(formula, 3) + 1, formula[5]),
                (11, 0x1B) => new(Word(formula, 3) + 1, formula[7], Word(formula, 5) + 1, formula[9]),
                _ => null,
            };
            string? sheet = range is null || links is null ? null : sheets.ElementAtOrDefault(Word(links, 4 + 6 * Word(formula, 1))).Name;
            yield return new(name, scope, sheet ?? "", sheet is null ? null : range);
        }
    }

    public IEnumerable<(int Row, int Column, string Error)> Errors(string sheet)
    {
        foreach (var (type, data) in sheets.Where(each => each.Name == sheet).SelectMany(each => From(each.Offset)))
        {
            if (type == BoolErr && data[7] == 1)
                yield return (Word(data, 0) + 1, Word(data, 2), ErrorText(data[6]));
            else if (type == Formula && data[6] == 2 && Word(data, 12) == ushort.MaxValue)
                yield return (Word(data, 0) + 1, Word(data, 2), ErrorText(data[8]));
        }
    }

    static string ErrorText(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };

    static int Word(byte[] data, int at) => BinaryPrimitives.ReadUInt16LittleEndian(data.AsSpan(at));

    /// <summary>A flag for wide characters, and then the characters.</summary>
    static string Text(byte[] data, int at, int length) =>
        (data[at] & 1) == 0 ? Encoding.Latin1.GetString(data, at + 1, length) : Encoding.Unicode.GetString(data, at + 1, 2 * length);

    IEnumerable<(int Type, byte[] Data)> From(int offset) => From(stream, offset);

    /// <summary>The records of the part that begins at an offset. A sheet's charts are parts within it.</summary>
    static IEnumerable<(int Type, byte[] Data)> From(byte[] stream, int offset)
    {
        for (int depth = 0; offset + 4 <= stream.Length; offset += 4 + Word(stream, offset + 2))
        {
            int type = Word(stream, offset);
            depth += type == Begin ? 1 : type == End ? -1 : 0;
            if (depth <= 0)
                yield break;
            if (depth == 1)
                yield return (type, stream.AsSpan(offset + 4, Word(stream, offset + 2)).ToArray());
        }
    }
}
