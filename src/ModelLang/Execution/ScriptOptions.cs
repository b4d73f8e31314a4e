using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Pipeline;
using ModelLang.Solvers;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>The options that a script has set. A model's own limits beat them, and the host's beat both.</summary>
sealed class ScriptOptions(RunOptions host, Store store)
{
    SolveSettings settings = new();

    public int? Decimals { get; private set; }

    public SolveSettings For(ModelState model) =>
        settings with
        {
            Solver = host.Solver ?? settings.Solver,
            Routing = host.Routing ?? settings.Routing,
            TimeLimit = host.TimeLimit?.TotalSeconds ?? model[ModelAttribute.TimeLimit] ?? settings.TimeLimit,
            Gap = host.Gap ?? model[ModelAttribute.GapLimit] ?? settings.Gap,
            AbsoluteGap = host.Gap is not null ? 0 : model[ModelAttribute.AbsoluteGapLimit] ?? settings.AbsoluteGap,
            Threads = host.Threads ?? settings.Threads,
            Seed = host.Seed ?? settings.Seed,
        };

    public Action Compile(BoundStatement statement, Compiler compiler)
    {
        if (statement is AssignModel limit)
        {
            var value = compiler.Number(limit.Value);
            return () =>
            {
                store[limit.Model][limit.Attribute] = Amount(value(), FunctionTable.Spelt(limit.Attribute.ToString()), limit.Value.Span);
                store[limit.Model].Changed();
            };
        }
        if (statement is SetSolverOption own)
        {
            var text = compiler.Text(own.Value);
            return () => Add(new SolverOption(own.Solver, own.Name.Text, text(), own.Name.Span));
        }
        var option = (SetOption)statement;
        if (option.Option == OptionName.Solver)
        {
            var name = compiler.Text(option.Value);
            return () => settings = settings with { Solver = SolverNamed(name(), option.Value.Span) };
        }
        if (option.Option == OptionName.Routing)
        {
            var word = compiler.Text(option.Value);
            return () => settings = settings with { Routing = Switch(word(), "routing", option.Value.Span) };
        }
        var number = compiler.Number(option.Value);
        return () =>
            Set(option.Option, Amount(number(), FunctionTable.Spelt(option.Option.ToString()), option.Value.Span), option.Value.Span);
    }

    static Solver SolverNamed(string name, Span at) =>
        (name.Length == 0 ? null : FunctionTable.Find<Solver>(name.Replace("-", "", StringComparison.Ordinal)))
        ?? throw new DiagnosticException(BindingMessages.UnknownSolver(at, name));

    static bool Switch(string word, string name, Span at) =>
        OptionText.Switch(word) ?? throw new DiagnosticException(RunMessages.BadOption(at, name, word, "on or off"));

    static double Amount(double value, string name, Span at) =>
        value >= 0
            ? Numbers.Flush(value)
            : throw new DiagnosticException(RunMessages.BadOption(at, name, Numbers.Readable(value), "zero or more"));

    void Add(SolverOption option)
    {
        SolverOptions.Validate(option);
        settings = settings with
        {
            Options = [.. settings.Options.Where(other => other.Solver != option.Solver || other.Name != option.Name), option],
        };
    }

    void Set(OptionName option, double value, Span at)
    {
        int most = option switch
        {
            OptionName.Decimals => 15,
            OptionName.SolveOpt => (int)LeftOutEntries.Clear,
            OptionName.Threads => 1024,
            _ => int.MaxValue,
        };
        bool isWhole = option is OptionName.Threads or OptionName.Seed or OptionName.Decimals or OptionName.SolveOpt;
        if (isWhole && (!double.IsInteger(value) || value > most))
            throw new DiagnosticException(
                RunMessages.BadOption(at, FunctionTable.Spelt(option.ToString()), Numbers.Readable(value), $"a whole number up to {most}")
            );
        if (option == OptionName.Decimals)
            Decimals = (int)value;
        if (option == OptionName.SolveOpt)
            store.LeftOutEntries = (LeftOutEntries)value;
        if (option == OptionName.Seed)
            store.Random = new RandomDraws(host.Seed ?? (int)value);
        settings = option switch
        {
            OptionName.TimeLimit => settings with { TimeLimit = value },
            OptionName.Gap => settings with { Gap = value },
            OptionName.AbsoluteGap => settings with { AbsoluteGap = value },
            OptionName.Threads => settings with { Threads = value == 0 ? null : (int)value },
            OptionName.Seed => settings with { Seed = (int)value },
            _ => settings,
        };
    }
}
