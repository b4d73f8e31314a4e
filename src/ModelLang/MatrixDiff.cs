using ModelLang.Analysis;
using ModelLang.Formats.Matrix;

namespace ModelLang;

/// <summary>How two problems differ, by the names of rows and columns. Order and formatting are ignored.</summary>
public sealed class MatrixDiff
{
    readonly IReadOnlyList<Difference> differences;
    readonly string left,
        right;

    MatrixDiff(MatrixFile first, MatrixFile second, string left, string right) =>
        (differences, this.left, this.right) = (ProblemDiff.Between(first, second), left, right);

    /// <summary>True if the problems are the same.</summary>
    public bool IsEmpty => differences.Count == 0;

    /// <summary>The rows and columns that differ in any way, each once.</summary>
    public IReadOnlyList<string> Names => [.. differences.Select(difference => difference.Name).Distinct()];

    /// <summary>Compares two generated problems.</summary>
    /// <exception cref="ModelException">The logic in a model needs a bound that it lacks.</exception>
    public static MatrixDiff Between(Matrix left, Matrix right, CancellationToken cancellation = default) =>
        ModelException.Guard(() =>
            new MatrixDiff(MatrixFile.Of(left.Problem, cancellation), MatrixFile.Of(right.Problem, cancellation), "the first", "the second")
        );

    /// <summary>Compares two programs or matrix files. Each side is an LP or MPS file, or the files of a model in any dialect.</summary>
    /// <exception cref="ModelException">A file cannot be read, or has errors.</exception>
    public static MatrixDiff BetweenFiles(
        IReadOnlyList<string> left,
        IReadOnlyList<string> right,
        LoadOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        return ModelException.Guard(() => new MatrixDiff(Read(left), Read(right), left[0], right[0]));

        MatrixFile Read(IReadOnlyList<string> paths) =>
            paths is [var path] && MatrixExport.FormatOf(path) is not null && MatrixReader.ReadFile(path) is { HasLogic: false } file
                ? file
                : MatrixFile.Of(Model.LoadAll(paths, options, cancellation).Generate(1, null, cancellation).Problem, cancellation);
    }

    /// <summary>The report that <c>modellang diff</c> prints: the differences, summarised by equation and variable.</summary>
    public override string ToString() => DiffText.Of(differences, left, right);
}
