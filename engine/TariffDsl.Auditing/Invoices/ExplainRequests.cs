using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Invoices;

/// <summary>Works out what to ask in order to have the rules' side of a discrepancy explained.</summary>
internal static class ExplainRequests
{
    /// <summary>Null if the rules know no such line.</summary>
    public static ExplainRequest? For(Discrepancy line, Statement statement)
    {
        var run = statement.Calculation;
        var days = new DayRange(Day.Of(line.Start), Day.Of(line.End));
        var rule = run.Pack.Lines.Find(known => CanBill(known, line) && run.Rules.LifeOf(known).Overlaps(days));
        if (rule is null)
        {
            return null;
        }

        // For a line that the rules do not bill, the formula is explained instead: it shows why the amount is zero.
        var isBilled = line.Computed is not null;
        var target = isBilled ? line.Section : rule.Symbol.Name;
        var itemIndex = isBilled ? "item" : rule.ItemDimension?.Name;
        var where = new Dictionary<string, string> { [statement.PartyName] = line.Party };
        if (line.Item.Length > 0 && itemIndex is not null)
        {
            where[itemIndex] = line.Item;
        }

        var options = run.Options with { Period = PeriodText.Format(days), Only = [], Where = where };
        return new ExplainRequest(target, options);
    }

    private static bool CanBill(LineRule rule, Discrepancy line) =>
        rule.Id == line.Section && (rule.ItemDimension is not null || rule.ItemLabel == line.Item);
}
