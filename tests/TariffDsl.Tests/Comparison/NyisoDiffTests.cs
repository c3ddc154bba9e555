using System.Text.RegularExpressions;
using TariffDsl.Comparison;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;
using YamlDotNet.Serialization;

namespace TariffDsl.Tests.Comparison;

public partial class NyisoDiffTests
{
    [Fact]
    public void The_2012_amendment_moves_the_shares_the_rates_and_the_restart()
    {
        var lines = Diffs.Across(Packs.Nyiso, "2011-12-31", "2012-01-01").Lines();

        lines.ShouldContain("Parameter WithdrawalShare: 0.80 > 0.72 @ 6.1.2.2 6.1.2.5");
        lines.ShouldContain("Parameter InjectionShare: 0.20 > 0.28 @ 6.1.2.2 6.1.2.4.3 6.1.2.5");
        lines.ShouldContain("Parameter VTStatedRate: 0.065 USD/MWh > 0.0871 USD/MWh @ 6.1.2.4.1 6.1.2.5");
        lines.ShouldContain("Parameter TCCStatedRate: 0.020 USD/MWh > 0.0372 USD/MWh @ 6.1.2.4.2 6.1.2.5");
        lines.ShouldContain("Parameter RestartYear: 2010 > 2012 @ 6.1.2.4.1 6.1.2.4.2 6.1.2.5");
    }

    [Fact]
    public void The_2026_amendment_moves_LIPA_to_WACC_and_excludes_plant()
    {
        var changes = Diffs
            .Across(Packs.Nyiso, "2025-12-31", "2026-01-01")
            .Changes.Where(change => change.CanChangeResults)
            .ToDictionary(change => change.Name);

        changes["LIPAReturnRate"].After!.ShouldContain("LIPAWACC");
        changes["LIPANetPlant"].After!.ShouldEndWith("- LIPAInterconnectionPlant[Y-1] - LIPAOffIslandPlant[Y-1]");
        changes["LIPANetPlant"].Reach.Lines.ShouldBeEmpty();
        changes["LIPANetPlant"].Reach.Outputs.ShouldBe(["LIPABaseTSC", "LIPARR"]);
    }

    [Fact]
    public void The_2020_amendment_only_renames()
    {
        var changes = Diffs.Across(Packs.Nyiso, "2020-04-30", "2020-05-01").Changes;

        changes.ShouldAllBe(change => !change.CanChangeResults && change.Reach.Lines.Count == 0);
        var renames = changes.Where(change => change.Kind == ChangeKind.Rename).ToList();
        renames.Count.ShouldBe(
            Packs.Nyiso.Symbols.Count(symbol => symbol.Name.Contains("GDFC", StringComparison.Ordinal))
        );
        renames.ShouldAllBe(change => change.After == change.Before!.Replace("GDFC", "STRPFC"));
    }

    [Fact]
    public void A_reformatted_copy_shows_no_change()
    {
        var source = PackSource.FromFolder(Repository.PathOf("rules/nyiso"));
        var copy = Diffs.Rewrite(source, text =>
            "# Reformatted.\r\n"
            + new Serializer()
                .Serialize(Reformat(new Deserializer().Deserialize<object>(text), ""))
                .ReplaceLineEndings("\r\n")
        );

        copy.Files.ShouldContain(file => file.Source.Text.Contains("0.7200", StringComparison.Ordinal));
        Diffs.Between(source, copy).Lines().ShouldBeEmpty();
    }

    [Fact]
    public void History_lists_each_version_with_what_it_changed() =>
        History
            .Of(Packs.Nyiso, Packs.Nyiso.Sections.Where(section => section.Id == "6.1.2.2"))
            .Select(entry => $"{entry.Days.Describe()}: {entry.Summary}")
            .ShouldBe([
                "from 1999-12-01 to 2002-05-31: begins",
                "from 2002-06-01 to 2004-12-31: WithdrawalShare 1.00 -> 0.85; InjectionShare 0.00 -> 0.15",
                "from 2005-01-01 to 2011-12-31: WithdrawalShare 0.85 -> 0.80; InjectionShare 0.15 -> 0.20",
                "from 2012-01-01 on: WithdrawalShare 0.80 -> 0.72; InjectionShare 0.20 -> 0.28",
            ]);

    // Keys in reverse, block style throughout, formulas respaced and in brackets, and zeros after decimals.
    private static object? Reformat(object? node, string key) =>
        node switch
        {
            Dictionary<object, object?> map => map.Reverse()
                .ToDictionary(entry => entry.Key, entry => Reformat(entry.Value, (string)entry.Key)),
            List<object?> list => list.ConvertAll(item => Reformat(item, key)),
            string formula when key is "formula" or "require" => Respace(formula),
            string number when key is "value" || key.EndsWith("Share", StringComparison.Ordinal) => Decimals()
                .Replace(number, "${0}00"),
            _ => node,
        };

    private static string Respace(string formula)
    {
        var tightened = formula.Replace(" * ", "*", StringComparison.Ordinal);
        var wrapped = tightened.Replace(" + ", "\n+ ", StringComparison.Ordinal);
        return $"(( {wrapped} ))";
    }

    [GeneratedRegex(@"^\d+\.\d+")]
    private static partial Regex Decimals();
}
