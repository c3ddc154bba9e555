using System.IO.Compression;
using System.Text;
using TariffDsl.Data;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

public sealed class TextFormTests
{
    private const string Plain = "customer,day,Load\nMüller,2012-11-01,1234.5\n";

    private static readonly string[] Expected = ["Load[Müller] 2012-11-01 = 1234.5"];

    [Theory]
    [InlineData("customer,day,Load\r\nMüller,2012-11-01,1234.5")]
    [InlineData("customer,day,Load\rMüller,2012-11-01,1234.5\r")]
    [InlineData("customer;day;Load\nMüller;01.11.2012;1.234,50\n")]
    [InlineData("customer\tday\tLoad\nMüller\t11/1/2012\t1,234.50\n")]
    [InlineData("sep=|\ncustomer|day|Load\nMüller|2012-11-01|1234.5\n")]
    [InlineData("Load report, November\n\n,,\n CUSTOMER , Day ,load\n\nMüller , 2012-11-01 , 1234.5 \n,,\n")]
    [InlineData("Load\nMonth,November\ncustomer,day,Load\nMüller,2012-11-01,1234.5\n")]
    [InlineData(",customer,,day,Load,\n,Müller,,2012-11-01,1234.5,\n")]
    [InlineData("\"customer\",\"day\",\"Load\n(MWh)\"\n\"Müller\",\"2012-11-01\",\"$1,234.50\"\n")]
    [InlineData("# Load: energy, in MWh\ncustomer,day,Load\n# checked\nMüller,2012-11-01,1234.5\ncustomer,day,Load\n")]
    [InlineData("customer,date,Load (kWh)\n=\"Müller\",20121101,1234500\n")]
    public void Ordinary_forms_read_alike(string text) => Loads.Csv(text).Clean.ShouldBe(Expected);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_encodings_read_alike(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        Loads
            .Files(new TestFile("a.csv", [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Plain)]))
            .Clean.ShouldBe(Expected);
    }

    [Fact]
    public void Other_bytes_are_Windows_1252_unless_sources_say_otherwise()
    {
        var western = Loads.Files(("a.csv", Encoding.Latin1.GetBytes(Plain)));
        var cyrillic = Loads.Files(
            ("a.csv", Encoding.Latin1.GetBytes(Plain.Replace("Müller", "\u00CC\u00E8\u00F0"))),
            ("sources.yaml", "- { files: a.csv, encoding: windows-1251 }")
        );

        western.Cells.ShouldBe(Expected);
        western.Messages.ShouldHaveSingleItem().ShouldSay("a.csv: note TD0315");
        cyrillic.Clean.ShouldBe(["Load[Мир] 2012-11-01 = 1234.5"]);
    }

    [Theory]
    [InlineData("\"Mill, Inc.\"", "Mill, Inc.")]
    [InlineData("\"The \"\"Old\"\" Mill\"", "The \"Old\" Mill")]
    [InlineData("6\" main", "6\" main")]
    [InlineData("'=1+1", "=1+1")]
    [InlineData("'t Hof", "'t Hof")]
    [InlineData("007", "007")]
    [InlineData("#1 Mill", "#1 Mill")]
    [InlineData("Total Energy", "Total Energy")]
    public void Names_stay_as_written(string field, string name) =>
        Loads.Csv($"customer,day,Load\n{field},2012-11-01,1\n").Clean.ShouldBe([$"Load[{name}] 2012-11-01 = 1"]);

    [Theory]
    [InlineData("A,2012-11-01,1,234.50", "a.csv:2: error TD0317")]
    [InlineData("A,2012-11-01", "a.csv:2: error TD0317")]
    [InlineData("\"A,2012-11-01,1\nB,2012-11-01,1", "a.csv:2: error TD0316")]
    [InlineData("\"A\"B,2012-11-01,1", "a.csv:2: error TD0368")]
    [InlineData("\"A\nB\",2012-11-01,1", "a.csv:2: error TD0370")]
    public void Broken_rows_are_refused(string rows, string start) =>
        Loads.Csv($"customer,day,Load\n{rows}\n").Refusal.ShouldSay(start);

    [Fact]
    public void Litter_and_prose_are_passed_over_and_other_files_are_named()
    {
        var loaded = Loads.Files(
            ("in/a.CSV", Plain),
            ("~$a.xlsx", "x"),
            (".DS_Store", "x"),
            ("._a.csv", "x"),
            (".~lock.a.csv#", "x"),
            ("__MACOSX/a.csv", "x"),
            ("README.txt", "x"),
            ("notes.md", "x"),
            ("bill.pdf", "x"),
            ("empty.csv", ""),
            ("header.csv", "customer,hour,Load")
        );

        loaded.Cells.ShouldBe(Expected);
        loaded
            .Messages.Select(message =>
                message[
                    ..message.IndexOf(": ", message.IndexOf("TD", StringComparison.Ordinal), StringComparison.Ordinal)
                ]
            )
            .ShouldBe(["bill.pdf: warning TD0314", "empty.csv: warning TD0320"]);
    }

    [Fact]
    public void Archives_are_read_through()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Plain));
        }

        Loads
            .Files(
                (
                    "all.zip",
                    Loads.Zip(("__MACOSX/._a.csv", "x"), ("in/inner.zip", Loads.Zip(("a.csv.gz", packed.ToArray()))))
                )
            )
            .Clean.ShouldBe(Expected);
    }

    [Fact]
    public void Limits_refuse_at_once()
    {
        var nested = Enumerable
            .Range(0, DataLimits.ArchiveDepth + 1)
            .Aggregate(Encoding.UTF8.GetBytes(Plain), (inner, _) => Loads.Zip(("a.zip", inner)));

        Loads.Files(("a.zip", nested)).Refusal.ShouldContain("archives nested");
        Loads
            .Files(("a.zip", Loads.Zip(("a.csv", new byte[DataLimits.ExpansionAllowance + 1]))))
            .Refusal.ShouldSay("a.zip: error TD0313", "unpacks");
        Loads
            .Csv($"{Plain}{new string('x', DataLimits.FieldBytes + 1)},2012-11-01,1")
            .Refusal.ShouldSay("a.csv:3: error TD0313", "a field");
        Loads
            .Csv($"{Plain}{new string(',', DataLimits.Columns)}")
            .Refusal.ShouldSay("a.csv:3: error TD0313", "columns");
        Loads.Csv($"{Plain}{new string('x', DataLimits.LineBytes)}").Refusal.ShouldSay("a.csv: error TD0313", "a line");
    }

    [Fact]
    public void A_file_named_twice_is_read_once_and_progress_ends_at_one()
    {
        using var folder = new TempFolder();
        var file = folder.Write("a.csv", Plain);
        var progress = new List<double>();

        Loads.CellsOf(DataLoader.Load(Loads.Pack, [folder.Root, file], progress.Add)).ShouldBe(Expected);

        progress.ShouldBeInOrder();
        progress[^1].ShouldBe(1);
        Should.Throw<OperationCanceledException>(() =>
            DataLoader.Load(Loads.Pack, [file], null, new CancellationToken(canceled: true))
        );
        Should
            .Throw<TariffException>(() => DataLoader.Load(Loads.Pack, [folder.PathOf("none")]))
            .Message.ShouldContain("TD0310");
    }
}
