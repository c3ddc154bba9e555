using System.Globalization;
using System.Text;
using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Import.Packs;
using TariffDsl.Import.Records;
using TariffDsl.Import.Urdb;
using TariffDsl.Queries;
using TariffDsl.Rules;

namespace TariffDsl.Tests.Urdb;

/// <summary>Made-up records as a pack, with a made-up load: 10 kWh in every hour, but for the hours that a test sets.</summary>
internal sealed class MadeUpRecord
{
    /// <summary>Ten cents for each kWh, so 744.00 for a level January.</summary>
    public const string Dime = "'energyratestructure': [[{'rate': 0.10}]]";

    private const string Account = "Mill";
    private readonly Dictionary<(string Name, string Time), decimal> _rows = [];

    /// <summary>Each text is the fields of one version, with single quotes for JSON's double ones.</summary>
    public MadeUpRecord(params string[] versions)
    {
        Files = PackWriter.Write([.. versions.Select(Read)], "UTC").ToDictionary(file => file.Name, file => file.Text);
        var source = PackSource.FromFiles("made-up", Files.Keys, (name, problems) =>
            PackSource.Decode(Encoding.UTF8.GetBytes(Files[name]), name, problems)
        );
        PackChecker.Check(source, new CheckOptions()).Diagnostics.ShouldBeEmpty();
        Pack = new RulePack(PackBinder.Analyze(source).Require());
    }

    public Dictionary<string, string> Files { get; }

    public RulePack Pack { get; }

    public static UrdbRecord Read(string fields) => ReadJson($"{{'label': 'made-up', {fields}}}".Replace('\'', '"'));

    public static UrdbRecord ReadJson(string json) =>
        UrdbRecord.Read(new RawRecord(new SourceLocation("made-up.json"), Encoding.UTF8.GetBytes(json)));

    /// <summary>A schedule, from the period of each month (1 to 12) and hour.</summary>
    public static string Grid(Func<int, int, int> period) =>
        List(
            Enumerable.Range(1, 12).Select(month => List(Enumerable.Range(0, 24).Select(hour => period(month, hour))))
        );

    /// <summary>Weekday and weekend schedules that are alike.</summary>
    public static string Schedules(string kind, Func<int, int, int> period) =>
        $"'{kind}weekdayschedule': {Grid(period)}, '{kind}weekendschedule': {Grid(period)}";

    public MadeUpRecord With(string name, string time, decimal value)
    {
        _rows[(name, time)] = value;
        return this;
    }

    /// <summary>The total of each bill in the first months of 2018.</summary>
    public decimal[] Bills(int months = 1)
    {
        var statement = Settle(months);
        return
        [
            .. Enumerable
                .Range(1, months)
                .Select(month => statement.Lines.Where(line => line.End.Month == month).Sum(line => line.Amount)),
        ];
    }

    public Statement Settle(int months = 1) => Pack.Settle(Data(months), new RunOptions($"2018-01..2018-{months:00}"));

    /// <summary>Settles reading cycles that run from one day of 2018 to the eve of the next.</summary>
    public Statement SettleCycles(params LocalDate[] starts)
    {
        var cycles = starts.Zip(starts.Skip(1), (start, next) => new ReadingCycle(Account, start, next.PlusDays(-1)));
        return Pack.Settle(Data(starts[^1].Month), new RunOptions("2018") { Cycles = new ReadingCycles(cycles) });
    }

    public string Notes() => string.Join('\n', Settle().Notices.Select(notice => notice.Message));

    private static string List<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";

    private PeriodData Data(int months)
    {
        var rows = new Dictionary<(string Name, string Time), decimal>(_rows);
        var start = new DateTime(2018, 1, 1);
        for (var hour = start; hour < start.AddMonths(months); hour = hour.AddHours(1))
        {
            rows.TryAdd(("Use", hour.ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture)), 10);
        }

        var data = Pack.NewData();
        foreach (var ((name, time), value) in rows)
        {
            data.Add(name, time, value, name == "SystemPeak" ? [] : [Account]);
        }

        return data.Build();
    }
}
