using static ModelLang.Solvers.Ipopt.IpoptApi;

namespace ModelLang.Solvers.Ipopt;

/// <summary>Ipopt prints its complaints and cannot list its options, so a model may set only those that are listed here.</summary>
static class IpoptOptions
{
    static readonly string[] Amounts = ["tol", "acceptable_tol", "constr_viol_tol", "mu_init", "bound_push", "max_cpu_time"];

    static readonly Dictionary<string, string[]> Choices = new()
    {
        ["mu_strategy"] = ["monotone", "adaptive"],
        ["hessian_approximation"] = ["exact", "limited-memory"],
        ["nlp_scaling_method"] = ["none", "gradient-based"],
    };

    public static OptionFault? Check(OptionValue option)
    {
        string name = option.Name.ToLowerInvariant();
        if (name == "max_iter")
            return OptionText.Small(option.Value) >= 0 ? null : new OptionFault.BadValue("a whole number from 0");
        if (Amounts.Contains(name))
            return OptionText.Number(option.Value) is > 0 and < 1e20 ? null : new OptionFault.BadValue("a number above 0");
        if (!Choices.TryGetValue(name, out string[]? words))
            return new OptionFault.Unknown([.. Amounts, .. Choices.Keys, "max_iter"]);
        return words.Contains(option.Value.ToLowerInvariant()) ? null : new OptionFault.BadValue(string.Join(" or ", words));
    }

    public static void Apply(nint problem, Request request, bool hasHessian)
    {
        _ = AddIpoptIntOption(problem, "print_level", 0);
        _ = AddIpoptStrOption(problem, "sb", "yes");
        _ = AddIpoptStrOption(problem, "option_file_name", "");
        _ = AddIpoptStrOption(problem, "mu_strategy", request.Method == Method.Careful ? "monotone" : "adaptive");

        // The answer has to pass our check, and a function may have no value just outside a bound.
        _ = AddIpoptNumOption(problem, "tol", 1e-9);
        _ = AddIpoptNumOption(problem, "constr_viol_tol", 1e-7);
        _ = AddIpoptNumOption(problem, "acceptable_constr_viol_tol", 1e-6);
        _ = AddIpoptNumOption(problem, "bound_relax_factor", 0);
        foreach (var option in request.Options)
        {
            string name = option.Name.ToLowerInvariant();
            _ = name == "max_iter" ? AddIpoptIntOption(problem, name, OptionText.Small(option.Value) ?? 0)
                : Amounts.Contains(name) ? AddIpoptNumOption(problem, name, OptionText.Number(option.Value) ?? 1)
                : AddIpoptStrOption(problem, name, option.Value.ToLowerInvariant());
        }
        if (!hasHessian)
            _ = AddIpoptStrOption(problem, "hessian_approximation", "limited-memory");
    }
}
