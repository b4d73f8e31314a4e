using System.IO.Compression;
using System.Text;
using ModelLang.Diagnostics;
using ModelLang.Files;
using ModelLang.Pipeline;
using ModelLang.Problems;

namespace ModelLang.Formats.Matrix;

enum MatrixFormat { Lp, Mps, Nl, Mdl }

/// <summary>
/// Writes a problem for other solvers, with its logic restated as rows. The text is the same on every run, culture and system.
/// </summary>
static class MatrixExport
{
    /// <summary>The format of a file that can be read as a matrix, by its extension, with or without <c>.gz</c> after it.</summary>
    public static MatrixFormat? FormatOf(string path) => Named(path) is MatrixFormat.Lp or MatrixFormat.Mps ? Named(path) : null;

    public static void Write(Problem problem, MatrixFormat format, Stream stream, CancellationToken cancellation)
    {
        if (format is MatrixFormat.Nl or MatrixFormat.Mdl)
        {
            using var text = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
            if (format == MatrixFormat.Nl)
                new NlWriter(Plans.ForNonlinearExport(problem), problem.Start, text).Write(cancellation);
            else
                new FlatModelWriter(FlatModelWriter.Takes(problem) ? new(problem) : Plans.ForNonlinearExport(problem), problem.Start, text)
                    .Write(cancellation);
            return;
        }
        var layout = new MatrixLayout(Plans.ForQuadraticExport(problem));
        var blocks = format == MatrixFormat.Lp ? new LpWriter(layout).Blocks() : new MpsWriter(layout).Blocks();
        blocks.WriteTo(stream, cancellation);
    }

    public static void WriteFile(Problem problem, string path, CancellationToken cancellation)
    {
        var format = Named(path) ?? throw new DiagnosticException(MatrixMessages.UnknownFormat(path));
        if (format == MatrixFormat.Mdl && File.Exists(path) && !FlatModelWriter.Wrote(MatrixReader.ReadText(path)))
            throw new DiagnosticException(NonlinearMessages.WouldReplaceModel(path));
        AtomicFile.Write(path, file =>
        {
            using var compressed = IsCompressed(path) ? new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true) : null;
            Write(problem, format, compressed ?? file, cancellation);
        });
    }

    /// <summary>Whether the file holds what would be written to it, apart from compression, line endings and a byte order mark.</summary>
    public static bool IsCurrent(Problem problem, string path, CancellationToken cancellation)
    {
        var format = Named(path) ?? throw new DiagnosticException(MatrixMessages.UnknownFormat(path));
        return File.Exists(path)
            && MatrixReader.ReadText(path).Replace("\r\n", "\n", StringComparison.Ordinal) == ToText(problem, format, cancellation);
    }

    public static string ToText(Problem problem, MatrixFormat format, CancellationToken cancellation)
    {
        using var stream = new MemoryStream();
        Write(problem, format, stream, cancellation);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    static MatrixFormat? Named(string path) => Path.GetExtension(IsCompressed(path) ? path[..^3] : path).ToUpperInvariant() switch
    {
        ".LP" => MatrixFormat.Lp,
        ".MPS" => MatrixFormat.Mps,
        ".NL" => MatrixFormat.Nl,
        ".MDL" => MatrixFormat.Mdl,
        _ => null,
    };

    static bool IsCompressed(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
}
