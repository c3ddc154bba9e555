using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using TariffDsl.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace TariffDsl.Acceptance.Pages;

public sealed class AmendingTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Energy = """
        section: "1"
        title: Energy
        inputs:
          Use[c,M]: { unit: kWh }
        versions:
          - effective: 2090-01-01
            parameters:
              Rate: 0.10 USD/kWh
              Fee: 10 USD
            formulas:
              Charge[c,M]: Rate * Use[c,M] + Fee
            lines:
              - charge: Charge

        """;

    private readonly TempFolder _temp = new();

    // The first answer of each kind waits for the server's code to be compiled.
    static AmendingTests() => SetDefaultExpectTimeout(30_000);

    public void Dispose() => _temp.Dispose();

    [Fact]
    public async Task An_order_becomes_a_saved_amendment_and_diff_shows_exactly_that_change()
    {
        using var workbench = await ServedWorkbench.Start(_temp.Root);

        await browser.VisitWorkbench(workbench.At(""), async page =>
        {
            await Expect(page.Locator("#pack-name")).ToContainTextAsync("NYISO");
            await UploadTheMonth(page);
            await ExplainAldersBudgetCharge(page);
            await DraftSeventyThirty(page);
            await SeeTheImpact(page);
            await SaveACopy(page);
        });

        var diff = Tool.Run("diff", Repository.PathOf("rules/nyiso"), _temp.PathOf("ours"), "--format", "json");
        var changes = JsonNode.Parse(diff.Succeeded().Out)!["changes"]!.AsArray();
        changes
            .Select(one =>
                $"{one!["section"]} {one["name"]} {one["before"]} {one["after"]} {one["from"]} {one["source"]}"
            )
            .ShouldBe([
                "6.1.2.2 WithdrawalShare 0.72 0.70 2013-01-01 Made-up order",
                "6.1.2.2 InjectionShare 0.28 0.30 2013-01-01 Made-up order",
            ]);
    }

    [Fact]
    public async Task A_draft_for_450_customers_outlives_a_reload_and_a_change_on_disk()
    {
        WriteMadeUpPack(customers: 450);
        using var workbench = await ServedWorkbench.Start(_temp.Root, "data", "--rules", "pack");

        await browser.VisitWorkbench(workbench.At("#/amend?section=1&name=Rate"), async page =>
        {
            await Expect(Field(page, "Rate")).ToBeFocusedAsync();
            await Field(page, "Rate").FillAsync("0.11");
            await Field(page, "Fee").FillAsync("8");
            await Expect(Field(page, "Takes effect on")).ToHaveValueAsync("2090-02-01");
            await Field(page, "Source").FillAsync("<script>alert(1)</script>");
            await Field(page, "Takes effect on").FillAsync("9000-02-01");
            await page.ReloadAsync();
            await Expect(Field(page, "Takes effect on")).ToHaveAttributeAsync("aria-invalid", "true");
            await Field(page, "Takes effect on").FillAsync("2090-02-01");

            // Customer n uses n kWh, and so pays n cents more and 2.00 less: 1 + … + 250 cents, and 1 + … + 199.
            await Expect(page.Locator(".summary"))
                .ToContainTextAsync("250 customers pay 313.75 USD more; 199 customers pay 199.00 USD less.");
            (await page.Locator("*").CountAsync()).ShouldBeLessThan(600);
            await page.GetByLabel("Find customer").FillAsync("c007");
            await Expect(page.Locator(".impact tbody tr")).ToContainTextAsync("−1.93");

            _temp.Write("pack/1.yaml", "# A colleague's note\n" + Energy);
            await Press(page, "Save…");
            await Press(page, "Save");
            await Press(page, "Go on from the new files");
            await Expect(Field(page, "Fee")).ToHaveValueAsync("8");
            await Press(page, "Save…");
            await Press(page, "Save");

            await Press(page, "Keep as a golden case…");
            await Press(page, "Keep the case");
            await Expect(page.Locator("dialog")).ToContainTextAsync("Kept 450 statement lines");
        });

        var saved = await File.ReadAllTextAsync(_temp.PathOf("pack/1.yaml"));
        saved.ShouldStartWith("# A colleague's note\n" + Energy);
        saved.ShouldContain("Fee: 8 USD");
        Tool.Run("test", "--rules", _temp.PathOf("pack")).Succeeded().Out.ShouldContain("1 passed");
    }

    private static async Task UploadTheMonth(IPage page)
    {
        await page.Locator("#views").GetByText("Statement").ClickAsync();
        var files = Directory.GetFiles(Repository.PathOf("examples/schedule-1-month"), "*.csv");
        await page.Locator("input[type=file]").First.SetInputFilesAsync(files);
        await Expect(Field(page, "Period")).ToHaveValueAsync("2012-11");
        await Press(page, "Get the statement");
    }

    private static async Task ExplainAldersBudgetCharge(IPage page)
    {
        await page.GetByRole(AriaRole.Searchbox).FillAsync("Alder 6.1.2.2");
        await Expect(page.Locator(".line")).ToHaveCountAsync(1);
        await page.Locator(".line > summary").PressAsync("Enter");
        await page.Locator(".line .step > summary").First.PressAsync("Enter");
        await Expect(page.Locator(".step > summary", new() { HasText = "WithdrawalShare" })).ToContainTextAsync("0.72");
    }

    private static async Task DraftSeventyThirty(IPage page)
    {
        await page.Locator("#views").GetByText("Amend").ClickAsync();
        await page.GetByLabel("Find a section").FillAsync("6.1.2.2");
        await page.Keyboard.PressAsync("Enter");
        await Field(page, "Takes effect on").FillAsync("2013-01-01");
        await Field(page, "Source").FillAsync("Made-up order");

        await Field(page, "WithdrawalShare").FillAsync("0.70");
        await Expect(Field(page, "WithdrawalShare")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(page.Locator(".rule .error")).ToContainTextAsync("must add up to 1");
        await Expect(Button(page, "Save…")).ToBeDisabledAsync();

        await Field(page, "InjectionShare").FillAsync("0.30");
        await Expect(page.Locator(".redline del")).ToHaveTextAsync(["0.72", "0.28"]);
        await Expect(page.Locator(".redline ins")).ToHaveTextAsync(["0.70", "0.30"]);
        await Expect(page.Locator(".message.warning")).ToContainTextAsync("Retroactive");
    }

    // Cedar alone injects. The amounts are those of a what-if run, which drafts nothing.
    private static async Task SeeTheImpact(IPage page)
    {
        await Expect(page.Locator(".impact tbody th")).ToHaveTextAsync(["Cedar", "Birch", "Alder"]);
        await Expect(page.Locator(".impact rect.up")).ToHaveCountAsync(1);
        var rise = CedarsBill("--set", "WithdrawalShare=0.70", "--set", "InjectionShare=0.30") - CedarsBill();
        await Expect(page.Locator(".impact tbody tr").First)
            .ToContainTextAsync(rise.ToString("+#,0.00", CultureInfo.InvariantCulture));

        var redline = await page.RunAndWaitForDownloadAsync(() => Press(page, "Download the redline"));
        (await File.ReadAllTextAsync(await redline.PathAsync())).ShouldContain("<ins>0.70</ins>");
        await Browser.Photograph(page, "amend");
    }

    private static decimal CedarsBill(params string[] flags)
    {
        var data = Repository.PathOf("examples/schedule-1-month");
        var run = Tool.Run([
            "run",
            data,
            "--period",
            "2012-11",
            "--where",
            "customer=Cedar",
            "--format",
            "json",
            .. flags,
        ]);
        return JsonNode.Parse(run.Succeeded().Out)!["lines"]!.AsArray().Sum(line => (decimal)line!["amount"]!);
    }

    private static ILocator Field(IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    private static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Works a button by keyboard.</summary>
    private static async Task Press(IPage page, string name)
    {
        await Expect(Button(page, name)).ToBeEnabledAsync();
        await Button(page, name).PressAsync("Enter");
    }

    private async Task SaveACopy(IPage page)
    {
        await Press(page, "Save…");
        await Expect(page.Locator("dialog")).ToContainTextAsync("schedule-1/6.1.2.2-annual-budget-charge.yaml");
        Directory.GetFileSystemEntries(_temp.Root).ShouldBeEmpty();

        await Field(page, "Name of the copy's folder").FillAsync("ours");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("h1")).ToHaveTextAsync("The amendment is saved");
        await Expect(page.Locator(".message.success"))
            .ToContainTextAsync(Path.Join(Path.GetFileName(_temp.Root), "ours"));
    }

    private void WriteMadeUpPack(int customers)
    {
        const string Manifest = """
            format: 1
            name: Made-up power
            time_zone: UTC
            currency: USD
            party: customer
            dimensions:
              customer: { index: c }
            """;
        _temp.Write("pack/pack.yaml", Manifest);
        _temp.Write("pack/1.yaml", Energy);
        var rows = Enumerable.Range(1, customers).Select(number => $"C{number:000},2090-01,{number}\n");
        _temp.Write("data/use.csv", "customer,month,Use\n" + string.Concat(rows));
    }
}
