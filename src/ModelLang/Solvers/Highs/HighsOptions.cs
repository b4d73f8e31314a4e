using System.Globalization;
using System.Runtime.InteropServices;
using ModelLang.Text;
using static ModelLang.Solvers.Highs.HighsApi;

namespace ModelLang.Solvers.Highs;

/// <summary>Passes a request's settings, and HiGHS's own options by name, to an instance.</summary>
static class HighsOptions
{
    const int Switch = 0, Whole = 1, Real = 2;

    /// <summary>
    /// These write to the console, solve another problem, or leave the bound in other units. All that end in <c>_file</c> are unsafe too.
    /// </summary>
    static readonly string[] Unsafe =
    [
        "output_flag", "log_to_console", "highs_debug_level", "highs_analysis_level", "solve_relaxation",
        "infinite_cost", "infinite_bound", "user_objective_scale", "user_bound_scale",
    ];

    public static void Apply(HighsModel model, Request request)
    {
        model.ResetOptions();
        model.Set("mip_rel_gap", request.Gap);
        model.Set("mip_abs_gap", request.AbsoluteGap);
        if (request.Threads is { } threads)
            model.Set("threads", threads);
        if (request.Seed is { } seed)
            model.Set("random_seed", seed & int.MaxValue);
        // Its method for quadratic problems can cycle. Adding to the Hessian's diagonal helps, but shifts the optimum.
        if (request.Hessian is not null)
        {
            model.Set("qp_iteration_limit", 200 + 5 * (request.ColumnCount + request.RowCount));
            model.Set("qp_regularization_value", request.Method == Method.Strict ? 1e-5 : 1e-11);
        }
        // In 1.12 this heuristic can crash on integers that have no bounds, which would end a host's process.
        if (HasFreeInteger(request))
            model.Set("mip_heuristic_run_feasibility_jump", false);
        foreach (var option in request.Options)
        {
            // Naming a linear solver would make HiGHS drop integrality.
            if (request.IsLinear || !option.Name.Equals("solver", StringComparison.OrdinalIgnoreCase))
                _ = Pass(model, option);
        }
        model.Set("time_limit", request.Seconds);
        if (request.Method == Method.Interior)
            model.Set("solver", "ipm");
        if (request.Method is Method.Strict or Method.Careful)
            model.Set("mip_feasibility_tolerance", 1e-8);
        if (request.Method != Method.Careful)
            return;
        model.Set("presolve", "off");
        model.Set("solver", "choose");
        model.Set("primal_feasibility_tolerance", 1e-9);
        model.Set("dual_feasibility_tolerance", 1e-9);
    }

    public static OptionFault? Pass(HighsModel model, OptionValue option)
    {
        string name = option.Name.ToLowerInvariant();
        if (Highs_getOptionType(model.Handle, name, out int type) == Error)
            return new OptionFault.Unknown(Names(model));
        if (name.EndsWith("_file", StringComparison.Ordinal) || Unsafe.Contains(name))
            return new OptionFault.Unsafe();
        bool accepted = type switch
        {
            Switch => OptionText.Switch(option.Value) is { } on && model.Set(name, on),
            Whole => OptionText.Small(option.Value) is { } whole && model.Set(name, whole),
            Real => OptionText.Number(option.Value) is { } number && model.Set(name, number),
            _ => model.Set(name, option.Value.ToLowerInvariant()),
        };
        return accepted ? null : new OptionFault.BadValue(Expected(model, name, type));
    }

    static bool HasFreeInteger(Request request)
    {
        var integrality = request.Integrality.Span;
        for (int column = 0; column < integrality.Length; column++)
        {
            if (integrality[column] == 1 && double.IsInfinity(request.ColumnLower.Span[column]))
                return true;
        }
        return false;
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
