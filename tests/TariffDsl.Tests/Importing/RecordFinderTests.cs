using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using TariffDsl.Import.Records;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Importing;

/// <summary>Made-up records in each form. In the cases, <c>'</c> stands for <c>"</c> and <c>A</c> for a record.</summary>
public sealed class RecordFinderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("A", "a:1")]
    [InlineData("\n[A,\nB]", "a:2 b:3")]
    [InlineData("{'items': [\nA,\nB]}", "a:2 b:3")]
    [InlineData("{'page': {'n': 1}, 'items': [A], 'count': 1, 'next': null}", "a:1")]
    [InlineData("[{'items': [A]}, {'items': [B]}]", "a:1 b:1")]
    [InlineData("{'items': [A]}\n{'items': [B]}\n", "a:1 b:2")]
    [InlineData("A\r\n\r\nB\r\n", "a:1 b:3")]
    [InlineData("{'label': 'a', 'items': [1], 'error': 2}", "a:1")]
    [InlineData("{'items': [A, B,],}", "a:1 b:1")]
    [InlineData("{'items': [A], B, B}", "a:1 TD0801:1")]
    [InlineData("{'items': []}", "TD0804:0")]
    [InlineData(" ", "TD0804:0")]
    [InlineData("<html>", "TD0801:0")]
    [InlineData("{'error': {'code': 'API_KEY_INVALID', 'message': 'Bad key'}}", "TD0803:1")]
    [InlineData("[A, null, 7, 'x', B]", "a:1 TD0802:1 TD0802:1 TD0802:1 b:1")]
    [InlineData("A\n{'label': 'cut\nB", "a:1 TD0801:2 b:3")]
    [InlineData("A\n{'label': 'x', 'rates': [\nB", "a:1 TD0801:2 b:3")]
    [InlineData("A\nwarning: slow\nB", "a:1 TD0801:2 b:3")]
    [InlineData("{'items': [A,\n{'label': 'x',\n'rate': NaN},\nB]}", "a:1 TD0801:3 b:4")]
    [InlineData("{'items': [A,\n{'label': 'x', ", "a:1 TD0801:2")]
    [InlineData("{'items': [A,\nB", "a:1 b:2 TD0801:2")]
    [InlineData("{'items': [A]", "a:1 TD0801:1")]
    [InlineData("{'items': [A], B]}", "a:1 TD0801:1")]
    public void Each_record_or_fault_is_found_with_its_line(string text, string expected) =>
        Found(_folder.Write("records.json", Json(text))).ShouldBe(expected);

    [Fact]
    public void Text_that_is_cut_anywhere_is_never_taken_for_whole()
    {
        var whole = Encoding.UTF8.GetBytes(Json("{'items': [A, {'label': 'b', 'x': [[1.5, 'y\\'']]}], 'n': 2}"));

        for (var length = 1; length < whole.Length; length++)
        {
            var found = RecordSplitter.Split("cut", whole.AsMemory(0, length));

            found.Select(each => each.Problem?.Code).OfType<string>().ShouldBe(["TD0801"], $"cut at {length}");
        }
    }

    [Fact]
    public void A_fault_that_hides_later_records_says_so()
    {
        var path = _folder.Write("records.json", Json("[{'label': 'x', 'rates': [1}, A]"));

        RecordFinder
            .Find([path])
            .ShouldHaveSingleItem()
            .Problem!.Message.ShouldEndWith("nothing after it in the file is read");
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void Any_usual_encoding_gives_the_same_text(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Json("{'label': 'Cañon'}"))];

        Found(Save("a.json", bytes), Save("a.zip", Zip(("a.json", bytes)))).ShouldBe("Cañon:1 Cañon:1");
    }

    [Fact]
    public void Folders_and_archives_are_read_in_order_and_junk_is_passed_over()
    {
        var junk = "junk"u8.ToArray();
        Save("in/b/2.JSON", Record("c"));
        Save("in/b/10.json", Record("b"));
        Save("in/Z.json.gz", Gzip(Record("a")));
        Save(
            "in/c.zip",
            Zip(("z.zip", Zip(("e.json", Record("e")))), ("d.jsonl", Record("d")), ("__MACOSX/d.json", junk))
        );
        Save("in/LICENSE", junk);
        Save("in/._a.json", junk);
        Save("in/load.csv", junk);

        Found(_folder.PathOf("in"), _folder.PathOf("in/b/2.JSON")).ShouldBe("a:1 b:1 c:1 d:1 e:1 TD0805:");
    }

    [Fact]
    public void A_damaged_archive_does_not_stop_the_rest()
    {
        var flipped = Zip(("a.json", Record("lost")), ("b.json", Record("a")));
        flipped[flipped.AsSpan().IndexOf("lost"u8)]++;
        Save("in/1.zip", flipped);
        Save("in/2.zip", flipped[..40]);
        Save("in/3.gz", Gzip(Record("lost"))[..^6]);
        Save("in/4.gz", Gzip(Gzip(Gzip(Gzip(Record("lost"))))));
        Save("in/5.json", Record("b"));

        Found(_folder.PathOf("in")).ShouldBe("TD0383:0 a:1 TD0383:0 TD0383:0 TD0313:0 b:1");
    }

    [Fact]
    public void A_file_is_not_opened_until_its_turn()
    {
        using var steps = RecordFinder.Find([Save("a.json", Record("a")), _folder.PathOf("b.json")]).GetEnumerator();
        steps.MoveNext();

        Save("b.json", Record("b"));

        steps.MoveNext();
        Describe(steps.Current).ShouldBe("b:1");
    }

    private static string Json(string text) =>
        Regex.Replace(text, @"\b[AB]\b", name => $"{{'label': '{name.Value.ToLowerInvariant()}'}}").Replace('\'', '"');

    private static byte[] Record(string label) => JsonSerializer.SerializeToUtf8Bytes(new { label });

    private static string Found(params string[] paths) => string.Join(' ', RecordFinder.Find(paths).Select(Describe));

    private static string Describe(FoundRecord found)
    {
        if (found.Record is not { } record)
        {
            return $"{found.Problem!.Code}:{found.Problem.Location?.Line}";
        }

        using var json = JsonDocument.Parse(record.Json);
        return $"{json.RootElement.GetProperty("label")}:{record.Location.Line}";
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private string Save(string name, byte[] bytes)
    {
        var path = _folder.Write(name, "");
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
