using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Shipping;

public sealed class ShippingTests(InstalledTool tool) : IClassFixture<InstalledTool>, IDisposable
{
    private readonly TempFolder _elsewhere = new();

    // These pages are for programmers. Their examples are programs and benchmarks, not commands of the tool.
    private static readonly string[] ForProgrammers = ["architecture.md", "library.md", "performance.md"];

    public static TheoryData<string> Pages()
    {
        var manual = Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Where(page => !ForProgrammers.Contains(Path.GetFileName(page)));
        var examples = Directory.GetFiles(Repository.PathOf("examples"), "README.md", SearchOption.AllDirectories);
        var others = manual.Concat(examples).Select(page => Path.GetRelativePath(Repository.Root, page));
        return ["README.md", .. others];
    }

    public void Dispose() => _elsewhere.Dispose();

    [Fact]
    public void From_another_folder_the_tool_settles_an_example_with_its_own_rules()
    {
        _elsewhere.Copy(Path.Combine(tool.Clone, "examples/schedule-1-month"), "month");

        var statement = tool.Shell(_elsewhere.Root, "tariff run month --period 2012-11 --format csv").Succeeded();

        // 539,581 MWh at 0.72 of $150M over 160M MWh.
        statement.Lines.ShouldContain("2012-11-01,2012-11-30,Alder,6.1.2.2,,BudgetCharge,364217.18,2012-01-01");
    }

    [Fact]
    public void A_copy_of_the_built_in_pack_passes_its_cases() =>
        tool.Shell(_elsewhere.Root, "tariff init copy --from nyiso && cd copy && tariff test")
            .Succeeded()
            .Lines[^1]
            .ShouldMatch(@"^\d\d+ passed, 0 failed$");

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_of_the_manual_works_as_written(string page)
    {
        _elsewhere.Copy(Path.Combine(tool.Clone, "examples"), "examples");
        _elsewhere.Copy(Path.Combine(tool.Clone, "rules"), "rules");
        var reader = new ManualReader(tool, _elsewhere.Root);

        reader.Follow(Path.Combine(tool.Clone, page));

        reader.Commands.ShouldBePositive("a page has an example that can be run");
    }

    [Fact]
    public void A_new_project_that_references_the_packed_library_does_every_job()
    {
        var blocks = ManualPage.Blocks(Path.Combine(tool.Clone, "docs/library.md"));
        tool.Shell(_elsewhere.Root, "dotnet new console --name Sample --output . --no-restore").Succeeded();
        _elsewhere.Write("Program.cs", blocks.Single(block => block.Language == "csharp").Text);

        var version = typeof(RulePack).Assembly.GetName().Version!.ToString(fieldCount: 3);

        // A package folder of its own, so that no earlier build of this version can stand in for the one just packed.
        _elsewhere.Write(
            "Directory.Build.props",
            $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{tool.Clone}/artifacts/packages</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{_elsewhere.PathOf("obj/packages")}</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="TariffDsl.Reports" Version="{version}" />
                <PackageReference Include="TariffDsl.Scripting" Version="{version}" />
              </ItemGroup>
            </Project>
            """
        );

        var sample = tool.Shell(_elsewhere.Root, "dotnet run");

        sample.Succeeded().Lines.ShouldBe(blocks.Single(block => block.Language == "text").Lines);
    }
}
