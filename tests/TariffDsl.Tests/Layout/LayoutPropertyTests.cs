using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tests.Fuzzing;
using TariffDsl.Tests.Reference;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Layout;

/// <summary>However rules are spelt, laying them out keeps their meaning and comments, and once is enough.</summary>
public class LayoutPropertyTests
{
    public static TheoryData<string> Shipped => ShippedPacks.Folders;

    [Theory]
    [MemberData(nameof(Shipped))]
    public void A_shipped_pack_is_laid_out(string folder) =>
        Tool.Run("fmt", "--check", "--rules", Repository.PathOf(folder)).Succeeded().Out.ShouldBeEmpty();

    [Theory]
    [MemberData(nameof(Shipped))]
    public void A_scrambled_shipped_pack_keeps_its_meaning_and_comments(string folder)
    {
        foreach (var seed in Round.Seeds(quickCount: 1))
        {
            CheckScrambled(PackSource.FromFolder(Repository.PathOf(folder)).Files, new Dice(seed));
        }
    }

    [Fact]
    public void A_scrambled_made_up_pack_keeps_its_meaning_and_comments() =>
        Round.Check(quickCount: 12, ScenarioGenerator.AnyRun, (scenario, dice) =>
        {
            var manifest = FileOf("pack.yaml", PackYaml.Manifest(scenario.Pack));
            CheckScrambled([manifest, FileOf("1.yaml", PackYaml.Section(scenario.Pack))], dice);
        });

    [Fact]
    public void A_formula_changes_only_in_its_white_space()
    {
        foreach (var seed in Round.Seeds(quickCount: 200))
        {
            var formula = new RandomFormulas(new Random(seed)).Any(depth: 4);

            var text = LaidOut($"versions:\n- formulas:\n    F: |\n      {formula}\n");

            var version = ((YamlList)((YamlMap)YamlReader.Read(new SourceFile("", text), [])!)["versions"]!).Items[0];
            var written = (YamlScalar)((YamlMap)((YamlMap)version)["formulas"]!)["F"]!;
            Visible(written.Text).ShouldBe(Visible(formula));
        }
    }

    [Fact]
    public void A_damaged_file_is_laid_out_for_good_or_left_alone()
    {
        string[] words = [" # c\n", "\n# c\n", "\n      # c\n", "&a ", "*a", "? ", "- ", "|+\n", ">2\n", "\n\n", "\t"];
        foreach (var seed in Round.Seeds(quickCount: 300))
        {
            var text = Damage.ToText(new Random(seed), RuleSamples.Section, words);

            var result = RuleFormatter.Format(text, "1.yaml");

            if (result.Diagnostics.Count > 0)
            {
                result.Text.ShouldBe(text);
                FileOf("1.yaml", text).Section.Problems.ShouldNotBeEmpty($"A sound file was refused:\n{text}");
            }
            else
            {
                LaidOut(text);
            }
        }
    }

    private static void CheckScrambled(IReadOnlyList<PackFile> files, Dice dice)
    {
        var scrambled = files.Select(file => FileOf(file.RelativePath, ScrambledAndLaidOut(file.Source.Text, dice)));

        RulePack.Compare(PackOf(files), PackOf([.. scrambled])).ShouldBeEmpty();
    }

    private static string ScrambledAndLaidOut(string text, Dice dice)
    {
        var style = dice.Between(1, 1_000_000);
        var scrambled = new Scrambler(new Dice(style), dice).Scramble(text);
        var respaced = new Scrambler(new Dice(style), dice).Scramble(text);

        var laidOut = LaidOut(scrambled);

        Scrambler.CommentsIn(laidOut).ShouldBe(Scrambler.CommentsIn(scrambled));
        RuleFormatter.Format(respaced, "respaced.yaml").Text.ShouldBe(laidOut);
        return laidOut;
    }

    private static string LaidOut(string text)
    {
        var first = RuleFormatter.Format(text, "first.yaml");
        first.Diagnostics.ShouldBeEmpty(text);
        var second = RuleFormatter.Format(first.Text, "second.yaml");
        second.Diagnostics.ShouldBeEmpty(text);
        second.Text.ShouldBe(first.Text, text);
        return first.Text;
    }

    private static string Visible(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    private static PackFile FileOf(string name, string text) => new(name, new SourceFile(name, text));

    private static RulePack PackOf(IReadOnlyList<PackFile> files) =>
        new(PackBinder.Analyze(new PackSource("test", files)).Require());
}
