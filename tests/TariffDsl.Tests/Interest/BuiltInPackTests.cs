using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Interest;

public sealed class BuiltInPackTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_built_in_pack_is_found_by_its_name() =>
        Tool.Run("check", "--rules", "ferc-interest").Succeeded().Out.ShouldContain("18 CFR 35.19a");

    [Fact]
    public void A_folder_of_that_name_comes_first()
    {
        Tool.Run("init", _folder.PathOf("ferc-interest")).Succeeded();

        Tool.RunIn(_folder.Root, "check", "--rules", "ferc-interest").Succeeded().Out.ShouldNotContain("35.19a");
    }

    [Fact]
    public void A_copy_has_its_own_golden_cases_and_not_another_packs_examples()
    {
        var copy = _folder.PathOf("copy");
        Tool.Run("init", copy, "--from", "ferc-interest").Succeeded();

        Tool.Run("test", "--rules", copy).Succeeded().Out.ShouldContain("published-example");
        Directory.Exists(Path.Combine(copy, "examples")).ShouldBeFalse();
    }
}
