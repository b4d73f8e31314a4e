namespace ModelLang.Solvers;

/// <summary>Why a solver does not take one of its own options.</summary>
abstract record OptionFault
{
    /// <summary>It has no option of that name.</summary>
    public sealed record Unknown(IEnumerable<string> Known) : OptionFault;

    /// <summary>The option uses files or the console, can end the process, or makes the answer mean something else.</summary>
    public sealed record Unsafe : OptionFault;

    public sealed record BadValue(string Expected) : OptionFault;
}
