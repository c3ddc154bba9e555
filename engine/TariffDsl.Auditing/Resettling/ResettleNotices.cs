using System.Globalization;
using TariffDsl.Auditing.Invoices;
using TariffDsl.Binding;

namespace TariffDsl.Auditing.Resettling;

/// <summary>Finds the signs that an adjustment comes of what was given, rather than of a change.</summary>
internal static class ResettleNotices
{
    public static IEnumerable<Diagnostic> Of(List<MatchedLine> lines, Statement statement)
    {
        var changed = lines.FindAll(line => line.IsChanged);
        if (changed.Count > 0 && lines.TrueForAll(line => line.Rows.Count == 0))
        {
            yield return ResettleProblems.NothingWasBilled(statement.Calculation.Days);
        }

        if (changed.Find(LacksFirstBill) is { } orphan)
        {
            yield return ResettleProblems.FirstBillMissing(orphan.Rows[0].Row.Location);
        }

        if (SectionsGone(changed, statement) is [_, ..] sections)
        {
            yield return ResettleProblems.SectionsGone(sections);
        }

        var refunded = changed.Where(line => line.Now == 0).SelectMany(line => line.Rows).Select(line => line.Row);
        foreach (var lookalike in InvoiceLookalikes.Find([.. refunded], statement))
        {
            yield return lookalike;
        }

        foreach (var respelt in SectionsTakenForNumbers(changed))
        {
            yield return respelt;
        }
    }

    /// <summary>Whether the rules and the data each changed a line, by amounts that cancel.</summary>
    /// <remarks>That is so of every corrected line that has been adjusted already, which needs no word.</remarks>
    public static bool CausesCancel(MatchedLine line) =>
        !line.IsChanged
        && line.Uncorrected != line.Now
        && line.Rows.TrueForAll(billed => billed.Row.BilledBefore is null)
        && line.Rows.DistinctBy(billed => billed.Row.Location.File).Count() <= 1;

    // A spreadsheet saves section 1.10 as 1.1, and other tools save section 1 as 1.0.
    private static IEnumerable<Diagnostic> SectionsTakenForNumbers(List<MatchedLine> changed)
    {
        var appeared = changed
            .Where(line => line.Rows.Count == 0)
            .Select(line => line.Charge.Section)
            .Distinct()
            .ToLookup(NumberOf);
        foreach (var line in changed.Where(line => line.Now == 0).DistinctBy(line => line.Charge.Section))
        {
            var section = line.Charge.Section;
            if (NumberOf(section) is { } number && appeared[number].FirstOrDefault(id => id != section) is { } alike)
            {
                yield return ResettleProblems.SectionAsNumber(line.Rows[0].Row.Location, section, alike);
            }
        }
    }

    private static decimal? NumberOf(string section) =>
        decimal.TryParse(section, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static bool LacksFirstBill(MatchedLine line) =>
        line.Rows.Count > 0 && line.Rows.TrueForAll(billed => billed.Row.BilledBefore is not (null or 0));

    private static List<string> SectionsGone(List<MatchedLine> changed, Statement statement)
    {
        var refunded = changed.Where(line => line.Now == 0).Select(line => line.Charge.Section);
        return [.. refunded.Except(statement.Lines.Select(line => line.Section)).Order(Section.Order)];
    }
}
