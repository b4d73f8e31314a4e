using System.IO.Compression;
using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Pipeline;
using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

enum MatrixFormat { Lp, Mps }

/// <summary>
/// Writes a problem for other solvers, with its logic restated as rows. The text is the same on every run, culture and system.
/// </summary>
static class MatrixExport
{
    /// <summary>The format that a path's extension names, with or without <c>.gz</c> after it.</summary>
    public static MatrixFormat? FormatOf(string path) => Path.GetExtension(IsCompressed(path) ? path[..^3] : path).ToUpperInvariant() switch
    {
        ".LP" => MatrixFormat.Lp,
        ".MPS" => MatrixFormat.Mps,
        _ => null,
    };

    public static void Write(Problem problem, MatrixFormat format, Stream stream, CancellationToken cancellation)
    {
        var layout = new MatrixLayout(Plans.ForExport(problem));
        var blocks = format == MatrixFormat.Lp ? new LpWriter(layout).Blocks() : new MpsWriter(layout).Blocks();
        blocks.WriteTo(stream, cancellation);
    }

    public static void WriteFile(Problem problem, string path, CancellationToken cancellation)
    {
        var format = FormatOf(path) ?? throw new DiagnosticException(MatrixMessages.UnknownFormat(path));
        AtomicFile.Write(path, file =>
        {
            using var compressed = IsCompressed(path) ? new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true) : null;
            Write(problem, format, compressed ?? file, cancellation);
        });
    }

    /// <summary>Whether the file holds what would be written to it, apart from compression, line endings and a byte order mark.</summary>
    public static bool IsCurrent(Problem problem, string path, CancellationToken cancellation)
    {
        var format = FormatOf(path) ?? throw new DiagnosticException(MatrixMessages.UnknownFormat(path));
        return File.Exists(path)
            && MatrixReader.ReadText(path).Replace("\r\n", "\n", StringComparison.Ordinal) == ToText(problem, format, cancellation);
    }

    public static string ToText(Problem problem, MatrixFormat format, CancellationToken cancellation)
    {
        using var stream = new MemoryStream();
        Write(problem, format, stream, cancellation);
        return Encoding.ASCII.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    static bool IsCompressed(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
}
