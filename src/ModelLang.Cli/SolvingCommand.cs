using System.CommandLine;

namespace ModelLang.Cli;

/// <summary>A command that may solve, with the options that steer the solver.</summary>
abstract class SolvingCommand : ModelCommand
{
    const double LongestTime = 1e9;
    readonly Option<string> solver = Choice(
        "--solver",
        "The solver. By default the model decides: CP-SAT for all-integer logic, and else HiGHS.",
        "highs",
        "cpsat",
        "scip",
        "ipopt"
    );
    readonly Option<string> confirm = Choice(
        "--confirm",
        "How long a second solver may take to confirm a result: not at all, briefly (the default), or as long as it needs.",
        "off",
        "auto",
        "full"
    );
    readonly Option<string> routing = Choice(
        "--routing",
        "Whether vehicle routes are recognised, and given a search and cuts of their own. The default is on.",
        "on",
        "off"
    );
    readonly Option<string> timeLimit = Checked(
        "--time-limit",
        "SECONDS",
        "The time that each solve may take.",
        text => Number(text) >= 0,
        "a number of seconds"
    );
    readonly Option<string> gap = Checked(
        "--gap",
        "G",
        "The relative gap at which to stop, such as 0.01. The default is 1e-6.",
        text => Number(text) >= 0,
        "a fraction such as 0.01"
    );
    readonly Option<string> threads = Whole("--threads", "How many threads the solver may use.", 1, 1024);
    readonly Option<string> seed = Whole("--seed", "The seed of the random functions and the solver.", 0, int.MaxValue);

    protected SolvingCommand(string name, string description, Terminal terminal)
        : base(name, description, terminal)
    {
        foreach (var option in new[] { solver, confirm, routing, timeLimit, gap, threads, seed })
            Add(option);
    }

    protected RunOptions Running(ParseResult parsed) =>
        new()
        {
            Solver = parsed.GetValue(solver) is { } name ? Enum.Parse<Solver>(name, ignoreCase: true) : null,
            Confirm = Enum.Parse<Confirmation>(parsed.GetValue(confirm) ?? "auto", ignoreCase: true),
            Routing = parsed.GetValue(routing)?.Equals("on", StringComparison.OrdinalIgnoreCase),
            Processes = Terminal.Solvers,
            TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(Math.Min(LongestTime, Number(seconds))) : null,
            Gap = parsed.GetValue(gap) is { } share ? Number(share) : null,
            Threads = parsed.GetValue(threads) is { } count ? (int)Number(count) : null,
            Seed = parsed.GetValue(seed) is { } start ? (int)Number(start) : null,
            Progress = Terminal.Progress,
            StatementProgress = Terminal.Progress,
        };
}
