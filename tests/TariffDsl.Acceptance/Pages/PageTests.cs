using System.Diagnostics;
using System.Globalization;
using Microsoft.Playwright;
using TariffDsl.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace TariffDsl.Acceptance.Pages;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Markup = "</script><script>alert(1)</script><img src=x onerror=alert(2)>{{ title }}";

    private static readonly string Data = Repository.Shared("nyiso/cases/2012-11/data");

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public Task The_redline_strikes_old_values_and_charts_the_impact() =>
        browser.Visit(Page("diff", "2011-12-31", "2012-01-01", "--data", Data, "--period", "2012-11"), async page =>
        {
            var share = page.Locator(".change", new() { HasText = "InjectionShare" });
            await Expect(share.Locator("del")).ToHaveTextAsync("0.20");
            await Expect(share.Locator("del")).ToHaveCSSAsync("text-decoration-line", "line-through");
            await Expect(share.Locator("ins")).ToHaveTextAsync("0.28");
            await Expect(share.Locator("ins")).ToHaveCSSAsync("text-decoration-line", "underline");
            await Expect(share.Locator("abbr")).ToHaveTextAsync(["6.1.2.2", "6.1.2.4.3", "6.1.2.5"]);
            await Browser.Photograph(page, "redline");

            await page.GetByRole(AriaRole.Link, new() { Name = "Impact" }).ClickAsync();
            await Expect(page.Locator("#by-party rect.up").First).ToBeInViewportAsync();
            await Search(page, "c007");
            await page.Keyboard.PressAsync("Tab");
            await page.Keyboard.PressAsync("Enter");
            await Expect(page.Locator(".party:visible")).ToHaveCountAsync(1);
            await Expect(page.Locator(".party:visible tr", new() { HasText = "6.1.2.4.1" })).ToBeVisibleAsync();
            await Browser.Photograph(page, "impact");
        });

    [Fact]
    public Task The_redline_typesets_equations_and_marks_only_what_changed() =>
        browser.Visit(Page("diff", "2025-12-31", "2026-01-01"), async page =>
        {
            var plant = page.Locator("#changes .change", new() { HasText = "LIPANetPlant" });
            await Expect(plant.Locator("ins msub.changed > mi"))
                .ToHaveTextAsync(["LIPAInterconnectionPlant", "LIPAOffIslandPlant"]);
            await Expect(plant.Locator("del .changed")).ToHaveCountAsync(0);

            var above = await page.Locator("mfrac > :first-child").First.BoundingBoxAsync();
            var below = await page.Locator("mfrac > :last-child").First.BoundingBoxAsync();
            below!.Y.ShouldBeGreaterThanOrEqualTo(above!.Y + above.Height);
            await Browser.Photograph(page, "equations");
        });

    [Fact]
    public Task A_statement_line_opens_down_to_its_data_by_keyboard() =>
        browser.Visit(Page("run", Data, "--period", "2012-11", "--only", "6.1"), async page =>
        {
            var expected = File.ReadLines(Repository.Shared("nyiso/cases/2012-11/schedule-1.csv"))
                .Select(line => line.Split(','))
                .ToList();
            var customer = Array.IndexOf(expected[0], "customer");
            var amount = Array.IndexOf(expected[0], "amount");
            await Expect(page.Locator("#net")).ToHaveTextAsync(Money(expected.Skip(1).Select(row => row[amount])));
            await Browser.Photograph(page, "statement");

            await Search(page, "C007");
            await Open(page);
            await Expect(page.Locator(".party:visible .line > summary .amount"))
                .ToHaveTextAsync(expected.Where(row => row[customer] == "C007").Select(row => Money([row[amount]])));
            await Open(page);
            await Open(page);
            await Open(page);
            await Open(page);
            await Expect(page.Locator(".line[open]"))
                .ToContainTextAsync("Injections[c,P] * InjectionShare * BudgetRate[Y]");
            await Expect(page.Locator(".line[open]")).ToContainTextAsync("schedules.csv:");
            await page.Locator(".party:visible").EvaluateAsync("party => party.scrollIntoView()");
            await Browser.Photograph(page, "explanation");

            await page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
            await Expect(page.Locator(".party:not([open])")).ToHaveCountAsync(0);
        });

    [Fact]
    public async Task A_large_statement_stays_small_and_says_how_to_go_deeper()
    {
        var data = _temp.Copy(Data, "data");
        foreach (
            var file in Directory
                .GetFiles(data)
                .Where(file => Path.GetFileName(file) is "withdrawals.csv" or "schedules.csv" or "activity.csv")
        )
        {
            var rows = File.ReadAllLines(file)[1..];
            File.AppendAllLines(
                file,
                Enumerable.Range(1, 37).SelectMany(copy => rows.Select(row => $"Copy {copy} of {row}"))
            );
        }

        var path = Page("run", data, "--period", "2012-11");
        new FileInfo(path).Length.ShouldBeLessThan(5_000_000);
        await browser.Visit(path, async page =>
        {
            await Expect(page.Locator(".party")).ToHaveCountAsync(456);
            await Expect(page.Locator(".line")).ToHaveCountAsync(0);
            await Search(page, "Copy 37 of C001");
            await Open(page);
            var line = page.Locator(".line", new() { HasText = "6.1.6.1.1" });
            await line.Locator("summary").ClickAsync();
            var command = await line.Locator(".deeper code").InnerTextAsync();
            await Browser.Photograph(page, "large-statement");

            var shell = new ProcessStartInfo("sh", ["-c", $"tariff() {{ dotnet \"$TOOL\" \"$@\"; }}; {command}"])
            {
                Environment = { ["TOOL"] = Tool.StartInfo(".").ArgumentList[0] },
            };
            Tool.Finish(shell)
                .Succeeded()
                .Lines[0]
                .ShouldEndWith($"= {await line.Locator("> summary .amount").InnerTextAsync()} USD");
        });
    }

    [Fact]
    public Task The_book_links_each_name_to_what_it_uses_and_what_uses_it() => browser.Visit(Book(), async page =>
        {
            (
                await page.EvaluateAsync<string[]>(
                    "[...document.querySelectorAll('a')].map(a => a.getAttribute('href'))"
                        + ".filter(to => !document.getElementById(to.slice(1)))"
                )
            ).ShouldBeEmpty();
            await Browser.Photograph(page, "book");

            await Search(page, "Yearly reset");
            await page.Keyboard.PressAsync("Tab");
            await page.Keyboard.PressAsync("Enter");
            await Expect(page.Locator("#name-VTOverCollection munderover")).ToBeVisibleAsync();
            await Browser.Photograph(page, "book-section");

            await page.Locator("#name-RestartYear .used-by a", new() { HasText = "VTRate" }).ClickAsync();
            await Expect(page.Locator("#name-VTRate")).ToBeInViewportAsync();
            await page.Locator("#name-VTRate math a", new() { HasText = "VTStatedRate" }).ClickAsync();
            await page.Locator("#name-VTStatedRate summary").PressAsync("Space");
            await Expect(page.Locator("#name-VTStatedRate .values:visible"))
                .ToHaveTextAsync(["0.0871 USD/MWh", "0.065 USD/MWh"]);
            await Expect(page.Locator("[id='section-6.1.2.2'] .timeline > li")).ToHaveCountAsync(4);
        });

    [Fact]
    public async Task Markup_in_rules_and_data_stays_text()
    {
        var (old, @new) = (Pack("old", "1"), Pack("new", "2"));
        var data = _temp.Write("data.csv", $"customer,day,Load,class\n{Markup},2024-01-05,100,{Markup}\n");
        string[] run = [data, "--period", "2024-01", "--rules", @new];
        string[] pages =
        [
            Page(["diff", old, @new, "--data", .. run]),
            Page(["run", .. run]),
            Page(["explain", "1", .. run]),
            Book("--rules", @new),
        ];
        foreach (var path in pages)
        {
            await browser.Visit(path, async page =>
            {
                await page.Locator("summary, .entry").First.WaitForAsync();
                for (var depth = 0; depth < 4; depth++)
                {
                    await page.EvaluateAsync(
                        "document.querySelectorAll('details').forEach(details => details.open = true)"
                    );
                    await Expect(page.Locator("details[open]:not(:has(> :nth-child(2)))")).ToHaveCountAsync(0);
                }

                await Expect(page.Locator("main")).ToContainTextAsync(Markup);
                await Expect(page.Locator("img")).ToHaveCountAsync(0);
                await Expect(page.Locator("script:not(#data)")).ToHaveCountAsync(1);
            });
        }
    }

    private static string Money(IEnumerable<string> amounts) =>
        amounts
            .Sum(amount => decimal.Parse(amount, CultureInfo.InvariantCulture))
            .ToString("N2", CultureInfo.InvariantCulture);

    private static async Task Search(IPage page, string text)
    {
        await page.Keyboard.PressAsync("/");
        await page.Keyboard.TypeAsync(text);
        await Expect(page.Locator("#found")).ToHaveTextAsync("1 found");
    }

    // Moves to the next thing that opens, opens it, and waits for its contents.
    private static async Task Open(IPage page)
    {
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("summary:focus + *")).ToBeVisibleAsync(new() { Timeout = 30_000 });
    }

    private string Page(params string[] command)
    {
        var path = _temp.PathOf($"{command[0]}.html");
        Tool.Run([.. command, "--out", path]).Succeeded();
        return path;
    }

    private string Book(params string[] options)
    {
        Tool.Run(["docs", "--out", _temp.PathOf("book"), .. options]).Succeeded();
        return _temp.PathOf("book/index.html");
    }

    private string Pack(string folder, string rate)
    {
        _temp.Write(
            $"{folder}/pack.yaml",
            Packs.Manifest.Replace("Made-up tariff", $"'{Markup}'", StringComparison.Ordinal)
        );
        _temp.Write(
            $"{folder}/1.yaml",
            $$"""
            section: "1"
            title: '{{Markup}}'
            inputs:
              Load[c,d]: { unit: MWh, missing: zero, about: '{{Markup}} {{rate}}' }
            versions:
              - effective: 2020-01-01
                source: '{{Markup}}'
                formulas:
                  Charge[c,d]:
                    formula: 'if c.class == "{{Markup}}" then Load[c,d] * {{rate}} EUR/MWh else 0'
                    reading: '{{Markup}}'
                lines:
                  - { charge: Charge, item: '{{Markup}}' }
            """
        );
        return _temp.PathOf(folder);
    }
}
