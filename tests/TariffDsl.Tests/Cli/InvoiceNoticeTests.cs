using System.Text;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

public sealed class InvoiceNoticeTests : IDisposable
{
    private readonly SmallPack _pack = new();

    public void Dispose() => _pack.Dispose();

    [Theory]
    [InlineData("ASH,1.1,110,,", "invoice.csv:2: warning TD0542: the invoice's account 'ASH' looks like 'Ash'")]
    [InlineData("Ash,1.1.,110,,", "section '1.1.' looks like '1.1'")]
    [InlineData("Ash,1.1,110,,Caf\u00E9", "invoice.csv: note TD0315")]
    [InlineData("Ash,1.1,110,6/1/2030,", "invoice.csv: warning")]
    public void What_is_doubtful_in_an_invoice_is_reported(string row, string message)
    {
        var invoice = _pack.Folder.PathOf("invoice.csv");
        File.WriteAllText(invoice, $"account,section,amount,start,remark\n{row}", Encoding.Latin1);

        _pack.InJune("reconcile", invoice, _pack.Data).Error.ShouldContain(message);
    }
}
