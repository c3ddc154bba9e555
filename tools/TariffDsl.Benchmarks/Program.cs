using System.CommandLine;
using TariffDsl.Benchmarks;

var tool = new Option<string>("--tool")
{
    Description = "A tariff executable to measure. By default one is published from this checkout.",
    Recursive = true,
};
var runs = new Option<int>("--runs")
{
    Description = "How many times each program runs.",
    DefaultValueFactory = _ => 5,
    Recursive = true,
};
var sql = new Option<string>("--sql")
{
    Description = "The baseline's SQL.",
    DefaultValueFactory = _ => Path.Combine(Workspace.Root, "..", "shared", "nyiso", "baseline.sql"),
};
var cases = new Argument<string[]>("CASE") { Description = "The markets; by default all." };
cases.AcceptOnlyFromAmong([.. SettlementBenchmark.Markets.Select(market => market.Name)]);
var words = new Argument<string[]>("WORD");

var settle = new Command("settle", "Time the tool against DuckDB, and confirm that their statements agree.")
{
    cases,
    sql,
};
settle.SetAction(parsed => Benchmark(parsed).Run(Markets(parsed)));

var same = new Command("same-bytes", "Confirm that neither cores nor the order of rows change the statement.")
{
    cases,
};
same.SetAction(parsed => Markets(parsed).ForEach(Benchmark(parsed).RequireSameBytes));

var editing = new Command("editing", "Time the language server's diagnostics, and tariff check.");
editing.SetAction((parsed, _) => EditingBenchmark.RunAsync(Tool(parsed), parsed.GetValue(runs)));

var generate = new Command("generate", "Write the made-up markets, and print their folders.") { cases };
generate.SetAction(parsed => Markets(parsed).ForEach(market => Console.WriteLine(Workspace.DataOf(market))));

var duckDb = new Command(DuckDbBaseline.Verb) { words };
duckDb.SetAction(parsed => DuckDbBaseline.Run(parsed.GetRequiredValue(words)[0]));

var measure = new Command(Measurement.Verb) { words };
measure.SetAction(parsed =>
    Measurement.Watch(parsed.GetRequiredValue(words)[0], parsed.GetRequiredValue(words).Skip(1))
);

duckDb.Hidden = measure.Hidden = true;
return new RootCommand("Benchmarks for the tariff tool. They need Linux or macOS.")
{
    tool,
    runs,
    settle,
    same,
    editing,
    generate,
    duckDb,
    measure,
}
    .Parse(args)
    .Invoke();

string Tool(ParseResult parsed) =>
    parsed.GetValue(tool) is { } given ? Path.GetFullPath(given) : Workspace.PublishTool();

SettlementBenchmark Benchmark(ParseResult parsed) =>
    new(Tool(parsed), Path.GetFullPath(parsed.GetValue(sql) ?? "."), parsed.GetValue(runs));

List<Market> Markets(ParseResult parsed)
{
    var named = parsed.GetValue(cases) ?? [];
    return [.. SettlementBenchmark.Markets.Where(market => named.Length == 0 || named.Contains(market.Name))];
}
