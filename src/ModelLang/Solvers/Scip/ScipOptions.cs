using System.Runtime.InteropServices;
using ModelLang.Text;
using static ModelLang.Solvers.Scip.ScipApi;

namespace ModelLang.Solvers.Scip;

/// <summary>
/// Passes a request's settings, and SCIP's own parameters, to an instance. In a name, <c>_</c> stands for SCIP's <c>/</c>.
/// </summary>
sealed unsafe class ScipOptions(nint scip)
{
    const int Switch = 0,
        Whole = 1,
        Long = 2,
        Real = 3,
        Letter = 4;
    const int Fast = 2,
        Off = 3;

    /// <summary>Parameters under these headings only steer the search. No parameter that takes text is safe: most name files.</summary>
    static readonly string[] SafeHeadings =
    [
        "branching",
        "conflict",
        "constraints",
        "cutselection",
        "expr",
        "heuristics",
        "history",
        "limits",
        "lp",
        "nlhdlr",
        "nodeselection",
        "numerics",
        "presolving",
        "propagating",
        "randomization",
        "separating",
        "misc/usesymmetry",
        "misc/allowstrongdualreds",
        "misc/allowweakdualreds",
        "misc/scaleobj",
    ];

    /// <summary>These switch off the checking of constraints, change what is infinite, or print.</summary>
    static readonly string[] UnsafeParts =
    [
        "constraints/countsols",
        "constraints/benders",
        "numerics/infinity",
        "numerics/hugeval",
        "verblevel",
        "/disp",
        "/output",
    ];

    Dictionary<string, nint>? parameters;

    public static string Spelling(string name) => name.Replace('/', '_').Replace('.', '_').ToLowerInvariant();

    public void Apply(Request request)
    {
        Must(SCIPresetParams(scip));
        Must(SCIPsetIntParam(scip, "display/verblevel", 0));
        Must(SCIPsetBoolParam(scip, "misc/catchctrlc", 0));
        Must(SCIPsetBoolParam(scip, "misc/usevartable", 0));
        Must(SCIPsetBoolParam(scip, "misc/useconstable", 0));
        Must(SCIPsetRealParam(scip, "limits/gap", request.Gap));
        Must(SCIPsetRealParam(scip, "limits/absgap", request.AbsoluteGap));
        Must(SCIPsetRealParam(scip, "heuristics/completesol/maxunknownrate", 1));
        if (request.Seed is { } seed)
            Must(SCIPsetIntParam(scip, "randomization/randomseedshift", seed & int.MaxValue));
        // Under a cutoff there is seldom anything to find.
        if (request.Cutoff is not null)
            Must(SCIPsetHeuristics(scip, Fast, 1));
        foreach (var option in request.Options)
            _ = Pass(option);
        Must(SCIPsetRealParam(scip, "limits/time", Math.Min(Infinity, request.Seconds)));
        if (request.Method is Method.Strict or Method.Careful)
            Must(SCIPsetRealParam(scip, "numerics/feastol", request.Method == Method.Strict ? 1e-8 : 1e-9));
        if (request.Method == Method.Careful)
            Must(SCIPsetPresolving(scip, Off, 1));
    }

    public OptionFault? Pass(OptionValue option)
    {
        parameters ??= Parameters();
        if (!parameters.TryGetValue(Spelling(option.Name), out nint parameter))
            return new OptionFault.Unknown(parameters.Keys);
        string name = NameOf(parameter);
        int type = SCIPparamGetType(parameter);
        if (type > Letter || !IsSafe(name))
            return new OptionFault.Unsafe();
        int? code = type switch
        {
            Switch when OptionText.Switch(option.Value) is { } on => SCIPsetBoolParam(scip, name, on ? 1u : 0),
            Whole when OptionText.Small(option.Value) is { } whole => SCIPsetIntParam(scip, name, whole),
            Long when OptionText.Whole(option.Value) is { } whole => SCIPsetLongintParam(scip, name, whole),
            Real when OptionText.Number(option.Value) is { } number => SCIPsetRealParam(
                scip,
                name,
                Math.Clamp(number, -Infinity, Infinity)
            ),
            Letter when option.Value is [< '\x80' and var letter] => SCIPsetCharParam(scip, name, (byte)letter),
            _ => null,
        };
        return code == Okay ? null : new OptionFault.BadValue(Expected(parameter, type));
    }

    static bool IsSafe(string name) =>
        SafeHeadings.Any(heading => name.StartsWith(heading, StringComparison.Ordinal))
        && !UnsafeParts.Any(part => name.Contains(part, StringComparison.Ordinal));

    static string NameOf(nint parameter) => Marshal.PtrToStringUTF8((nint)SCIPparamGetName(parameter)) ?? "";

    static string Expected(nint parameter, int type) =>
        type switch
        {
            Switch => "true or false",
            Whole => FormattableString.Invariant(
                $"a whole number from {SCIPparamGetIntMin(parameter)} to {SCIPparamGetIntMax(parameter)}"
            ),
            Long => "a whole number in the range that the SCIP manual gives",
            Real =>
                $"a number from {Numbers.Readable(SCIPparamGetRealMin(parameter))} to {Numbers.Readable(SCIPparamGetRealMax(parameter))}",
            _ => "one of the letters that the SCIP manual lists",
        };

    Dictionary<string, nint> Parameters()
    {
        Dictionary<string, nint> found = [];
        foreach (nint parameter in new ReadOnlySpan<nint>(SCIPgetParams(scip), SCIPgetNParams(scip)))
            found.TryAdd(Spelling(NameOf(parameter)), parameter);
        return found;
    }
}
