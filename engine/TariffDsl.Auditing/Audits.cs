using TariffDsl.Auditing;
using TariffDsl.Auditing.Golden;
using TariffDsl.Auditing.Invoices;
using TariffDsl.Compilation;
using TariffDsl.Data.Invoices;
using TariffDsl.Evaluation;

namespace TariffDsl;

/// <summary>Holds a pack's results against figures from elsewhere: golden cases, and invoices.</summary>
public static class Audits
{
    /// <summary>Runs golden cases, several at a time. A case that fails is a result, not an exception.</summary>
    /// <exception cref="TariffException">
    /// There are no cases, a case file is wrong, or a case needs C# functions that are not allowed.
    /// </exception>
    public static GoldenResults Test(this RulePack pack, GoldenOptions options)
    {
        var names = RequireCases(options);
        var coverage = options.Coverage ? new Coverage(pack.Bound) : null;
        var runner = new GoldenRunner(pack, options, coverage);
        var done = 0;
        var results = Calculation.RunEach(names, name =>
        {
            var result = runner.Run(name);
            options.Progress?.Report((double)Interlocked.Increment(ref done) / names.Count);
            return result;
        });
        return new GoldenResults(pack.Name, results, coverage is null ? null : Summarize(coverage));
    }

    /// <summary>Settles a period, and checks an invoice against it for the parties that the invoice names.</summary>
    /// <param name="pack">The rules.</param>
    /// <param name="invoice">A file, in any form that data may have, with party, section, item and amount.</param>
    /// <param name="data">The period data.</param>
    /// <param name="options">The run.</param>
    /// <param name="tolerance">The largest difference to pass over on a line that both sides have.</param>
    /// <exception cref="TariffException">The invoice cannot be read, or the period cannot be settled.</exception>
    public static Reconciliation Reconcile(
        this RulePack pack,
        string invoice,
        PeriodData data,
        RunOptions options,
        decimal tolerance = 0
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tolerance, 0);
        var invoiced = InvoiceReader.Read(invoice, pack.Bound, InvoiceUse.ToCheck);
        var statement = pack.Settle(data, options);
        return new InvoiceMatcher(invoiced, statement).Reconcile(tolerance);
    }

    /// <exception cref="TariffException">No case matches.</exception>
    internal static List<string> RequireCases(GoldenOptions options)
    {
        var filter = options.Filter?.Replace('\\', '/');
        var names = GoldenCase.Find(options.Folder, filter);
        return names.Count > 0 ? names : throw new TariffException(AuditProblems.NoCases(options.Folder, filter));
    }

    private static GoldenCoverage Summarize(Coverage coverage)
    {
        var report = coverage.Report();
        var unreached = report.Missed.Select(item => new UnreachedRule(item.What, item.Location));
        return new GoldenCoverage(report.Total, [.. unreached]);
    }
}
