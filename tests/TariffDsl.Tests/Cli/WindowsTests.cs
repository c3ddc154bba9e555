using TariffDsl.Cli.Output;
using TariffDsl.Reports.Extracts;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

/// <summary>
/// What Windows needs, as far as any system can test it. <c>.ci/windows</c> runs the Windows build itself.
/// </summary>
public sealed class WindowsTests
{
    [Theory]
    [InlineData(@"C:\data\june.csv", @"C:\data\june.csv")]
    [InlineData("customer=O'Neil & Co", "\"customer=O'Neil & Co\"")]
    [InlineData(@"my data\", "\"my data\\\\\"")]
    [InlineData("a \"b\"", "\"a \"\"b\"\"\"")]
    public void An_argument_is_quoted_as_cmd_needs(string argument, string quoted) =>
        Quoting.ForWindows(argument).ShouldBe(quoted);

    [Fact]
    public void Files_get_names_that_Windows_can_tell_apart_and_keep()
    {
        string[] wanted = ["Load", "LOAD", "Aux", "com1", "Console"];

        wanted
            .Select(new DistinctFileNames().Claim)
            .ToList()
            .ShouldBe(["Load", "LOAD-2", "Aux-2", "com1-2", "Console"]);
    }

    [Fact]
    public void A_wildcard_that_no_shell_expanded_finds_its_files()
    {
        using var pack = new SmallPack();
        pack.Folder.Write("data/~$use.csv", "a lock file");

        var result = pack.InJune("run", Path.Combine(pack.Data, "*.CSV"));

        result.Succeeded().Out.ShouldBe(pack.InJune("run", pack.Data).Out);
        pack.InJune("run", Path.Combine(pack.Data, "*.xlsx")).Refusal().ShouldContain("*.xlsx");
    }
}
