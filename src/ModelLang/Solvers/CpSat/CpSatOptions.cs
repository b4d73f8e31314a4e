using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using Google.OrTools.Sat;
using Google.Protobuf.Reflection;
using ModelLang.Text;

namespace ModelLang.Solvers.CpSat;

/// <summary>
/// CP-SAT's parameters, in the text form that it reads. Text that it cannot parse would end the process, so a user's option is checked
/// against the parameters' schema and spelled afresh.
/// </summary>
sealed record CpSatOptions(ImmutableSortedDictionary<string, string> Values)
{
    /// <summary>
    /// Strategies are shared out among workers, and with fewer than this some of the best never run, however few the cores.
    /// </summary>
    const int LeastWorkers = 8;

    /// <summary>These print, write files, abort on purpose, or make "optimal" or "infeasible" mean something else.</summary>
    static readonly string[] UnsafeParts =
        ["log_", "debug_", "_proof", "catch_sigint_signal", "fix_variables_to_their_hinted_value", "optimize_with_max_hs"];

    public static OptionFault? Check(OptionValue option)
    {
        if (FieldOf(option) is not { } field)
            return new OptionFault.Unknown(SatParameters.Descriptor.Fields.InDeclarationOrder().Select(known => known.Name));
        if (field.FieldType == FieldType.Message || UnsafeParts.Any(part => field.Name.Contains(part, StringComparison.Ordinal)))
            return new OptionFault.Unsafe();
        if (Parts(field, option.Value).Any(text => Spell(field, text) is null))
            return new OptionFault.BadValue(Expected(field));

        // Only the solver knows each option's range, and it checks them before it looks at the model.
        using var solver = new SolveWrapper();
        solver.SetStringParameters(For(new() { Options = [option] }).ToString());
        var response = solver.Solve(new CpModelProto());
        return response.Status == CpSolverStatus.ModelInvalid ? new OptionFault.BadValue($"another value: {response.SolutionInfo}") : null;
    }

    public static CpSatOptions For(Request request)
    {
        var options = new CpSatOptions(ImmutableSortedDictionary<string, string>.Empty.WithComparers(StringComparer.Ordinal))
            .With("catch_sigint_signal", 0)
            .With("num_workers", request.Threads ?? Math.Max(LeastWorkers, Environment.ProcessorCount))
            .With("relative_gap_limit", request.Gap)
            .With("absolute_gap_limit", request.AbsoluteGap);
        if (request.Seed is { } seed)
            options = options.With("random_seed", seed & int.MaxValue);
        options = request.Options.Aggregate(options, (sofar, option) => sofar.With(option));
        return request.Method == Method.Careful ? options.With("cp_model_presolve", 0) : options;
    }

    public CpSatOptions With(string name, double value) => new(Values.SetItem(name, Numbers.Exact(Numbers.Flush(value))));

    public override string ToString() => string.Join(' ', Values.Select(pair => $"{pair.Key}:{pair.Value}"));

    static string? Spell(FieldDescriptor field, string text) => field.FieldType switch
    {
        FieldType.Bool => OptionText.Switch(text) is { } on ? on ? "true" : "false" : null,
        FieldType.Int32 when OptionText.Small(text) is null => null,
        FieldType.Int32 or FieldType.Int64 => OptionText.Whole(text)?.ToString(CultureInfo.InvariantCulture),
        FieldType.Double => OptionText.Number(text) is { } number ? Numbers.Exact(Numbers.Flush(number)) : null,
        FieldType.Enum => field.EnumType.FindValueByName(text.ToUpperInvariant())?.Name,
        FieldType.String =>
            $"\"{string.Concat(Encoding.UTF8.GetBytes(text).Select(part => $"\\{Convert.ToString(part, 8).PadLeft(3, '0')}"))}\"",
        _ => null,
    };

    static string Expected(FieldDescriptor field) => field.FieldType switch
    {
        FieldType.Bool => "true or false",
        FieldType.Double => "a number",
        FieldType.Enum => $"one of {string.Join(", ", field.EnumType.Values.Select(choice => choice.Name))}",
        _ => "a whole number",
    };

    static FieldDescriptor? FieldOf(OptionValue option)
    {
        string name = option.Name.ToLowerInvariant();
        return SatParameters.Descriptor.FindFieldByName(name == "num_search_workers" ? "num_workers" : name);
    }

    static string[] Parts(FieldDescriptor field, string value) =>
        field.IsRepeated ? value.Split(',', StringSplitOptions.TrimEntries) : [value];

    CpSatOptions With(OptionValue option)
    {
        var field = FieldOf(option)!;
        string spelled = string.Join(',', Parts(field, option.Value).Select(text => Spell(field, text)));
        return new(Values.SetItem(field.Name, field.IsRepeated ? $"[{spelled}]" : spelled));
    }
}
