namespace ModelLang.Diagnostics;

/// <summary>Sentences on what is known of a nonlinear problem's solution.</summary>
static class NonlinearReasons
{
    public const string Local = "This is a local optimum: no small change improves it, but a better solution may lie elsewhere.";
    public const string NotLocal = "This solution obeys every row, but is not known to be the best, even among those near it.";
    public const string Runaway = "The objective seems to improve without end. A bound may be missing.";

    public const string NoneFound =
        "No solution was found, and nothing proves that there is none. Give the variables bounds, or a start with .l.";

    public const string AskForMore = "To search longer for a proof, set a time limit, as with --time-limit 600.";
    public const string AskForScip = "For a proof, name no solver.";
    public const string NoProofOfFunction = "No solver here can prove a bound where errorf or arctan2 has variables.";
}
