using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Cli.Golden;
using TariffDsl.Cli.Options;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Golden;

/// <summary>The golden cases of every pack in the repository, each as a test of its own.</summary>
public class ShippedCaseTests
{
    private static readonly ConcurrentDictionary<string, BoundPack> Loaded = new();

    public static TheoryData<string, string> Cases()
    {
        var cases = new TheoryData<string, string>();
        foreach (
            var pack in Directory
                .GetDirectories(Repository.PathOf("rules"))
                .Concat(Directory.GetDirectories(Repository.PathOf("examples")))
        )
        {
            GoldenCase
                .Find(Path.Combine(pack, PackSource.TestsFolder))
                .ForEach(name => cases.Add(Path.GetRelativePath(Repository.Root, pack), name));
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_case_gives_what_it_expects(string pack, string name)
    {
        var folder = Repository.PathOf(pack);
        var rules = Loaded.GetOrAdd(pack, _ => new PackFolder(folder, pack).Load());
        var result = new GoldenRunner(rules, Path.Combine(folder, PackSource.TestsFolder))
        {
            Functions = ScriptsOption.NewCompiler(),
        }.Run(name);

        string.Join('\n', result.Failures).ShouldBeEmpty();
    }

    [Fact]
    public void The_cases_reach_every_rule_version_and_branch_of_the_nyiso_pack() =>
        Tool.Run("test", "--rules", Repository.PathOf("rules/nyiso"), "--coverage")
            .Succeeded()
            .Out.ShouldMatch(@"Coverage: (\d+) of \1 ");
}
