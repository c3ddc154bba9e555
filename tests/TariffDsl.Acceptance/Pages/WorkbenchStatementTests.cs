using System.Text;
using Microsoft.Playwright;
using TariffDsl.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace TariffDsl.Acceptance.Pages;

public sealed class WorkbenchStatementTests(Browser browser) : IClassFixture<Browser>
{
    private const string Party = "<script>alert(1)</script>";

    [Fact]
    public async Task A_bad_row_is_mended_and_a_figure_is_followed_to_its_row()
    {
        using var pack = new SmallPack();
        using var workbench = await ServedWorkbench.Start(pack.Folder.Root, "data", "--rules", "rules");
        await browser.VisitWorkbench(workbench.At("#/statement"), async page =>
        {
            await AddUse(page, "lots");
            var problem = page.Locator(".message.error");
            await Expect(problem).ToContainTextAsync("more.csv, row 2");
            await Expect(problem).ToContainTextAsync("What to do: write a number");
            await Expect(problem.Locator("td")).ToHaveTextAsync([Party, "2030-06-20T09:00", "lots"]);

            await AddUse(page, "20");
            await Expect(page.GetByText("The data has been read")).ToBeVisibleAsync();
            var period = page.GetByLabel("Period", new() { Exact = true });
            await period.FillAsync("2030-06");
            await period.PressAsync("Enter");

            // 20 kWh at 6, and a fifth of a levy of 12,345,678.91.
            var party = page.Locator(".group", new() { HasText = Party });
            await Expect(party.Locator("> summary")).ToContainTextAsync("2,469,255.78");
            await party.Locator("> summary").PressAsync("Enter");
            await party.Locator(".line > summary", new() { HasText = "120.00" }).PressAsync("Enter");
            await party.Locator(".step > summary", new() { HasText = "Energy" }).PressAsync("Enter");
            await Expect(party).ToContainTextAsync("= 20 * 6");
            await party.Locator(".step > summary", new() { HasText = "Use" }).PressAsync("Enter");
            await Expect(party).ToContainTextAsync("uploads/data/more.csv, row 2");
            await Expect(party.Locator(".data-row td")).ToHaveTextAsync([Party, "2030-06-20T09:00", "20"]);
        });
    }

    private static Task AddUse(IPage page, string use) =>
        page.Locator("input[type=file][multiple]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "more.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes($"account,hour,Use\n{Party},2030-06-20T09:00,{use}\n"),
                }
            );
}
