using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Shipping;

public sealed class ShippingTests(InstalledTool tool) : IClassFixture<InstalledTool>, IDisposable
{
    private readonly TempFolder _elsewhere = new();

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

    [Fact]
    public void The_commands_of_the_README_and_the_examples_run()
    {
        string[] pages =
        [
            "README.md",
            "docs/workbooks.md",
            .. Directory.GetFiles(Path.Combine(tool.Clone, "examples"), "README.md", SearchOption.AllDirectories),
        ];
        foreach (var page in pages)
        {
            var commands = ManualPage
                .Commands(Path.Combine(tool.Clone, page))
                .FindAll(command => !command.StartsWith("dotnet", StringComparison.Ordinal));
            commands.ShouldNotBeEmpty(page);
            tool.Shell(tool.Clone, string.Join(" && ", commands)).Succeeded();
        }
    }

    [Fact]
    public void The_tutorial_works_as_written()
    {
        var folder = _elsewhere.Root;
        var printed = new List<string>();
        var blocks = ManualPage.Blocks(Path.Combine(tool.Clone, "docs/tutorial.md"));
        foreach (var block in blocks)
        {
            switch (block.Language)
            {
                case "sh":
                    printed = [.. block.Lines.SelectMany(Type)];
                    break;
                case "yaml":
                    File.AppendAllText(Path.Combine(folder, block.Lead.Split('`')[^2]), block.Text);
                    break;
                default:
                    block.Lines.ShouldBeSubsetOf(printed);
                    break;
            }
        }

        File.ReadAllText(Path.Combine(folder, "redline.html")).ShouldContain("Made-up order 25-200");

        string[] Type(string command)
        {
            var result = tool.Shell(folder, command);
            result.Status.ShouldBe(command.EndsWith("# exits with 1", StringComparison.Ordinal) ? 1 : 0, result.Error);
            folder = command.Split(' ') is ["cd", var inner] ? Path.Combine(folder, inner) : folder;
            return result.Lines;
        }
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
