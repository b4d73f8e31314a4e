using System.CommandLine;

namespace ModelLang.Cli;

sealed class BindingsCommand : ModelCommand
{
    readonly Option<string> output = Checked(
        "--output",
        "FILE",
        "The file to write: .fs or .cs. The module or class takes its name.",
        path => Path.GetExtension(path).ToUpperInvariant() is ".FS" or ".CS",
        "a file ending in .fs or .cs"
    );
    readonly Option<string> space = new("--namespace") { Description = "The namespace to put it in.", HelpName = "NAME" };
    readonly Option<bool> check = new("--check") { Description = "Write nothing, and fail if the file is out of date." };

    public BindingsCommand(Terminal terminal)
        : base("bindings", "Write F# or C# that gives a model's inputs and results names and types.", terminal)
    {
        output.Aliases.Add("-o");
        output.Required = true;
        Add(output);
        Add(space);
        Add(check);
    }

    protected override int Execute(ParseResult parsed)
    {
        Terminal.Watch(solves: false);
        string path = parsed.GetValue(output)!;
        var bindings = new ModelBindings(Load(parsed), path, parsed.GetValue(space));
        if (!parsed.GetValue(check))
        {
            bindings.Save();
            return ExitCode.Done;
        }
        if (bindings.IsSaved())
            return ExitCode.Done;
        Terminal.Complain($"{path} {(File.Exists(path) ? "is out of date" : "does not exist")}. Run this again without --check.");
        return ExitCode.Failed;
    }
}
