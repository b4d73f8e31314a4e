using System.CommandLine;

namespace ModelLang.Cli;

/// <summary>A command of the tool.</summary>
abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work, and gives the exit code.</summary>
    public abstract int Run(ParseResult parsed);
}
