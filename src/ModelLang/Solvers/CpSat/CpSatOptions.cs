using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using Google.OrTools.Sat;
using Google.Protobuf.Reflection;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Solvers.CpSat;

/// <summary>
/// CP-SAT's parameters, in the text form that it reads. Text that it cannot parse would end the process, so a user's option is checked
/// against the parameters' schema and spelled afresh.
/// </summary>
sealed record CpSatOptions(ImmutableSortedDictionary<string, string> Values)
{
    const string Title = "CP-SAT";

    /// <summary>
    /// Strategies are shared out among workers, and with fewer than this some of the best never run, however few the cores.
    /// </summary>
    const int LeastWorkers = 8;

    public static void Validate(SolverOption option)
    {
        // Only the solver knows each option's range, and it checks them before it looks at the model.
        using var solver = new SolveWrapper();
        solver.SetStringParameters(For(new() { Options = [option] }).ToString());
        if (solver.Solve(new CpModelProto()) is { Status: CpSolverStatus.ModelInvalid, SolutionInfo: var why })
            throw new DiagnosticException(
                SolverMessages.BadOptionValue(option.Span, Title, option.Name, option.Value, $"another value: {why}"));
    }

    public static CpSatOptions For(SolveSettings settings)
    {
        var options = new CpSatOptions(ImmutableSortedDictionary<string, string>.Empty.WithComparers(StringComparer.Ordinal))
            .With("catch_sigint_signal", 0)
            .With("num_workers", settings.Threads is > 0 and var threads ? threads : Math.Max(LeastWorkers, Environment.ProcessorCount))
            .With("relative_gap_limit", settings.Gap)
            .With("absolute_gap_limit", settings.AbsoluteGap);
        if (settings.Seed is { } seed)
            options = options.With("random_seed", seed & int.MaxValue);
        return settings.Options.Where(option => option.Solver == Solver.CpSat).Aggregate(options, (sofar, option) => sofar.With(option));
    }

    public CpSatOptions With(string name, double value) => new(Values.SetItem(name, Numbers.Exact(Numbers.Flush(value))));

    public override string ToString() => string.Join(' ', Values.Select(pair => $"{pair.Key}:{pair.Value}"));

    static string? Spell(FieldDescriptor field, string text) => field.FieldType switch
    {
        FieldType.Bool => OptionText.Switch(text) is { } on ? on ? "true" : "false" : null,
        FieldType.Int32 when OptionText.Whole(text) is < int.MinValue or > int.MaxValue => null,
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

    CpSatOptions With(SolverOption option)
    {
        string name = option.Name.ToLowerInvariant();
        var schema = SatParameters.Descriptor;
        var field = schema.FindFieldByName(name == "num_search_workers" ? "num_workers" : name) ?? throw new DiagnosticException(
            SolverMessages.UnknownOption(option.Span, Title, option.Name, schema.Fields.InDeclarationOrder().Select(known => known.Name)));
        if (name.StartsWith("log_", StringComparison.Ordinal) || name == "catch_sigint_signal" || field.FieldType == FieldType.Message)
            throw new DiagnosticException(SolverMessages.ReservedOption(option.Span, Title, name));
        string[] texts = field.IsRepeated ? option.Value.Split(',', StringSplitOptions.TrimEntries) : [option.Value];
        string spelled = string.Join(',', texts.Select(text => Spell(field, text)
            ?? throw new DiagnosticException(SolverMessages.BadOptionValue(option.Span, Title, name, text, Expected(field)))));
        return new(Values.SetItem(field.Name, field.IsRepeated ? $"[{spelled}]" : spelled));
    }
}
