using System.Text;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Rules;

public sealed class RuleFileTests : IDisposable
{
    private const string Start =
        "section: \"1\"\ntitle: Zähler § 😀\nversions:\n  - effective: 2020-01-01\n    formulas:\n      X: ";

    private readonly TempFolder _pack = new();

    public RuleFileTests() => _pack.Write(PackSource.ManifestName, Packs.Manifest);

    public void Dispose() => _pack.Dispose();

    [Theory]
    [InlineData("1 + «Nope» # Nope")]
    [InlineData("1 +\n        2 +\n\n        «Nope»")]
    [InlineData("> # Nope\n        1 +\n          2 +\n\n        «Nope»\n")]
    [InlineData("|-\n        1 +\n        «Nope»\n")]
    [InlineData("'if ''a'' == ''😀'' then 1 else «Nope»'")]
    [InlineData("\"if \\\"a\\\" == \\\"\\u00e9\\\" then 1\\nelse \\\n        «nope»\"")]
    [InlineData("\"1 +\\n«nope»\"")]
    [InlineData("&Nope 1 + «Nope»")]
    [InlineData("{ about: 😀, formula: \"1 + «Nope»\" }")]
    public void A_name_is_found_in_the_file_whatever_the_style_of_its_scalar(string formula)
    {
        var marked = Marked.Parse(Start + formula);

        PackBinder.Analyze(Packs.Source(marked.Text)).Errors.Select(Marked.PlaceOf).ShouldBe(marked.Places);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r\n")]
    public void Encoding_and_line_ends_change_neither_text_nor_places(string name, bool withMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        var marked = Marked.Parse(Start + ">\n        1 +\n        «Nope»\n");
        File.WriteAllBytes(
            _pack.PathOf("1.yaml"),
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(marked.Text.ReplaceLineEndings(lineEnd))]
        );

        var problem = Problems().ShouldHaveSingleItem();

        (Marked.PlaceOf(problem), problem.Section).ShouldBe((marked.Places.Single(), "1 (Zähler § 😀)"));
    }

    [Fact]
    public void A_legacy_code_page_is_refused_at_its_line()
    {
        File.WriteAllBytes(_pack.PathOf("1.yaml"), Encoding.Latin1.GetBytes("section: 1\ntitle: § 1\n"));

        Problems().Select(problem => (problem.Code, problem.Location!.Line)).ShouldBe([("TD0101", 2)]);
    }

    [Fact]
    public void A_NUL_does_not_cut_a_file_short_in_silence()
    {
        _pack.Write("1.yaml", Start + "1\n\0  - effective: 2021-01-01\n");

        Problems().ShouldHaveSingleItem().Message.ShouldContain("NUL");
    }

    [Theory]
    [InlineData("1.yml")]
    [InlineData("1.yaml.txt")]
    public void A_section_under_another_ending_is_one_error_and_other_files_are_none(string name)
    {
        _pack.Write(name, Start + "1");
        _pack.Write("2.yaml", Start.Replace("\"1\"", "\"2\"").Replace("X: ", "Z: X"));
        _pack.Write("mkdocs.yml", "site_name: Tariff");
        _pack.Write("tests/case/case.yaml", "period: 2020");
        _pack.Write("._2.yaml", "\0\0");

        Problems()
            .Select(problem => (problem.Code, Path.GetFileName(problem.Location!.File)))
            .ShouldBe([("TD0114", name)]);
    }

    [Theory]
    [InlineData("bytes", "MiB")]
    [InlineData("depth", "nested")]
    [InlineData("aliases", "aliases")]
    [InlineData("values", "values in one file")]
    [InlineData("versions", "versions of a section")]
    [InlineData("cells", "parameter values")]
    public void A_file_past_a_limit_gives_one_refusal(string limit, string words)
    {
        const string Head = "section: 1\ntitle: T\nversions:\n";
        _pack.Write(
            "1.yaml",
            limit switch
            {
                "bytes" => new string('#', Limits.YamlBytes + 1),
                "depth" => new string('[', 1_000_000),
                "aliases" => "a0: &a0 [x, x]\n" + Lines(40, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]"),
                "values" => Lines(Limits.YamlNodes, _ => "- x"),
                "versions" => Head + Lines(Limits.SectionVersions + 1, _ => "- effective: 2020-01-01"),
                _ => Head
                    + "- effective: 2020-01-01\n  parameters:\n    T[c]:\n"
                    + Lines(2000, i => $"      m{i}: 1")
                    + $"- effective: 2021-01-01\n  repeal:\n{Lines(1000, i => $"  - T[m{i}]")}",
            }
        );

        var problem = Problems().ShouldHaveSingleItem();

        problem.Code.ShouldBe("TD0113");
        problem.Message.ShouldContain(words);
    }

    [Fact]
    public void A_flood_of_errors_is_cut_off()
    {
        _pack.Write("1.yaml", Start + "1\n" + Lines(2 * Limits.RuleErrors, i => $"      Name{i}: Missing{i}"));

        Problems()
            .Select(problem => problem.Code)
            .ShouldBe([.. Enumerable.Repeat("TD0203", Limits.RuleErrors), "TD0219"]);
    }

    [Fact]
    public void A_long_chain_of_formulas_does_not_overflow_the_stack()
    {
        _pack.Write(
            "1.yaml",
            Start
                + "{ formula: N0, output: true }\n"
                + Lines(20_000, i => $"      N{i}: N{i + 1}")
                + "      N20000: 1\n"
        );

        Problems().ShouldBeEmpty();
    }

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private IReadOnlyList<Diagnostic> Problems() => PackBinder.Analyze(PackSource.FromFolder(_pack.Root)).Diagnostics;
}
