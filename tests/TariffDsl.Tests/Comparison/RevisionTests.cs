using System.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Comparison;

public sealed class RevisionTests : IDisposable
{
    private const string Pack = "main/tarifs/été";
    private const string Change = "Rate: 5 -> 7";

    private readonly TempFolder _temp = new();

    public RevisionTests()
    {
        _temp.Write($"{Pack}/pack.yaml", Packs.Manifest);
        _temp.Write($"{Pack}/réseau.yaml", Section(rate: 5));
        Git("init");
    }

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void A_revision_passes_over_what_a_folder_passes_over()
    {
        _temp.Write($"{Pack}/mkdocs.yml", "site_name: Tariff");
        _temp.Write($"{Pack}/.github/build.yaml", "on: push");
        _temp.Write($"{Pack}/tests/june/case.yaml", "period: 2030-06");
        CommitThenEdit();

        Diff().Succeeded().Out.ShouldContain(Change);
    }

    [Theory]
    [InlineData("2.yml")]
    [InlineData("2.yaml.txt")]
    public void A_section_under_the_wrong_ending_is_refused_in_a_revision_too(string name)
    {
        var misnamed = _temp.Write(
            $"{Pack}/{name}",
            "section: 2\ntitle: More\nversions:\n- effective: 2020-01-01\n  parameters:\n    More: 1\n"
        );
        CommitThenEdit();
        File.Delete(misnamed);

        Diff().Refusal().ShouldContain($"HEAD:tarifs/été/{name}: error TD0114");
    }

    [Theory]
    [InlineData("main", "GIT_DIR=.git", "GIT_INDEX_FILE=.git/index")]
    [InlineData("main", "GIT_DIR=.git", "GIT_WORK_TREE=.")]
    [InlineData("main/tarifs", "GIT_DIR=../.git")]
    [InlineData("main/tarifs", "GIT_DIR=.git")]
    [InlineData("main/.git", "GIT_DIR=.")]
    public void The_pack_is_found_under_a_hooks_variables(string folder, params string[] variables)
    {
        CommitThenEdit();

        DiffFrom(folder, Pack, variables).Succeeded().Out.ShouldContain(Change);
    }

    [Fact]
    public void A_repository_kept_apart_from_its_files_is_found_by_the_variables()
    {
        CommitThenEdit();
        Directory.Move(_temp.PathOf("main/.git"), _temp.PathOf("apart"));

        DiffFrom("", Pack, "GIT_DIR=apart", "GIT_WORK_TREE=main").Succeeded().Out.ShouldContain(Change);
    }

    [Fact]
    public void A_linked_worktree_is_read_at_its_own_head()
    {
        CommitThenEdit();
        Git("worktree", "add", "../linked");
        Commit();
        _temp.Write("linked/tarifs/été/réseau.yaml", Section(rate: 9));

        var result = DiffFrom("linked", "linked/tarifs/été", $"GIT_DIR={_temp.PathOf("main/.git/worktrees/linked")}");

        result.Succeeded().Out.ShouldContain("Rate: 5 -> 9");
    }

    [Fact]
    public void Line_ends_that_git_converts_are_no_change()
    {
        _temp.Write($"{Pack}/réseau.yaml", Section(rate: 5).ReplaceLineEndings("\r\n"));
        Git("config", "core.autocrlf", "true");
        Commit();

        Diff("--exit-code").Status.ShouldBe(0);
    }

    [Fact]
    public void A_link_is_followed_unless_it_leaves_the_repository()
    {
        _temp.Write("main/common/1.yaml", Section(rate: 5));
        File.Delete(_temp.PathOf($"{Pack}/réseau.yaml"));
        Directory.CreateSymbolicLink(_temp.PathOf($"{Pack}/common"), "../../common");
        Commit();
        _temp.Write("main/common/1.yaml", Section(rate: 7));
        Diff().Succeeded().Out.ShouldContain(Change);

        File.CreateSymbolicLink(_temp.PathOf($"{Pack}/2.yaml"), _temp.Write("outside.yaml", ""));
        Commit();
        Diff().Refusal().ShouldContain("TD0537");
    }

    private static string Section(int rate) =>
        $"section: 1\ntitle: Fees\nversions:\n- effective: 2020-01-01\n  parameters:\n    Rate: {rate}\n"
        + "  formulas:\n    Fee: |\n      2 *\n      Rate\n";

    private ToolResult Diff(params string[] more) =>
        Tool.Run(["diff", "git:HEAD", _temp.PathOf(Pack), "--rules", _temp.PathOf(Pack), .. more]);

    private ToolResult DiffFrom(string folder, string pack, params string[] variables)
    {
        var start = Tool.StartInfo(
            _temp.PathOf(folder),
            "diff",
            "git:HEAD",
            _temp.PathOf(pack),
            "--rules",
            _temp.PathOf(pack)
        );
        foreach (var variable in variables.Select(text => text.Split('=', 2)))
        {
            start.Environment[variable[0]] = variable[1];
        }

        return Tool.Finish(start);
    }

    private void CommitThenEdit()
    {
        Commit();
        _temp.Write($"{Pack}/réseau.yaml", Section(rate: 7));
    }

    private void Commit()
    {
        Git("add", "--all");
        Git(
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "commit",
            "--no-gpg-sign",
            "--message",
            "Edit"
        );
    }

    private void Git(params string[] arguments) =>
        Tool.Finish(new ProcessStartInfo("git", arguments) { WorkingDirectory = _temp.PathOf("main") }).Succeeded();
}
