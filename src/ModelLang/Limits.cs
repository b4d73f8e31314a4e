namespace ModelLang;

/// <summary>Ceilings that turn a runaway model into a quick error. Each is far above ordinary use.</summary>
public sealed record Limits
{
    /// <summary>How deeply brackets and blocks may nest.</summary>
    public int Nesting { get; init; } = 200;

    /// <summary>How deeply includes and macros may nest.</summary>
    public int Includes { get; init; } = 40;

    /// <summary>The most members of one set, entries of one symbol, or rows of one problem.</summary>
    /// <remarks>It can be raised to two billion at most.</remarks>
    public long Elements { get; init => field = Math.Min(value, 2_000_000_000); } = 50_000_000;

    /// <summary>The most nonzeros of one problem.</summary>
    public long Nonzeros { get; init; } = 100_000_000;

    /// <summary>The most index combinations that one sum, equation or assignment may walk through.</summary>
    public long Combinations { get; init; } = 20_000_000_000;

    /// <summary>The most bytes that a workbook may unpack to.</summary>
    public long WorkbookBytes { get; init; } = 1_000_000_000;

    internal Data.Thrift Thrift { get; init; } = Data.Thrift.Usual;
}
