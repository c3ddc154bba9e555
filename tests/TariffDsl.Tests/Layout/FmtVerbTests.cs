using System.Text;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Layout;

public sealed class FmtVerbTests : IDisposable
{
    // Its names are unknown, which is no obstacle.
    private const string Untidy = "section:  '1'\nversions:\n- formulas: {F: A+B}";
    private const string Tidy = "section: '1'\nversions:\n  - formulas: { F: A + B }\n";

    private readonly TempFolder _folder = new();

    public FmtVerbTests() => _folder.Write("pack.yaml", Packs.Manifest + "\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_rule_files_that_differ_are_written()
    {
        var section = _folder.Write("a/1.yaml", Untidy);
        string[] others = [_folder.Write("tests/a/case.yaml", "a:   1"), _folder.Write("data/sources.yaml", "a:   1")];
        var longAgo = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(_folder.PathOf("pack.yaml"), longAgo);

        Fmt().Succeeded().Lines.ShouldBe([$"{_folder.Root}/a/1.yaml"]);

        File.ReadAllText(section).ShouldBe(Tidy);
        others.Select(File.ReadAllText).ShouldAllBe(text => text == "a:   1");
        File.GetLastWriteTimeUtc(_folder.PathOf("pack.yaml")).ShouldBe(longAgo);
        Fmt("--check").Succeeded().Error.ShouldBe("0 of 2 files would change.\n");
    }

    [Fact]
    public void A_check_names_the_files_and_writes_nothing()
    {
        var section = _folder.Write("1.yaml", Untidy);

        var result = Fmt("--check");

        result.Status.ShouldBe(1);
        result.Lines.ShouldBe([$"{_folder.Root}/1.yaml"]);
        File.ReadAllText(section).ShouldBe(Untidy);
    }

    [Theory]
    [InlineData("versions:\n- formulas: {F: A+*B}", "1.yaml:2:19: error")]
    [InlineData("title:  a\ntitle: b", "1.yaml:2:1: error")]
    [InlineData("title:  a: b", "1.yaml:1:")]
    public void A_file_with_a_syntax_error_is_named_and_left_alone(string text, string place)
    {
        var broken = _folder.Write("1.yaml", text);
        var sound = _folder.Write("2.yaml", Untidy);

        var result = Fmt();

        result.Status.ShouldBe(2);
        result.Error.ShouldContain(place);
        result.Error.ShouldEndWith("1 of 3 files changed; 1 could not be formatted.\n");
        File.ReadAllText(broken).ShouldBe(text);
        File.ReadAllText(sound).ShouldBe(Tidy);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_file_keeps_its_encoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllText(_folder.PathOf("1.yaml"), Untidy, encoding);

        Fmt().Succeeded();

        File.ReadAllBytes(_folder.PathOf("1.yaml")).ShouldBe([.. encoding.GetPreamble(), .. encoding.GetBytes(Tidy)]);
    }

    [Fact]
    public void A_built_in_pack_is_not_rewritten()
    {
        Tool.Run("fmt", "--rules", "nyiso").Refusal().ShouldContain("TD1041");
        Tool.Run("fmt", "--rules", $"{AppContext.BaseDirectory}/rules/nyiso/").Refusal().ShouldContain("TD1041");
    }

    [Fact]
    public void A_folder_that_is_no_pack_is_refused() =>
        Tool.Run("fmt", "--rules", _folder.PathOf("none")).Refusal().ShouldContain("TD0100");

    [Fact]
    public void An_empty_path_is_refused_as_no_pack() =>
        Tool.Run("fmt", "--rules", "").Refusal().ShouldContain("TD0100");

    private ToolResult Fmt(params string[] flags) => Tool.Run(["fmt", "--rules", _folder.Root, .. flags]);
}
