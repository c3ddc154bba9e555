using System.IO.Compression;
using System.Text;
using TariffDsl.Tests.Forms;
using TariffDsl.Tests.Support;
using Xunit.Abstractions;
using Espi = TariffDsl.Tests.Data.Espi;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>Whatever a data file holds, reading it ends in a result or a located refusal.</summary>
public sealed class DataFuzzTests(ITestOutputHelper output)
{
    private const string Section = """
        section: "1"
        title: Made-up inputs
        inputs:
          Load[c,h]: { unit: MWh, missing: zero }
          Exports[c,h]: { unit: MWh, missing: zero }
          Cost[P]: { unit: USD }
          Fee[M]: { unit: USD/month }
          Price[h]: { unit: USD/MWh }
          Share[z]: { unit: ratio }
        versions:
          - effective: 2000-01-01
            formulas:
              TotalLoad[h]: sum(Load[c,h] for c)
        """;

    private const string Sources = """
        - files: ["*.csv", "b?.txt"]
          columns:
            Usage: { as: Load, unit: kWh, times: 2, for: { customer: A } }
            Stamp: [hour]
            Part: { as: Share, for: { zone: North } }
          ignore: [Meter]
          other_columns: { as: Exports, header_is: customer }
          constants: { utc_offset: EST }
          null: zero
          dates: month-first
          decimal: point
          hour_numbers: clock
          total_rows: skip
          encoding: windows-1250
          separator: ","
        """;

    private const string MappedTable = "Stamp,Usage,Meter,Mill (kWh)\n11/4/2012 1:00,null,7,2.5\n";

    private static readonly string[] Tables =
    [
        "customer,hour,Load,Exports\nA,2012-11-04T01:00-05:00,1.5,0\n"
            + "B,11/4/2012 1:00 AM,\"$1,234.50\",(3)\nB,11/4/2012 1:00 AM,1E+3,\n",
        "sep=;\nTitle\ncustomer;Date;Hour Ending;Load (kWh)\nA;2012-11-05;2;1.234,5\nA;2012-03-12;24;3\n",
        "year\tquarter\tmonth\tFee (USD/year)\n2012\tQ4\tNov-12\t5\n",
        "site,zone,customer,joined,class\nMill,North,A,\"March 1, 2010\",x\n",
        "start,end,Cost (cents)\n41216,20121109,12\n",
        "week,Cost\r\n2012-11-03..2012-11-09,5\r\n",
    ];

    private static readonly string[] Words =
    [
        .. "customer zone site hour date week period month year start".Split(' '),
        .. "end hour_beginning hour_ending utc_offset time_zone".Split(' '),
        .. "Load Exports Cost Price Share TotalLoad kWh USD EST UTC PM".Split(' '),
        .. "Total null true zero missing ignore count tab comma utf-16".Split(' '),
        .. "files sheets skip columns constants other_columns header_is as unit times for blank".Split(' '),
    ];

    private static readonly RulePack Pack = LoadPack();

    [Fact]
    public void The_samples_are_read_before_they_are_damaged()
    {
        using var folder = new TempFolder();
        foreach (var table in Tables)
        {
            Should.NotThrow(() => Pack.ReadData(folder.Write("plain/a.csv", table)), table);
        }

        folder.Write("mapped/sources.yaml", Sources);
        Should.NotThrow(() => Pack.ReadData(folder.Write("mapped/a.csv", MappedTable)));
    }

    [Fact]
    public void Damaged_CSV() =>
        Fuzz.Run(output, "CSV", 300, trial =>
            Read(trial, Damage.ToText(trial.Random, trial.Random.Pick(Tables), Words))
        );

