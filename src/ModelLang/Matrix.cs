using ModelLang.Formats.Matrix;
using ModelLang.Problems;

namespace ModelLang;

/// <summary>The rows and columns of one solve, ready to be written for another solver, kept as a snapshot, or compared.</summary>
public sealed class Matrix
{
    internal Matrix(Problem problem, IReadOnlyList<Diagnostic> warnings) => (Problem, Warnings) = (problem, warnings);

    /// <summary>What reading and generating the model warned of.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    internal Problem Problem { get; }

    /// <summary>The text of the file.</summary>
    /// <exception cref="ModelException">The logic in the model needs a bound that it lacks.</exception>
    public string ToText(ExportFormat format) => ModelException.Guard(() => MatrixExport.ToText(Problem, Internal(format), default));

    /// <summary>Writes the file to a stream.</summary>
    /// <exception cref="ModelException">The logic in the model needs a bound that it lacks.</exception>
    public void Write(Stream stream, ExportFormat format, CancellationToken cancellation = default) =>
        ModelException.Guard(() => MatrixExport.Write(Problem, Internal(format), stream, cancellation));

    /// <summary>
    /// Writes a file ending in <c>.lp</c>, <c>.mps</c>, <c>.nl</c> or <c>.mdl</c>, with or without <c>.gz</c>. It is replaced whole or
    /// not at all, and a <c>.mdl</c> file only if an export wrote it.
    /// </summary>
    /// <exception cref="ModelException">The file cannot be written, or the logic in the model needs a bound that it lacks.</exception>
    public void Save(string path, CancellationToken cancellation = default) =>
        ModelException.Guard(() => MatrixExport.WriteFile(Problem, path, cancellation));

    /// <summary>
    /// Whether a file already holds what <see cref="Save"/> would write. Line endings may differ, as a checkout can change them.
    /// </summary>
    /// <exception cref="ModelException">The file cannot be read, or the logic in the model needs a bound that it lacks.</exception>
    public bool IsSavedAt(string path, CancellationToken cancellation = default) =>
        ModelException.Guard(() => MatrixExport.IsCurrent(Problem, path, cancellation));

    static MatrixFormat Internal(ExportFormat format) => format switch
    {
        ExportFormat.Lp => MatrixFormat.Lp,
        ExportFormat.Nl => MatrixFormat.Nl,
        ExportFormat.Mdl => MatrixFormat.Mdl,
        _ => MatrixFormat.Mps,
    };
}
