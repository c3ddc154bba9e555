using TariffDsl.Cli;
using TariffDsl.Cli.Output;

using var codePage = ConsoleCodePage.SwitchToUtf8();
using var terminal = Terminal.OfConsole();
return CommandLine.Run(args, terminal);
