using TariffDsl.Reports;
using TariffDsl.Tests.Support;
using static Microsoft.Playwright.Assertions;
using static TariffDsl.Tests.Support.MadeUpComparison;

namespace TariffDsl.Acceptance.Pages;

public sealed class RankingPageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public Task Thousands_of_tariffs_are_ranked_narrowed_and_charted_by_keyboard() =>
        browser.Visit(Page(Of(Many(10_000).Append(Unsettled("bad", "It has no rates")))), async page =>
        {
            var status = page.Locator("#ranking [role=status]");
            await Expect(status).ToHaveTextAsync("1 to 10 of 10,000");
            await Expect(page.Locator("#failures")).ToContainTextAsync("It has no rates");
            (await page.Locator("*").CountAsync()).ShouldBeLessThan(1500);
            await Browser.Photograph(page, "ranking");

            // 5, 105, 205 and so on. A third of them are outside their limits, and all ended with 2029.
            await page.Locator("#utility").SelectOptionAsync("Made-up Utility 5");
            await page.Locator("#within").CheckAsync();
            await page.Locator("#date").FillAsync("2029-12-31");
            await Expect(status).ToHaveTextAsync("1 to 10 of 67, narrowed from 10,000");
            await page.Locator("#date").FillAsync("2030-01-01");
            await Expect(status).ToHaveTextAsync("None of the 10,000 matches.");
            await page.Locator("#date").FillAsync("");
            await page.Locator("#utility").SelectOptionAsync("");
            await page.Locator("#sector").SelectOptionAsync("Industrial");

            // The eleventh even number that three does not divide is 32, on the second page.
            await page.Locator("#ranked button").Last.FocusAsync();
            await page.Keyboard.PressAsync("ArrowDown");
            await Expect(page.Locator("#chosen h2")).ToHaveTextAsync("Service 32");
            await Expect(page.Locator("#chosen .chart rect").Last).ToHaveTextAsync("Service 32, 2030-12: 155.00");
            await Expect(page.Locator("#chosen .kinds .amount"))
                .ToHaveTextAsync(["120.00", "1,063.50", "1,183.50 USD"]);
            await page.Keyboard.PressAsync("Tab");
            await page.Keyboard.PressAsync("Space");
            await Expect(page.Locator("#compared .chart rect")).ToHaveCountAsync(4 * 12);
            await Expect(page.Locator("#compared tfoot tr").Last.Locator("td"))
                .ToHaveTextAsync(["", "+24.00", "+72.00", "+360.00"]);

            await page.Keyboard.PressAsync("/");
            await page.Keyboard.TypeAsync("T9998 service");
            await Expect(page.Locator("#ranked button")).ToHaveTextAsync(["Service 9998"]);
            await page.SetViewportSizeAsync(768, 1024);
            await Browser.Photograph(page, "ranking-tablet");
        });

    [Fact]
    public Task A_record_s_text_stays_text_and_an_amount_keeps_every_digit()
    {
        var credit = Settled(1, -0.05m) with
        {
            Name = Markup,
            Utility = Markup,
            Sector = Markup,
            BrokenLimits = [Markup],
            Notes = [new Diagnostic(Severity.Note, "TD0821", Markup)],
            Charges = [new(Markup, -0.05m)],
        };
        var comparison = Of(credit, Settled(2, 123_456_789_012_345_678.91m), Unsettled(Markup, Markup));
        return browser.Visit(Page(comparison), async page =>
        {
            await Expect(page.Locator("#chosen :is(h2, li, tbody th)").Filter(new() { HasText = Markup }))
                .ToHaveCountAsync(4);
            await Expect(page.Locator("#failures b")).ToHaveTextAsync(Markup);
            await Expect(page.Locator("img")).ToHaveCountAsync(0);
            await Expect(page.Locator("#ranked td:nth-child(3)"))
                .ToHaveTextAsync(["-0.05 USD", "123,456,789,012,345,678.91 USD+123,456,789,012,345,678.96"]);
        });
    }

    private string Page(TariffComparison comparison) =>
        _temp.Write("ranking.html", comparison.Written(ReportFormat.Html));
}
