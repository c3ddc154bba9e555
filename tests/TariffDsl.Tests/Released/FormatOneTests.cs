using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Released;

/// <summary>
/// A made-up pack and data, with the statement that commit 3f67f42 gave for them. None of the three may be edited.
/// </summary>
public class FormatOneTests
{
    private static readonly string Folder = Repository.PathOf("tests/TariffDsl.Tests/Released/format-1");

    [Fact]
    public void A_released_pack_gives_the_released_statement() =>
        Settle().Lines.ShouldBe(File.ReadAllLines(Path.Combine(Folder, "statement.csv")));

    [Theory]
    [InlineData("TD0230")]
    [InlineData("TD0231")]
    [InlineData("TD0233")]
    public void Its_traps_gain_a_warning(string code) => Settle().Error.ShouldContain($"warning {code}");

    private static ToolResult Settle() =>
        Tool.Run(
                "run",
                Path.Combine(Folder, "data"),
                "--rules",
                Path.Combine(Folder, "rules"),
                "--period",
                "2030-03",
                "--format",
                "csv"
            )
            .Succeeded();
}
