using ModelLang.Cli;

AddressSpace.MakeRoom(args);
if (args is [SolverMode.Argument])
    return SolverMode.Serve();
if (args is ["export" or "check", ..])
    Rehearsal.Start();
using var terminal = Terminal.Open();
return CommandLine.Run(args, terminal);
