using TariffDsl.Data.Invoices;
using TariffDsl.Tests.Support;
using TariffDsl.Time;

namespace TariffDsl.Tests.Data;

public sealed class InvoiceReaderTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_invoice_is_read_in_the_forms_that_data_is()
    {
        var lines = Read(
            "Made-up invoice\nStart;End;Customer;Section;Item;Name;Amount\n"
                + "11/1/2012;11/30/2012;A;6.1.10;;Charge;(1.234,50)\n;;B;2;'-x;Fee;7"
        );

        lines
            .Select(line =>
                (line.Party, line.Section, line.Item, line.Amount, line.Start, line.End, line.Location.Line)
            )
            .ShouldBe([
                ("A", "6.1.10", "", -1234.5m, Day.Of(2012, 11, 1), Day.Of(2012, 11, 30), 3),
                ("B", "2", "-x", 7m, null, null, 4),
            ]);
    }

    [Theory]
    [InlineData("customer,amount\nA,1", ":1: error TD0331")]
    [InlineData("", "error TD0331")]
    [InlineData("customer,section,amount (EUR)\nA,1,1", ":1: error TD0543")]
    [InlineData("customer,section,amount\nA,1,", ":2: error TD0367")]
    [InlineData("customer,section,amount\nA,1,much", ":2: error TD0360")]
    [InlineData("customer,section,amount\nA,,1", ":2: error TD0369")]
    [InlineData("customer,section,amount\nA,1,1\nTotal,,1", ":3: error TD0350")]
    public void What_is_unclear_is_refused(string text, string message) =>
        Should
            .Throw<TariffException>(() => Read(text))
            .Diagnostics.ShouldHaveSingleItem()
            .ToString()
            .ShouldContain(message);

    [Theory]
    [InlineData("Amount ($000)", 1500)]
    [InlineData("Amount (USD)", 1.5)]
    [InlineData("Amount (net)", 1.5)]
    public void The_unit_of_the_amounts_is_used(string header, decimal amount) =>
        Read($"customer,section,{header}\nA,1,1.5").ShouldHaveSingleItem().Amount.ShouldBe(amount);

    private IReadOnlyList<InvoiceLine> Read(string text) =>
        InvoiceReader.Read(_folder.Write("invoice.csv", text), Loads.Pack, InvoiceUse.ToCheck).Lines;
}
