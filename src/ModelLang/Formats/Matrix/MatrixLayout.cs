using ModelLang.Problems;
using ModelLang.Reformulation;

namespace ModelLang.Formats.Matrix;

/// <summary>What the LP and MPS forms of a linear problem have in common. Made-up names hold a dot, so no symbol can have them.</summary>
sealed class MatrixLayout
{
    /// <summary>
    /// A column fixed at 1. It carries the objective's constant, on which readers disagree, and stands in a row with no terms.
    /// </summary>
    public const string One = "constant.one";

    public const string NoObjective = "no.objective", NoRows = "no.rows", LowerSide = ".lo", UpperSide = ".up";

    public MatrixLayout(Linearization form)
    {
        Quadratic = QuadraticRows.Of(form);
        form = Quadratic.Form;
        var problem = form.Linear;
        (Problem, Dropped, Names, Order) = (problem, form.Dropped, new(problem), new(problem));
        ObjectiveName = problem.ObjectiveName is { } name ? Names.Text(name) : NoObjective;
    }

    public Problem Problem { get; }

    /// <summary>Columns that are left out.</summary>
    public IReadOnlySet<int> Dropped { get; }

    public QuadraticRows Quadratic { get; }

    public NameTable Names { get; }

    public NameOrder Order { get; }

    public string ObjectiveName { get; }

    public string Title => NameEscape.Shorten(NameEscape.Symbol(Problem.Name.Length > 0 ? Problem.Name : "model", isScalar: true));

    public bool IsBinary(int column) => Problem.IsInteger(column) && Problem.BoundsOf(column) == new Interval(0, 1);
}
