using System.Xml.Linq;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

public sealed class TestVerbTests : IDisposable
{
    private readonly SmallPack _pack = new();

    public TestVerbTests()
    {
        _pack.Folder.Write(
            "rules/tests/energy/case.yaml",
            "period: 2030-06-16..2030-06-30\nonly: \"1.1\"\ndata: ../../../data"
        );
        _pack.Folder.Write("rules/tests/energy/expected.csv", "account,amount\nElm,360\nAsh,60.00\n");
        _pack.Folder.Write("rules/tests/rate/case.yaml", "period: 2030-07\neval: Rate");
        _pack.Folder.Write("rules/tests/rate/expected.csv", "value\n6.0\n");
        _pack.Folder.Write("rules/tests/too-early/case.yaml", "period: 2029\nerror: no rules are in force");
    }

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void A_case_expects_a_statement_a_value_or_an_error() =>
        Test().Succeeded().Lines[^1].ShouldBe("3 passed, 0 failed");

    [Fact]
    public void A_failure_shows_the_rows_that_differ_and_update_rewrites_them()
    {
        _pack.Edit("Rate: 6", "Rate: 7");
        var failed = Test("--filter", "energy");

        failed.Status.ShouldBe(1);
        failed
            .Lines.Select(line => line.Trim())
            .Where(line => line[0] is '-' or '+')
            .ShouldBe(["- Ash,60.00", "+ Ash,70.00", "- Elm,360.00", "+ Elm,420.00"]);
        Test("--update").Succeeded();
        File.ReadAllText(_pack.Folder.PathOf("rules/tests/energy/expected.csv"))
            .ShouldBe("account,amount\nAsh,70.00\nElm,420.00\n");
    }

    [Fact]
    public void An_expected_error_that_does_not_come_fails_the_case()
    {
        _pack.Folder.Write(
            "rules/tests/too-early/case.yaml",
            "period: 2030-07\nonly: \"1.1\"\nerror: no rules are in force"
        );

        var suite = XDocument.Parse(Test("--format", "junit").Out).Descendants("testsuite").Single();
        suite.Attribute("failures")!.Value.ShouldBe("1");
        suite.Descendants("failure").Single().Parent!.Attribute("name")!.Value.ShouldBe("too-early");
    }

    [Fact]
    public void Coverage_lists_what_no_case_reaches()
    {
        _pack.Edit("Use[c,P] * Rate", "if Rate > 0 then Use[c,P] * Rate else 0");

        Test("--coverage")
            .Succeeded()
            .Lines.Where(line => line.Contains("not reached"))
            .Select(line => line.Split("not reached: ")[1])
            .ShouldBe([
                "Rate of 2030-01-01",
                "an 'else' branch of Energy",
                "TotalUse of 2030-01-01",
                "LevyShare of 2030-01-01",
                "line 1.10 of 2030-01-01",
            ]);
    }

    [Fact]
    public void A_filter_that_matches_nothing_is_no_pass() =>
        Test("--filter", "nothing").Refusal().ShouldContain("no golden cases");

    [Fact]
    public async Task Watch_runs_again_when_a_rule_is_saved()
    {
        using var process = System.Diagnostics.Process.Start(Tool.StartInfo(_pack.Rules, "test", "--watch"))!;
        try
        {
            (await Summary()).ShouldBe("3 passed, 0 failed");
            _pack.Edit("Rate: 6", "Rate: 7");
            (await Summary()).ShouldBe("1 passed, 2 failed");
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }

        async Task<string?> Summary()
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
            string? line;
            while (
                (line = await process.StandardOutput.ReadLineAsync(patience.Token)) is not null
                && !line.Contains(" passed, ")
            ) { }

            return line;
        }
    }

    private ToolResult Test(params string[] arguments) => Tool.Run(["test", "--rules", _pack.Rules, .. arguments]);
}
