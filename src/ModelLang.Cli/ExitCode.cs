namespace ModelLang.Cli;

static class ExitCode
{
    public const int Done = 0;

    /// <summary>An error in the model or data, an abort, or a difference found.</summary>
    public const int Failed = 1;

    public const int Usage = 2;

    public const int NoSolution = 3;
}
