using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace ModelLang.Cli;

/// <summary>A command that reads models, with the options that all such commands share.</summary>
abstract class ModelCommand : ToolCommand
{
    static readonly string[] LimitNames = ["nesting", "includes", "elements", "nonzeros", "combinations", "workbook"];
    readonly Option<string> dialect = Choice(
        "--from",
        "The language of the files, if their extension does not say.",
        "mdl",
        "gams",
        "ampl",
        "mathprog",
        "lingo"
    );
    readonly Option<string[]> settings = Pairs(
        "--set",
        "Replace a scalar's value, or set a GAMS %name%.",
        (name, _) => name.Length > 0,
        "name=value"
    );
    readonly Option<string[]> limits = Pairs(
        "--limit",
        $"Change a limit: {string.Join(", ", LimitNames)}.",
        (name, value) => LimitNames.Contains(name) && Number(value) is >= 1 and <= 9e18,
        $"name=number, where the name is one of {string.Join(", ", LimitNames)}"
    );

    protected ModelCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Files.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && !File.Exists(token.Value)) is { } unknown)
                result.AddError($"There is no option '{unknown.Value}'.");
        });
        Add(Files);
        Add(settings);
        Add(dialect);
        Add(limits);
    }

    protected Terminal Terminal { get; }

    protected Argument<string[]> Files { get; } =
        new("FILE") { Description = "Model files. Several are read as one program, in order.", Arity = ArgumentArity.OneOrMore };

    public override int Run(ParseResult parsed)
    {
        try
        {
            return Execute(parsed);
        }
        catch (Exception failure)
            when ((failure as ModelException ?? (failure as OperationCanceledException)?.InnerException) is ModelException error)
        {
            Conclude(error.Result, parsed);
            return ExitCode.Failed;
        }
    }

    protected abstract int Execute(ParseResult parsed);

    protected virtual void Conclude(RunResult result, ParseResult parsed) => Terminal.Report(result.Diagnostics);

    protected Model Load(ParseResult parsed) => Model.LoadAll(parsed.GetValue(Files)!, Reading(parsed), Terminal.Interrupted);

    protected LoadOptions Reading(ParseResult parsed)
    {
        Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (string[] pair in Split(parsed.GetValue(settings)))
            values[pair[0]] = pair[1];
        return new LoadOptions
        {
            Dialect = parsed.GetValue(dialect) is { } name ? Enum.Parse<Dialect>(name, ignoreCase: true) : null,
            Settings = values,
            Limits = Split(parsed.GetValue(limits))
                .Aggregate(new Limits(), (known, pair) => WithLimit(known, pair[0], (long)Number(pair[1]))),
        };
    }

    protected static double Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    /// <summary>Options are read as text and converted here, so that they mean the same in every culture.</summary>
    protected static Option<string> Checked(string name, string placeholder, string description, Func<string, bool> suits, string wanted)
    {
        var option = new Option<string>(name) { Description = description, HelpName = placeholder };
        option.Validators.Add(result => Require(result, name, suits, wanted));
        return option;
    }

    protected static Option<string> Whole(string name, string description, int least, int most) =>
        Checked(
            name,
            "N",
            description,
            text => Number(text) is var number && double.IsInteger(number) && number >= least && number <= most,
            $"a whole number from {least} to {most}"
        );

    protected static Option<string> Choice(string name, string description, params string[] choices)
    {
        var option = Checked(
            name,
            string.Join('|', choices),
            description,
            text => choices.Contains(text, StringComparer.OrdinalIgnoreCase),
            $"one of {string.Join(", ", choices)}"
        );
        option.CompletionSources.Add(choices);
        return option;
    }

    static Option<string[]> Pairs(string name, string description, Func<string, string, bool> suits, string wanted)
    {
        var option = new Option<string[]>(name) { Description = description, HelpName = "name=value" };
        option.Validators.Add(result =>
            Require(result, name, text => text.Split('=', 2) is [var key, var value] && suits(key.Trim(), value), wanted)
        );
        return option;
    }

    static void Require(OptionResult result, string name, Func<string, bool> suits, string wanted)
    {
        foreach (var token in result.Tokens.Where(token => !suits(token.Value)))
            result.AddError($"{name} takes {wanted}, not '{token.Value}'.");
    }

    static IEnumerable<string[]> Split(string[]? pairs) => (pairs ?? []).Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries));

    static Limits WithLimit(Limits limits, string name, long value) =>
        name switch
        {
            "nesting" => limits with { Nesting = (int)Math.Min(value, int.MaxValue) },
            "includes" => limits with { Includes = (int)Math.Min(value, int.MaxValue) },
            "elements" => limits with { Elements = value },
            "nonzeros" => limits with { Nonzeros = value },
            "combinations" => limits with { Combinations = value },
            _ => limits with { WorkbookBytes = value },
        };
}
