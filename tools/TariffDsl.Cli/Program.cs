using TariffDsl.Cli;
using TariffDsl.Cli.Output;
using TariffDsl.Cli.Starting;

using var profile = StartProfile.Begin(args);
WarmUp.Begin();

using var codePage = ConsoleCodePage.SwitchToUtf8();
using var terminal = Terminal.OfConsole();
return CommandLine.Run(args, terminal);
