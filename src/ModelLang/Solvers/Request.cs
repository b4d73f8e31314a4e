using ModelLang.Problems;

namespace ModelLang.Solvers;

enum Method
{
    Usual,

    /// <summary>A tight tolerance on integers, so that less leaks through a big M. With a Hessian, one made strictly convex.</summary>
    Strict,

    /// <summary>No presolve and tight tolerances: the remedy for most numerical failures, and the way to a ray.</summary>
    Careful,

    /// <summary>The interior-point method, for a problem with no integers.</summary>
    Interior,
}

/// <summary>One of a solver's own options, by name.</summary>
readonly record struct OptionValue(string Name, string Value);

/// <summary>A problem as plain arrays in compressed rows, and how to solve it. It can be sent to another process.</summary>
sealed record Request
{
    public bool Maximize { get; init; }

    public double Constant { get; init; }

    public ReadOnlyMemory<double> Cost { get; init; }

    public ReadOnlyMemory<double> ColumnLower { get; init; }

    public ReadOnlyMemory<double> ColumnUpper { get; init; }

    /// <summary>1 for each integer column and 0 for the others; empty when there is none.</summary>
    public ReadOnlyMemory<int> Integrality { get; init; }

    public ReadOnlyMemory<double> RowLower { get; init; }

    public ReadOnlyMemory<double> RowUpper { get; init; }

    /// <summary>One more than the rows.</summary>
    public ReadOnlyMemory<int> RowStart { get; init; }

    public ReadOnlyMemory<int> TermColumns { get; init; }

    public ReadOnlyMemory<double> TermValues { get; init; }

    /// <summary>For a back end with <see cref="Capability.Switches"/>.</summary>
    public RowSwitch[] Switches { get; init; } = [];

    /// <summary>For a back end with <see cref="Capability.OrderedSets"/>.</summary>
    public OrderedSet[] OrderedSets { get; init; } = [];

    /// <summary>For a back end with <see cref="Capability.WholeModels"/>, in place of the arrays: an encoded CpModelProto.</summary>
    public byte[] WholeModel { get; init; } = [];

    /// <summary>
    /// For a back end with <see cref="Capability.Expressions"/> or <see cref="Capability.LocalSearch"/>: the columns that are functions of
    /// others, inner ones first. Their bounds do not count.
    /// </summary>
    public ExpressionNode[] Nodes { get; init; } = [];

    /// <summary>For a back end with <see cref="Capability.ConvexQuadratic"/>: the objective has <c>½ x·Hessian·x</c> as well.</summary>
    public SymmetricMatrix? Hessian { get; init; }

    /// <summary>Columns with a value to start from, which the solver completes to a first solution if it can.</summary>
    public int[] StartColumns { get; init; } = [];

    public double[] StartLevels { get; init; } = [];

    /// <summary>A basis to start from, which may have too many or too few basic members.</summary>
    public Basis? Basis { get; init; }

    /// <summary>Solutions worse than this are of no interest. <see cref="Outcome.Infeasible"/> then says that none is as good.</summary>
    public double? Cutoff { get; init; }

    public Method Method { get; init; }

    public bool WantsRanges { get; init; }

    public double Seconds { get; init; } = double.PositiveInfinity;

    public double Gap { get; init; }

    public double AbsoluteGap { get; init; }

    public int? Threads { get; init; }

    public int? Seed { get; init; }

    /// <summary>Each has passed <see cref="ISolver.Check"/>.</summary>
    public OptionValue[] Options { get; init; } = [];

    public int ColumnCount => Cost.Length;

    public int RowCount => RowLower.Length;

    /// <summary>1 when minimising and -1 when maximising.</summary>
    public int Sense => Maximize ? -1 : 1;

    /// <summary>Whether it is a linear program, which needs no search.</summary>
    public bool IsLinear => Integrality.IsEmpty && Switches.Length + OrderedSets.Length + WholeModel.Length + Nodes.Length == 0;
}

/// <summary>At most one column is nonzero (type 1), or two whose positions follow each other (type 2).</summary>
sealed record OrderedSet(int Type, int[] Columns, int[] Positions);
