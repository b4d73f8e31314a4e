using ModelLang.Cli;

AddressSpace.MakeRoom(args);
if (args is [SolverMode.Argument])
    return SolverMode.Serve();
using var terminal = Terminal.Open();
return CommandLine.Run(args, terminal);