    [Fact]
    public void Damaged_encodings() => Fuzz.Run(output, "CSV as bytes", 100, trial =>
        {
            var encoding = trial.Random.Pick(
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                Encoding.Latin1
            );
            byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(trial.Random.Pick(Tables))];
            Read(trial, "a.csv", Damage.ToBytes(trial.Random, bytes, edits: 2));
        });

    [Fact]
    public void Damaged_sources() => Fuzz.Run(output, "sources.yaml", 200, trial =>
        {
            trial.Write("sources.yaml", Damage.ToText(trial.Random, Sources, Words));
            Read(trial, MappedTable);
        });

    [Fact]
    public void Numbers() => Fuzz.Run(output, "numbers", 300, trial =>
        {
            var header = trial.Random.Pick("Load", "Load (kWh)", "Load (TWh)", "Price (cents/kWh)");
            var number = SometimesDamaged(trial, new RandomCells(trial.Random).Number());
            var table = header.StartsWith('L') ? $"customer,hour,{header}\nA," : $"hour,{header}\n";
            Read(trial, $"{table}2012-11-05 01:00,\"{number}\"\n".Replace(',', trial.Random.Pick(',', ',', ';')));
        });

    [Fact]
    public void Headers_with_units() => Fuzz.Run(output, "headers", 200, trial =>
        {
            var header = new RandomCells(trial.Random).Header(
                trial.Random.Pick("Price", "Fee", "Cost", "TotalLoad", "hour")
            );
            var time = trial.Random.Pick("hour", "month");
            Read(
                trial,
                $"{time},{SometimesDamaged(trial, header)}\n{(time == "hour" ? "2012-11-05 01:00" : "2012-11")},5\n"
            );
        });

    [Fact]
    public void Times() => Fuzz.Run(output, "times", 600, trial =>
        {
            var cells = new RandomCells(trial.Random);
            var columns = trial.Random.Pick<TimeColumns>(
                new("hour", cells.Stamp),
                new("hour", cells.Range),
                new("hour (UTC)", cells.Stamp),
                new("hour_ending", cells.Stamp),
                new("hour,utc_offset", () => $"{cells.Stamp()},{cells.Zone()}"),
                new("date,hour", () => $"{cells.Day()},{cells.Clock()}"),
                new("date,hour_beginning", () => $"{cells.Day()},{cells.HourNumber()}"),
                new("date,hour_ending", () => $"{cells.Day()},{cells.Clock()}"),
                new("start,end", () => $"{cells.Stamp()},{cells.Stamp()}"),
                new("start,end", () => $"{cells.Day()},{cells.Day()}"),
                new(
                    trial.Random.Pick("day", "week", "period"),
                    trial.Random.Pick<Func<string>>(cells.Day, cells.Range)
                ),
                new(trial.Random.Pick("month", "quarter", "year"), cells.LongerTime)
            );
            var rows = Enumerable
                .Range(0, trial.Random.Pick(1, 1, 3))
                .Select(_ => $"A,{SometimesDamaged(trial, columns.Cells())},1\n");
            Read(trial, $"customer,{columns.Headers},Load\n{string.Concat(rows)}");
        });

    [Fact]
    public void Damaged_archives_workbooks_and_Parquet()
    {
        var sheet = new Sheet(
            ["customer", "hour", "Load"],
            [
                ["A", new DateTime(2012, 11, 5, 1, 0, 0), 1.5m],
            ]
        );
        var text = Encoding.UTF8.GetBytes(Tables[0]);
        DataFile[] files =
        [
            new("a.zip", Archives.Zip(new DataFile("a.csv", text))),
            new("a.csv.gz", Archives.Gzip(text)),
            new("a.xlsx", WorkbookWriter.Write(sheet, from1904: false)),
            new("a.parquet", ParquetFiles.Write(sheet)),
        ];
        Fuzz.Run(output, "containers", 100, trial =>
        {
            var file = trial.Random.Pick(files);
            var bytes = file.Bytes.ToArray();
            bytes[trial.Random.Next(bytes.Length)] = (byte)trial.Random.Next(256);
            Read(trial, file.Name, bytes);
        });
    }

    [Fact]
    public void Damaged_parts_of_a_workbook()
    {
        var parts = PartsOf(Data.BinaryFormTests.Workbook());
        Fuzz.Run(output, "workbook parts", 50, trial =>
        {
            var damaged = parts.ToArray();
            var at = trial.Random.Next(parts.Length);
            damaged[at] = parts[at] with { Bytes = Damage.ToBytes(trial.Random, parts[at].Bytes, edits: 1) };
            Read(trial, "a.xlsx", Archives.Zip(damaged));
        });
    }

    [Fact]
    public void Damaged_Green_Button()
    {
        const string sources = """
            - files: "*.xml"
              columns: { usage_point: customer, delivered: Load, received: Exports }
              other_columns: ignore
            """;
        const string untimed = "<IntervalReading><value>7</value></IntervalReading>";
        const string interval = "<interval><start>1906668000</start><duration>7200</duration></interval>";
        const string hourly = "<intervalLength>3600</intervalLength><powerOfTenMultiplier>3</powerOfTenMultiplier>";
        var xml = Espi.Feed(
            Espi.Point("Mill"),
            Espi.Channel(1, Espi.Wh + hourly, interval, untimed, untimed),
            Espi.Channel(2, Espi.Wh, Espi.Reading(0, 14_000, 24 * Espi.Hour, "<cost>5</cost>")),
            Espi.Channel(3, Espi.Wh + "<flowDirection>4</flowDirection>", Espi.Reading(0, -3), Espi.Reading(1, 3)),
            Espi.Point("Mill", "UsagePoint/2"),
            Espi.Channel("UsagePoint/2/MeterReading/1", Espi.Wh, Espi.Reading(0, 1, seconds: 900))
        );
        var words = "entry link self related UsagePoint MeterReading ReadingType IntervalBlock value start".Split(' ');
        Fuzz.Run(output, "Green Button", 400, trial =>
        {
            trial.Write("sources.yaml", sources);
            trial.Try(() => Pack.ReadData(trial.Write("a.xml", Damage.ToText(trial.Random, xml, words))));
        });
    }

    private static DataFile[] PartsOf(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        return
        [
            .. archive.Entries.Select(entry => new DataFile(
                entry.FullName,
                new BinaryReader(entry.Open()).ReadBytes((int)entry.Length)
            )),
        ];
    }

    private static string SometimesDamaged(Trial trial, string cell) =>
        trial.Random.Next(5) == 0 ? Damage.ToText(trial.Random, cell) : cell;

    private static void Read(Trial trial, string table) => trial.Try(() => Pack.ReadData(trial.Write("a.csv", table)));

    private static void Read(Trial trial, string name, byte[] bytes) =>
        trial.Try(() => Pack.ReadData(trial.Write(name, bytes)));

    private static RulePack LoadPack()
    {
        using var rules = new TempFolder();
        var manifest = RuleSamples.Manifest.Replace("Europe/Berlin", "America/New_York", StringComparison.Ordinal);
        rules.Write("pack.yaml", manifest.Replace("EUR", "USD", StringComparison.Ordinal));
        rules.Write("1.yaml", Section);
        return RulePack.Load(rules.Root);
    }

    private sealed record TimeColumns(string Headers, Func<string> Cells);
}
