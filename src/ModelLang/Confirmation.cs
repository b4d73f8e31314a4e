namespace ModelLang;

/// <summary>How much is done to confirm that a solution is optimal, or that there is none.</summary>
public enum Confirmation
{
    /// <summary>A certificate is checked, or a second solver gets a second or a fifth of the solve's time, whichever is more.</summary>
    Auto,

    /// <summary>The first solver's word is taken. Its solution is still checked against the model.</summary>
    Off,

    /// <summary>The second solver takes as long as it needs, within the time limit.</summary>
    Full,
}
