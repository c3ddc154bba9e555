using TariffDsl.Auditing.Invoices;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>
/// Matches billed rows with fresh lines. The rows and lines of one charge that share any day are taken together, so it
/// does not matter where either side has cut the period, and no amount is ever shared out.
/// </summary>
internal sealed class LineMatcher
{
    private readonly Dictionary<LineKey, MatchedLine> _lines = [];

    public static List<MatchedLine> Match(
        IEnumerable<BilledLine> billed,
        IEnumerable<StatementLine> now,
        IEnumerable<StatementLine> uncorrected
    )
    {
        var matcher = new LineMatcher();
        foreach (var line in billed)
        {
            matcher.For(line.Charge, line.Days).Rows.Add(line);
        }

        foreach (var line in uncorrected)
        {
            matcher.For(line).Uncorrected += line.Amount;
        }

        foreach (var line in now)
        {
            matcher.For(line).Now += line.Amount;
        }

        return [.. matcher._lines.Values.GroupBy(line => line.Charge).SelectMany(JoinOverlapping)];
    }

    private static List<MatchedLine> JoinOverlapping(IEnumerable<MatchedLine> ofOneCharge)
    {
        var joined = new List<MatchedLine>();
        foreach (var line in ofOneCharge.OrderBy(line => line.Days.First))
        {
            if (joined is [.., var last] && last.Days.Overlaps(line.Days))
            {
                last.Absorb(line);
            }
            else
            {
                joined.Add(line);
            }
        }

        return joined;
    }

    private MatchedLine For(StatementLine line)
    {
        var matched = For(Charge.Of(line), line.Piece.Days);
        matched.Title = line.Title;
        return matched;
    }

    private MatchedLine For(Charge charge, DayRange days)
    {
        var key = new LineKey(charge, days);
        if (!_lines.TryGetValue(key, out var line))
        {
            _lines[key] = line = new MatchedLine(charge, days);
        }

        return line;
    }
}
