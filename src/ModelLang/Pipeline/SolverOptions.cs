using ModelLang.Diagnostics;
using ModelLang.Solvers;

namespace ModelLang.Pipeline;

/// <summary>Takes the solvers' own options from a model to their back ends.</summary>
static class SolverOptions
{
    /// <summary>Throws a diagnostic for an option that its solver does not have, that is not safe, or that has a wrong value.</summary>
    public static void Validate(SolverOption option)
    {
        var (solver, name, value, at) = option;
        var diagnostic = FaultOf(option) switch
        {
            OptionFault.Unknown unknown => SolverMessages.UnknownOption(at, solver, name, unknown.Known),
            OptionFault.Unsafe => SolverMessages.UnsafeOption(at, solver, name),
            OptionFault.BadValue bad => SolverMessages.BadOptionValue(at, solver, name, value, bad.Expected),
            _ => null,
        };
        if (diagnostic is not null)
            throw new DiagnosticException(diagnostic);
    }

    public static OptionValue[] For(Solver solver, SolveSettings settings) =>
        settings.Options.Count == 0
            ? []
            :
            [
                .. settings
                    .Options.Where(option => option.Solver == solver)
                    .Select(option => new OptionValue(option.Name, option.Value)),
            ];

    /// <summary>The time limit that a back end was given under its own name, which then covers the whole solve.</summary>
    public static double TimeLimit(BackEnd backEnd, SolveSettings settings)
    {
        double seconds = double.PositiveInfinity;
        foreach (var option in For(backEnd.Name, settings))
        {
            if (option.Name.Equals(backEnd.TimeLimitOption, StringComparison.OrdinalIgnoreCase))
                seconds = OptionText.Number(option.Value) ?? seconds;
        }
        return seconds;
    }

    static OptionFault? FaultOf(SolverOption option)
    {
        try
        {
            using var solver = Dispatcher.Installed.First(backEnd => backEnd.Name == option.Solver).Create();
            return solver.Check(new(option.Name, option.Value));
        }
        catch (DllNotFoundException missing)
        {
            throw new DiagnosticException(SolverMessages.LibraryMissing(option.Span, option.Solver, missing.Message));
        }
    }
}
