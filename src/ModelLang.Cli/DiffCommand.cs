using System.CommandLine;

namespace ModelLang.Cli;

sealed class DiffCommand : ModelCommand
{
    const string Divider = "vs";

    public DiffCommand(Terminal terminal)
        : base("diff", "Compare two models, LP or MPS files by the names of their rows and columns.", terminal)
    {
        Files.Description = $"Two files. Where a model has several, put '{Divider}' between the two lists.";
        Files.Validators.Add(result =>
        {
            if (Sides([.. result.Tokens.Select(token => token.Value)]) is null)
                result.AddError($"diff takes two files, or two lists with '{Divider}' between them.");
        });
    }

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: false);
        var (left, right) = Sides(parsed.GetValue(Files)!)!.Value;
        var diff = MatrixDiff.BetweenFiles(left, right, Reading(parsed), Terminal.Interrupted);
        Terminal.Output.Write(diff.ToString());
        return diff.IsEmpty ? ExitCode.Done : ExitCode.Failed;
    }

    static (string[] Left, string[] Right)? Sides(string[] files) =>
        Array.IndexOf(files, Divider) is > 0 and var divider && divider < files.Length - 1 ? (files[..divider], files[(divider + 1)..])
        : files is [var left, var right] ? ([left], [right])
        : null;
}
