using System.Collections.Concurrent;
using TariffDsl.Auditing.Golden;
using TariffDsl.Scripting;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Golden;

/// <summary>The golden cases of every pack in the repository, each as a test of its own.</summary>
public class ShippedCaseTests
{
    private static readonly ConcurrentDictionary<string, RulePack> Loaded = new();

    public static TheoryData<string, string> Cases()
    {
        var cases = new TheoryData<string, string>();
        string[] parents = ["rules", "examples"];
        foreach (var pack in parents.SelectMany(parent => Directory.GetDirectories(Repository.PathOf(parent))))
        {
            var names = GoldenCase.Find(GoldenOptions.ForPack(pack).Folder);
            names.ForEach(name => cases.Add(Path.GetRelativePath(Repository.Root, pack), name));
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_case_gives_what_it_expects(string pack, string name)
    {
        var folder = Repository.PathOf(pack);
        var rules = Loaded.GetOrAdd(pack, _ => RulePack.Load(folder, pack));
        var options = GoldenOptions.ForPack(folder) with { Functions = CSharpFunctions.Compiler };
        var result = new GoldenRunner(rules, options).Run(name);

        string.Join('\n', result.Failures).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("rules/nyiso")]
    [InlineData("rules/ferc-interest")]
    public void The_cases_reach_every_rule_version_and_branch_of_a_built_in_pack(string pack) =>
        Tool.Run("test", "--rules", Repository.PathOf(pack), "--coverage")
            .Succeeded()
            .Out.ShouldMatch(@"Coverage: (\d+) of \1 ");
}
