using TariffDsl.Tests.Support;
using static TariffDsl.Tests.Amending.AmendedFolder;

namespace TariffDsl.Tests.Amending;

public sealed class SavingTests : IDisposable
{
    private readonly AmendedFolder _folder = new();

    private string OnDisk => File.ReadAllText(_folder.SectionPath);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Saving_writes_the_drafted_text_and_nothing_else()
    {
        var pack = _folder.Open();
        var draft = pack.Draft(Order(December, "Fee=5"));
        OnDisk.ShouldBe(EveryKind);
        pack.Refreshed().ShouldBeSameAs(pack);

        draft.Save(pack.Fingerprint);

        OnDisk.ShouldBe(draft.Files[0].After);
        Directory.GetFileSystemEntries(_folder.Root).Length.ShouldBe(3);
        pack.Refreshed().Pack.History("1").Count.ShouldBe(3);
    }

    [Theory]
    [InlineData("1.yaml")]
    [InlineData("2.yaml")]
    public void A_pack_that_changed_on_disk_is_not_written(string changed)
    {
        var shown = _folder.Draft(December, "Fee=5");
        File.AppendAllText(Path.Combine(_folder.Root, changed), "\n# a colleague's note\n");
        var edited = OnDisk;

        Should.Throw<TariffException>(() => shown.Save(shown.Fingerprint)).Message.ShouldContain($"TD1033: {changed}");
        Should
            .Throw<TariffException>(() => _folder.Draft(December, "Fee=5").Save(shown.Fingerprint))
            .Message.ShouldContain("TD1033");
        OnDisk.ShouldBe(edited);
    }

    [Fact]
    public void A_built_in_pack_is_saved_only_as_a_copy()
    {
        _folder.Temp.Write("pack/tests/june/case.yaml", "period: 2030-06");
        var draft = EditablePack
            .Open(_folder.Root, new EditOptions { IsBuiltIn = true })
            .Draft(Order(December, "Fee=5"));
        var copy = _folder.Temp.PathOf("new/copy");

        Should.Throw<TariffException>(() => draft.Save(draft.Fingerprint)).Message.ShouldContain("TD1032");
        draft.SaveCopy(copy);

        OnDisk.ShouldBe(EveryKind);
        RulePack.Compare(draft.Before, RulePack.Load(copy)).ShouldHaveSingleItem().Name.ShouldBe("Fee");
        File.Exists(Path.Combine(copy, "tests/june/case.yaml")).ShouldBeTrue();
        Should.Throw<TariffException>(() => draft.SaveCopy(copy)).Message.ShouldContain("in use");
        Should
            .Throw<TariffException>(() => draft.SaveCopy(Path.Combine(_folder.Root, "inner")))
            .Message.ShouldContain("outside");
    }

    [Fact]
    public void Only_the_golden_cases_from_its_date_on_change()
    {
        foreach (var month in new[] { "2030-05", "2030-07" })
        {
            _folder.Temp.Write($"pack/tests/{month}/case.yaml", $"period: {month}");
            _folder.Temp.Write($"pack/tests/{month}/data/use.csv", $"account,day,Use\nMill,{month}-10,50\n");
        }

        var updating = GoldenOptions.ForPack(_folder.Root) with { Update = true };
        RulePack.Load(_folder.Root).Test(updating);

        var changes = _folder.Draft(June, "Fee=20").Test(updating);

        changes.Total.ShouldBe(2);
        changes.Changed.ShouldHaveSingleItem().Name.ShouldBe("2030-07");
        string.Concat(changes.Changed[0].After.Failures).ShouldContain("21.20");
        RulePack.Load(_folder.Root).Test(GoldenOptions.ForPack(_folder.Root)).Failed.ShouldBe(0);
    }

    [Fact]
    public void The_command_prints_what_changed_and_flags_an_early_date()
    {
        var result = Amend("2030-06-01", "Fee=11", "Rebate[a=b,Peak]=2").Succeeded();

        result.Lines.ShouldBe([
            "Section 1 from 2030-06-01, by Order 3",
            "  Fee: 10 -> 11",
            "  Rebate[a=b,Peak]: (none) -> 2",
        ]);
        result.Error.ShouldContain("retroactive");
        RulePack.Load(_folder.Root).History("1").Count.ShouldBe(3);
    }

    [Fact]
    public void The_command_writes_nothing_if_a_check_fails_or_for_a_dry_run()
    {
        Amend("2030-12-01", "Tax=60%").Refusal().ShouldContain("TD0424");
        Amend("2030-12-01", "Tax").Refusal().ShouldContain("Name=Value");
        Amend("2030-12-01", "Tax=7%", "--dry-run").Succeeded().Out.ShouldContain("6% -> 7%");

        OnDisk.ShouldBe(EveryKind);
    }

    [Fact]
    public void The_command_refuses_a_built_in_pack() =>
        Tool.Run("amend", "1", "--rules", "nyiso", "--effective", "2030-01-01", "--source", "x", "--set", "Fee=1")
            .Refusal()
            .ShouldContain("--from nyiso");

    private ToolResult Amend(string date, params string[] changes) =>
        Tool.Run([
            "amend",
            "1",
            "--rules",
            _folder.Root,
            "--effective",
            date,
            "--source",
            "Order 3",
            "--set",
            .. changes,
        ]);
}
