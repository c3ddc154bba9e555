using TariffDsl.Cli;
using TariffDsl.Cli.Output;
using TariffDsl.Cli.Starting;

WarmUp.Begin();
using var profile = StartProfile.Begin(args);

using var codePage = ConsoleCodePage.SwitchToUtf8();
using var terminal = Terminal.OfConsole();
return CommandLine.Run(args, terminal);
