using ModelLang.Cli;

using var terminal = Terminal.Open();
return CommandLine.Run(args, terminal);
