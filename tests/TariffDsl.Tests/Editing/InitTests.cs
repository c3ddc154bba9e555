using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Editing;

public sealed class InitTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData]
    [InlineData("--from", "nyiso")]
    public void A_new_pack_checks_and_tests_cleanly_and_has_its_schema(params string[] options)
    {
        var pack = _folder.PathOf("new/pack");

        Tool.Run(["init", pack, .. options]).Succeeded();

        Tool.Run("check", "--rules", pack).Succeeded().Error.ShouldNotContain("TD02");
        Tool.Run("test", "--rules", pack).Succeeded();
        File.ReadAllText(Path.Combine(pack, "rules-schema.json"))
            .ShouldBe(File.ReadAllText(Repository.PathOf("rules-schema.json")));
        File.ReadAllText(Path.Combine(pack, ".vscode/settings.json")).ShouldContain("./rules-schema.json");
    }

    [Fact]
    public void A_copy_settles_its_examples_as_the_built_in_pack_does()
    {
        Tool.Run("init", _folder.Root, "--from", "NYISO").Succeeded();
        string[] options = ["--period", "2025-01", "--format", "csv"];

        Tool.Run(["run", _folder.PathOf("examples/tsc-bill"), "--rules", _folder.Root, .. options])
            .Succeeded()
            .Out.ShouldBe(Tool.Run(["run", Repository.PathOf("examples/tsc-bill"), .. options]).Out);
    }

    [Fact]
    public void A_folder_that_is_not_empty_is_left_alone()
    {
        var own = _folder.Write("notes.txt", "mine");

        Tool.Run("init", _folder.Root).Refusal().ShouldContain("not an empty folder");
        Directory.GetFileSystemEntries(_folder.Root).ShouldBe([own]);
    }

    [Theory]
    [InlineData("nyios", "did you mean 'nyiso'?")]
    [InlineData("../examples", "choose from nyiso, ferc-interest")]
    public void An_unknown_pack_is_refused_before_anything_is_written(string name, string remedy)
    {
        Tool.Run("init", _folder.PathOf("pack"), "--from", name).Refusal().ShouldContain(remedy);
        Directory.GetFileSystemEntries(_folder.Root).ShouldBeEmpty();
    }
}
