using System.CommandLine;

namespace TariffDsl.Benchmarks;

/// <summary>The command line.</summary>
internal static class BenchmarkCommands
{
    private const int RunsToTime = 5;
    private const int RunsToCheck = 1;

    private static readonly string[] AllCases =
    [
        "retail200",
        "retail2000",
        "quarter",
        "quotients",
        "month",
        "year",
        "wide",
    ];

    private static readonly Option<FileInfo> ToolOption = new Option<FileInfo>("--tool")
    {
        Description = "A tariff executable to measure. By default one is published from this checkout.",
        Recursive = true,
    }.AcceptExistingOnly();

    private static readonly Option<int?> RunsOption = new("--runs")
    {
        Description =
            $"How many times each program runs: by default {RunsToTime} to time it, {RunsToCheck} to check it.",
        Recursive = true,
    };

    private static readonly Option<string> DataOption = new("--data")
    {
        Description = "Where the made-up data is kept, a folder to a case. By default artifacts/benchmarks.",
        Recursive = true,
    };

    private static readonly Option<DirectoryInfo> SharedOption = new Option<DirectoryInfo>("--shared")
    {
        Description =
            "The folder that holds nyiso/baseline.sql, retail/benchmark and retail/urdb. By default ../shared.",
        Recursive = true,
    }.AcceptExistingOnly();

    public static RootCommand Root() =>
        new("Benchmarks for the tariff tool. They need Linux or macOS.")
        {
            ToolOption,
            RunsOption,
            DataOption,
            SharedOption,
            Settle(),
            Scaling(),
            Capped(),
            SameBytes(),
            Editing(),
            Urdb(),
            Generate(),
        };

    private static Command Settle() =>
        OnCases(
            new Command("settle", "Time the tool against DuckDB, and confirm that their statements agree."),
            AllCases,
            (parsed, cases) => new SettlementBenchmark(RunnerFor(parsed), Runs(parsed, RunsToTime)).Run(cases)
        );

    private static Command Scaling() =>
        OnCases(
            new Command("scaling", "Measure what ten times the accounts cost, for rows by account and by time."),
            ["retail200"],
            (parsed, cases) => new ScalingBenchmark(RunnerFor(parsed), Runs(parsed, RunsToTime)).Run(cases)
        );

    private static Command Capped()
    {
        var cap = new Option<int>("--cap") { Description = "The cap, in MiB.", DefaultValueFactory = _ => 512 };
        return OnCases(
            new Command("capped", "Confirm that the tool settles under a cap on its memory.") { cap },
            ["retail2000", "year"],
            (parsed, cases) =>
                new CappedBenchmark(RunnerFor(parsed), Runs(parsed, RunsToCheck), parsed.GetValue(cap)).Run(cases)
        );
    }

    private static Command SameBytes()
    {
        var against = new Option<FileInfo>("--against")
        {
            Description = "Another tariff executable, which must give the same statements.",
        }.AcceptExistingOnly();
        return OnCases(
            new Command("same-bytes", "Confirm that neither cores nor the order of rows change a statement.")
            {
                against,
            },
            ["retail200", "quarter", "quotients", "month", "year", "wide"],
            (parsed, cases) =>
            {
                var otherBuild = parsed.GetValue(against)?.FullName;
                new SameBytesCheck(RunnerFor(parsed), Runs(parsed, RunsToCheck), otherBuild).Run(cases);
            }
        );
    }

    private static Command Editing()
    {
        var command = new Command("editing", "Time the language server's diagnostics, and tariff check.");
        command.SetAction((parsed, _) => EditingBenchmark.RunAsync(Tool(parsed), Runs(parsed, RunsToTime)));
        return command;
    }

    private static Command Urdb()
    {
        var command = new Command("urdb", "Time a comparison of URDB records, and hold its bills against SAM's.");
        command.SetAction(parsed => new UrdbBenchmark(RunnerFor(parsed), Runs(parsed, RunsToTime)).Run());
        return command;
    }

    private static Command Generate() =>
        OnCases(new Command("generate", "Write the made-up data, and print its folders."), AllCases, (parsed, cases) =>
            cases.ForEach(workload => Console.WriteLine(Data(parsed).FolderOf(workload)))
        );

    private static Command OnCases(Command command, string[] usualCases, Action<ParseResult, List<Workload>> run)
    {
        var names = new Argument<string[]>("CASE")
        {
            Description = Workloads.Help,
            DefaultValueFactory = _ => usualCases,
        };
        command.Add(names);
        command.SetAction(parsed => run(parsed, [.. parsed.GetRequiredValue(names).Select(Workloads.Named)]));
        return command;
    }

    private static Runner RunnerFor(ParseResult parsed)
    {
        var shared = parsed.GetValue(SharedOption)?.FullName ?? Path.Combine(Workspace.Root, "..", "shared");
        return new Runner(Tool(parsed), Data(parsed), shared);
    }

    private static string Tool(ParseResult parsed) => parsed.GetValue(ToolOption)?.FullName ?? Workspace.PublishTool();

    private static DataStore Data(ParseResult parsed) =>
        new(Path.GetFullPath(parsed.GetValue(DataOption) ?? Workspace.Scratch));

    private static int Runs(ParseResult parsed, int usual)
    {
        var runs = parsed.GetValue(RunsOption) ?? usual;
        return runs > 0 ? runs : throw new InvalidOperationException("--runs must be 1 or more.");
    }
}
