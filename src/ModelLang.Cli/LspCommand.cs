using System.CommandLine;
using ModelLang.LanguageServer;

namespace ModelLang.Cli;

sealed class LspCommand : ToolCommand
{
    readonly Terminal terminal;

    public LspCommand(Terminal terminal)
        : base("lsp", "Serve an editor by the Language Server Protocol, on standard input and output.")
    {
        this.terminal = terminal;

        // Some editors pass this whatever the server.
        Add(new Option<bool>("--stdio") { Hidden = true });
    }

    public override int Run(ParseResult parsed) =>
        Server.RunAsync(Console.OpenStandardInput(), terminal.Bytes).GetAwaiter().GetResult() ? ExitCode.Done : ExitCode.Failed;
}
