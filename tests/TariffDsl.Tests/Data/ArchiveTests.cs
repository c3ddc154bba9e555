using System.IO.Compression;
using System.Text;

namespace TariffDsl.Tests.Data;

/// <summary>Damage and file names, on made-up files.</summary>
public sealed class ArchiveTests
{
    private const string November = "month,Cost\n2012-11,100\n";
    private const string Cell = "Cost[] 2012-11 = 100";

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void A_gzip_file_cut_anywhere_is_refused(CompressionLevel level)
    {
        var whole = Gzip(November, level);
        for (var length = 2; length < whole.Length; length++)
        {
            Loads.Files(("a.csv.gz", whole[..length])).Refusal.ShouldSay("a.csv.gz: error TD0383");
        }
    }

    [Fact]
    public void A_gzip_file_may_have_several_members_and_padding_but_nothing_else()
    {
        byte[] both = [.. Gzip(November), .. Gzip("2012-12,7\n")];
        byte[] padded = [.. both, .. new byte[512]];
        byte[] followed = [.. both, .. "2013-01,8\n"u8];

        Loads.Files(("a.csv.gz", both)).Clean.ShouldBe([Cell, "Cost[] 2012-12 = 7"]);
        Loads.Files(("a.csv.gz", padded)).Clean.ShouldBe([Cell, "Cost[] 2012-12 = 7"]);
        Loads.Files(("a.csv.gz", followed)).Refusal.ShouldSay("a.csv.gz: error TD0383");
        Loads.Files(("a.csv.gz", both[..^3])).Refusal.ShouldSay("a.csv.gz: error TD0383");
    }

    [Theory]
    [InlineData(8)]
    [InlineData(4)]
    public void A_gzip_file_is_held_to_its_checksum_and_length(int fromEnd)
    {
        var bytes = Gzip(November);
        bytes[^fromEnd] ^= 1;

        Loads.Files(("a.csv.gz", bytes)).Refusal.ShouldSay("a.csv.gz: error TD0383");
    }

    [Fact]
    public void A_zip_entry_is_held_to_its_checksum_at_any_depth()
    {
        var damaged = Change(Stored("a.csv", November, Encoding.UTF8), ",100", ",900");

        Loads.Files(("a.zip", damaged)).Refusal.ShouldSay("a.zip/a.csv: error TD0383", "checksum");
        Loads.Files(("b.zip", Loads.Zip(("a.zip", damaged)))).Refusal.ShouldSay("b.zip/a.zip/a.csv: error TD0383");
    }

    [Fact]
    public void A_part_of_a_workbook_is_held_to_its_checksum()
    {
        var book = BinaryFormTests.Workbook();
        var lastChecksum = book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 16;
        book[lastChecksum] ^= 1;

        Loads.Files(("a.xlsx", book)).Refusal.ShouldSay("a.xlsx: error TD0383");
    }

    [Fact]
    public void UTF_16_cut_in_a_character_is_refused()
    {
        var text = Encoding.Unicode.GetBytes("\uFEFF" + November);

        Loads.Files(("a.csv", text[..^3])).Refusal.ShouldSay("a.csv: error TD0383", "UTF-16");
    }

    [Theory]
    [InlineData("Z\u00E4hler.csv", "Za\u0308hler*")]
    [InlineData("Za\u0308hler.csv", "Z\u00E4hler*")]
    [InlineData("Za\u0308hler.csv", "Z?hler.csv")]
    public void A_pattern_matches_a_name_in_either_Unicode_form(string name, string pattern) =>
        Loads.Files((name, November), ("sources.yaml", Doubling(pattern))).Clean.ShouldBe(["Cost[] 2012-11 = 200"]);

    [Theory]
    [InlineData("Z\u0084hler.csv")]
    [InlineData("Z\u00C3\u00A4hler.csv")]
    public void An_unmarked_name_in_a_zip_is_code_page_437_or_UTF_8(string bytesOfName) =>
        Loads
            .Files(
                ("a.zip", Stored(bytesOfName, November, Encoding.Latin1)),
                ("sources.yaml", Doubling("Z\u00E4hler.csv"))
            )
            .Clean.ShouldBe(["Cost[] 2012-11 = 200"]);

    [Fact]
    public void An_entry_that_matches_nothing_is_named_inside_a_zip_too() =>
        Loads
            .Files(("a.zip", Loads.Zip(("a.csv", November), ("sources.yaml", Doubling("b.csv")))))
            .Messages.ShouldHaveSingleItem()
            .ShouldContain("warning TD0341");

    [Fact]
    public void Hidden_data_and_an_empty_zip_are_named_but_the_side_files_of_Spark_are_not()
    {
        var loaded = Loads.Files(
            ("a.csv", November),
            (".b.csv", November),
            ("c.zip", Loads.Zip()),
            ("_metadata", "x"),
            ("_committed_1", "x"),
            (".a.csv.crc", "x")
        );

        loaded.Cells.ShouldBe([Cell]);
        loaded.Messages.Length.ShouldBe(2);
        loaded.Messages.ShouldContain(message => message.StartsWith(".b.csv: note TD0388"));
        loaded.Messages.ShouldContain(message => message.StartsWith("c.zip: warning TD0389"));
    }

    private static string Doubling(string pattern) =>
        $"- {{ files: \"{pattern}\", columns: {{ Cost: {{ as: Cost, times: 2 }} }} }}";

    private static byte[] Change(byte[] bytes, string from, string to) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(bytes).Replace(from, to, StringComparison.Ordinal));

    private static byte[] Gzip(string text, CompressionLevel level = CompressionLevel.Optimal)
    {
        var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, level))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }

    private static byte[] Stored(string name, string text, Encoding names)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: false, names))
        {
            using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
            entry.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }
}
