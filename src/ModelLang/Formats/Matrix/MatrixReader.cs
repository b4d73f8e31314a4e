using System.Globalization;
using System.IO.Compression;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Formats.Matrix;

/// <summary>Reads LP and MPS files, ours and those of other tools. A fault is a diagnostic with its place.</summary>
static class MatrixReader
{
    const int MostCharacters = 1_000_000_000;

    public static MatrixFile ReadFile(string path) =>
        Parse(new(path, ReadText(path)), MatrixExport.FormatOf(path) ?? throw new DiagnosticException(MatrixMessages.UnknownFormat(path)));

    public static MatrixFile Parse(SourceText source, MatrixFormat format) =>
        Workarounds.Undo(format == MatrixFormat.Lp ? new LpReader(source).Read() : MpsReader.Read(source));

    /// <summary>A compressed file is known by its first bytes, whatever its name.</summary>
    public static string ReadText(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            bool compressed = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
            file.Position = 0;
            using var reader = new StreamReader(compressed ? new GZipStream(file, CompressionMode.Decompress) : file);
            var text = new System.Text.StringBuilder();
            char[] block = new char[1 << 16];
            for (int count; (count = reader.Read(block)) > 0; text.Append(block, 0, count))
            {
                if (text.Length + count > MostCharacters)
                    throw new DiagnosticException(MatrixMessages.TooLarge(path, MostCharacters));
            }
            return text.ToString();
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new DiagnosticException(FileMessages.NotFound(default, path, []));
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException)
        {
            throw new DiagnosticException(FileMessages.Unreadable(default, path, failure.Message));
        }
    }

    /// <summary>A number or a word for infinity, or null for anything else.</summary>
    public static double? Number(ReadOnlySpan<char> text)
    {
        var word = text.TrimStart("+-");
        if (word.Equals("inf", StringComparison.OrdinalIgnoreCase) || word.Equals("infinity", StringComparison.OrdinalIgnoreCase))
            return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        // Fortran writes the exponent of a double with a D.
        if (text.ContainsAny('D', 'd'))
            text = text.ToString().Replace('D', 'E').Replace('d', 'e');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && !double.IsNaN(number)
            ? number
            : null;
    }

    /// <summary>By custom, a bound or side of 1e30 or more is infinite.</summary>
    public static double AsBound(double number) => Math.Abs(number) >= 1e30 ? number * double.PositiveInfinity : number;
}
