using System.CommandLine;
using System.Globalization;
using TariffDsl.Benchmarks;

// This program also stands in for DuckDB, and watches each measured process. Neither waits for a parser to start.
switch (args)
{
    case [DuckDbBaseline.Verb, var sqlFile]:
        DuckDbBaseline.Run(sqlFile);
        return 0;
    case [Measurement.Verb, var outputFile, .. var command]:
        return Measurement.Watch(outputFile, command);
}

try
{
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    var configuration = new InvocationConfiguration { EnableDefaultExceptionHandler = false };
    return BenchmarkCommands.Root().Parse(args).Invoke(configuration);
}
catch (InvalidOperationException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
