using System.Reflection;
using System.Runtime.CompilerServices;
using NetArchTest.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Layers;

public class LayeringTests
{
    /// <summary>The engine's folders, in the order in which data flows through them.</summary>
    private static readonly string[] Folders =
    [
        "Diagnostics",
        "Time",
        "Syntax",
        "Rules",
        "Binding",
        "Tables",
        "Compilation",
        "Evaluation",
        "Settlement",
        "Queries",
        "Comparison",
        "Editing",
    ];

    private static readonly Assembly Engine = typeof(RulePack).Assembly;

    [Fact]
    public void No_folder_uses_a_later_one() =>
        UsesAgainstTheFlow(Engine, [.. Folders.Select(folder => $"TariffDsl.{folder}")]).ShouldBeEmpty();

    [Fact]
    public void A_use_against_the_flow_is_found()
    {
        string[] planted = [typeof(Planted.Early.Reader).Namespace!, typeof(Planted.Late.Writer).Namespace!];

        var found = UsesAgainstTheFlow(typeof(LayeringTests).Assembly, planted);

        found.ShouldHaveSingleItem().ShouldStartWith(typeof(Planted.Early.Reader).FullName!);
    }

    // The test above goes by namespace, so a file must not hide in another folder's.
    [Fact]
    public void Each_file_lies_in_a_listed_folder_and_has_its_namespace()
    {
        var root = Repository.PathOf("engine/TariffDsl");
        foreach (var file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var steps = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar);
            if (steps is [not ("bin" or "obj"), _, ..])
            {
                Folders.ShouldContain(steps[0]);
                File.ReadAllText(file).ShouldMatch($@"\bnamespace TariffDsl\.{steps[0]}[.;]", file);
            }
        }
    }

    [Theory]
    [InlineData("tariff")]
    [InlineData("TariffDsl.Server")]
    public void The_command_and_the_server_see_no_internals(string client)
    {
        var ours = Assembly
            .Load(client)
            .GetReferencedAssemblies()
            .Where(name => name.Name!.StartsWith("TariffDsl", StringComparison.Ordinal));

        var friends = ours.Select(Assembly.Load)
            .SelectMany(one => one.GetCustomAttributes<InternalsVisibleToAttribute>());

        friends.Select(friend => friend.AssemblyName).ShouldNotContain(client);
    }

    // RulePack stands on every folder, so using it would be a way round the order.
    private static List<string> UsesAgainstTheFlow(Assembly assembly, string[] namespaces)
    {
        var types = Types.InAssembly(assembly);
        var found = new List<string>();
        for (var i = 0; i < namespaces.Length; i++)
        {
            string[] later = [.. namespaces[(i + 1)..], typeof(RulePack).FullName!];
            var result = types
                .That()
                .ResideInNamespace(namespaces[i])
                .ShouldNot()
                .HaveDependencyOnAny(later)
                .GetResult();
            found.AddRange(result.FailingTypes.Select(type => $"{type.FullName}: {type.Explanation}"));
        }

        return found;
    }
}
