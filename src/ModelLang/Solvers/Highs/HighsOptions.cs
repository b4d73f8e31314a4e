using System.Globalization;
using System.Runtime.InteropServices;
using ModelLang.Diagnostics;
using ModelLang.Text;
using static ModelLang.Solvers.Highs.HighsApi;

namespace ModelLang.Solvers.Highs;

/// <summary>Passes a solve's settings, and HiGHS's own options by name, to an instance.</summary>
static class HighsOptions
{
    const string Title = "HiGHS";
    const int Switch = 0, Whole = 1, Real = 2;

    public static void Validate(SolverOption option)
    {
        using var model = new HighsModel();
        Pass(model, option);
    }

    /// <summary>With a cutoff, HiGHS calls a problem infeasible that only has nothing good enough.</summary>
    public static bool HasCutoff(SolveSettings settings) => settings.Find(Solver.Highs, "objective_bound") is not null;

    public static void Apply(HighsModel model, SolveSettings settings, bool hasIntegers)
    {
        model.ResetOptions();
        model.Set("mip_rel_gap", settings.Gap);
        model.Set("mip_abs_gap", Math.Max(settings.AbsoluteGap, Math.Min(settings.Gap, SolveSettings.DefaultGap)));
        if (settings.Threads is { } threads)
            model.Set("threads", threads);
        if (settings.Seed is { } seed)
            model.Set("random_seed", seed & int.MaxValue);
        foreach (var option in settings.Options)
        {
            // Naming a linear solver would make HiGHS drop integrality.
            if (option.Solver == Solver.Highs && !(hasIntegers && option.Name.Equals("solver", StringComparison.OrdinalIgnoreCase)))
                Pass(model, option);
        }
    }

    static void Pass(HighsModel model, SolverOption option)
    {
        string name = option.Name.ToLowerInvariant();
        if (Highs_getOptionType(model.Handle, name, out int type) == Error)
            throw new DiagnosticException(SolverMessages.UnknownOption(option.Span, Title, option.Name, Names(model)));
        if (name.EndsWith("_file", StringComparison.Ordinal) || name is "output_flag" or "log_to_console" or "solve_relaxation")
            throw new DiagnosticException(SolverMessages.ReservedOption(option.Span, Title, name));
        bool accepted = type switch
        {
            Switch => OptionText.Switch(option.Value) is { } on && model.Set(name, on),
            Whole => OptionText.Whole(option.Value) is >= int.MinValue and <= int.MaxValue and var whole && model.Set(name, (int)whole),
            Real => OptionText.Number(option.Value) is { } number && model.Set(name, number),
            _ => model.Set(name, option.Value.ToLowerInvariant()),
        };
        if (!accepted)
            throw new DiagnosticException(
                SolverMessages.BadOptionValue(option.Span, Title, name, option.Value, Expected(model, name, type)));
    }

    static string Expected(HighsModel model, string name, int type) => type switch
    {
        Switch => "true or false",
        Whole when Highs_getIntOptionValues(model.Handle, name, out _, out int least, out int most, out _) != Error =>
            string.Create(CultureInfo.InvariantCulture, $"a whole number from {least} to {most}"),
        Real when Highs_getDoubleOptionValues(model.Handle, name, out _, out double least, out double most, out _) != Error =>
            $"a number from {Numbers.Readable(least)} to {Numbers.Readable(most)}",
        _ => "one of the words that the HiGHS manual lists, such as \"choose\"",
    };

    static unsafe List<string> Names(HighsModel model)
    {
        List<string> names = [];
        for (int index = 0; Highs_getOptionName(model.Handle, index, out byte* name) != Error; index++)
        {
            names.Add(Marshal.PtrToStringUTF8((nint)name) ?? "");
            NativeMemory.Free(name);
        }
        return names;
    }
}
