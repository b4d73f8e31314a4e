using System.IO.Compression;
using System.Text;
using ModelLang.Files;
using ModelLang.Formats.Matrix;
using ModelLang.Problems;

namespace ModelLang;

/// <summary>The rows and columns of one solve, ready to be written for another solver or a snapshot.</summary>
public sealed class Matrix
{
    internal Matrix(Problem problem, IReadOnlyList<Diagnostic> warnings) => (Problem, Warnings) = (problem, warnings);

    /// <summary>What reading and generating the model warned of.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    internal Problem Problem { get; }

    /// <summary>The text of the file.</summary>
    /// <exception cref="ModelException">The logic in the model needs a bound that it lacks.</exception>
    public string ToText(ExportFormat format)
    {
        using var stream = new MemoryStream();
        Write(stream, format);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    /// <summary>Writes the file to a stream.</summary>
    /// <exception cref="ModelException">The logic in the model needs a bound that it lacks.</exception>
    public void Write(Stream stream, ExportFormat format, CancellationToken cancellation = default) =>
        RunResult.Guarded(() => MatrixExport.Write(Problem, format == ExportFormat.Lp ? MatrixFormat.Lp : MatrixFormat.Mps, stream, cancellation));

    /// <summary>Writes a file ending in <c>.lp</c> or <c>.mps</c>, with or without <c>.gz</c>. It is replaced whole or not at all.</summary>
    /// <exception cref="ModelException">The file cannot be written, or the logic in the model needs a bound that it lacks.</exception>
    public void Save(string path, CancellationToken cancellation = default) => RunResult.Guarded(() => MatrixExport.WriteFile(Problem, path, cancellation));

    /// <summary>Whether a file already holds what <see cref="Save"/> would write. Line endings may differ, as a checkout can change them.</summary>
    /// <exception cref="ModelException">The file cannot be read, or the logic in the model needs a bound that it lacks.</exception>
    public bool IsSavedAt(string path, CancellationToken cancellation = default)
    {
        if (!File.Exists(path))
            return false;
        using MemoryStream fresh = new(), saved = new();
        Write(fresh, MatrixExport.FormatOf(path) == MatrixFormat.Mps ? ExportFormat.Mps : ExportFormat.Lp, cancellation);
        try
        {
            RunResult.Guarded(() =>
            {
                Stream stored = new MemoryStream(SourceReader.ReadBytes(path, default));
                using var content = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(stored, CompressionMode.Decompress) : stored;
                content.CopyTo(saved);
            });
        }
        catch (InvalidDataException)
        {
            return false;
        }
        return saved.ToArray().Where(value => value != '\r').SequenceEqual(fresh.ToArray());
    }
}
