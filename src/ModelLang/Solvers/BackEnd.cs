namespace ModelLang.Solvers;

/// <summary>What a back end takes natively, and what it can give.</summary>
[Flags]
enum Capability
{
    None = 0,

    /// <summary>Rows, bounds and integers over floating-point numbers, with duals, rays and a basis where there are no integers.</summary>
    Rows = 1,

    /// <summary>Rows that hold only while a binary is 1.</summary>
    Switches = 2,

    /// <summary>Special ordered sets.</summary>
    OrderedSets = 4,

    /// <summary>A model in whole numbers alone, with its conditions, extremes and circuits.</summary>
    WholeModels = 8,

    /// <summary>The ranges of costs and sides around a basis.</summary>
    Ranges = 16,

    /// <summary><see cref="Method.Interior"/>.</summary>
    InteriorPoint = 32,

    /// <summary>It keeps every core busy.</summary>
    AllCores = 64,

    /// <summary>A convex quadratic objective, where there are no integers.</summary>
    ConvexQuadratic = 128,

    /// <summary>An expression graph, which it searches to a global optimum.</summary>
    Expressions = 256,

    /// <summary>An expression graph with no integers, which it follows from a start to a local optimum.</summary>
    LocalSearch = 512,
}

/// <summary>A solver as the pipeline knows it, before its library is loaded.</summary>
/// <param name="Name">Which solver it is.</param>
/// <param name="Capabilities">What it takes and gives.</param>
/// <param name="TimeLimitOption">Its own name for a time limit.</param>
/// <param name="Create">Makes an instance, or throws <see cref="DllNotFoundException"/>.</param>
sealed record BackEnd(Solver Name, Capability Capabilities, string TimeLimitOption, Func<ISolver> Create)
{
    public bool Has(Capability wanted) => (Capabilities & wanted) == wanted;
}
