namespace TariffDsl.Tests.Reference;

/// <summary>A row before its line's sign is applied.</summary>
internal sealed record Portion(Slot Days, string Party, string Item, Fraction Amount);

/// <summary>Rounds what one line bills into the rows of a statement.</summary>
internal sealed class Biller(Sheet sheet, Line line)
{
    private readonly LineSettler _settler = new(sheet, line);
    private readonly int _decimals = sheet.Almanac.Pack.Decimals;

    public IEnumerable<Portion> RowsOf(string party, Slot period)
    {
        if (!line.RoundsExactly)
        {
            return Unrounded(party, period).Select(row => row with { Amount = row.Amount.Round(_decimals) });
        }

        var parties = sheet.Facts.MembersOf(line.Billed.Dimensions[0]);
        var pools = parties.SelectMany(each => Unrounded(each, period)).GroupBy(row => row.Item);
        return pools.SelectMany(RoundSides).Where(row => row.Party == party);
    }

    /// <summary>A party's rows in the billing periods that end in a time.</summary>
    public Fraction Billed(string party, Slot time)
    {
        var periods = sheet.Almanac.EndingIn(Step.Period, time).ToList();

        // Exact rounding hands out the cost's cents, so it has no result unless the shares come to the cost.
        if (line.RoundsExactly)
        {
            periods.ForEach(new BalanceProver(sheet, line).Prove);
        }

        return Fraction.Sum(periods.SelectMany(period => RowsOf(party, period)).Select(row => row.Amount));
    }

    // An amount for a month lands in the period that holds its last day.
    private IEnumerable<Portion> Unrounded(string party, Slot period)
    {
        var wholes = sheet.Almanac.EndingIn(_settler.Span, period).ToList();
        var keys = sheet.Facts.KeysOf(line.Billed).Where(key => key.Names[0] == party);
        foreach (var item in keys.GroupBy(key => line.IsItemized ? key.Names[1] : ""))
        {
            var pieces = wholes.SelectMany(whole => _settler.PiecesOf([.. item], whole));
            foreach (var row in pieces.GroupBy(piece => wholes.Contains(piece.Days) ? period : piece.Days))
            {
                yield return new Portion(row.Key, party, item.Key, Fraction.Sum(row.Select(piece => piece.Amount)));
            }
        }
    }

    // Each side makes up what rounding took from the earlier ones, so that the period comes to its rounded cost.
    private IEnumerable<Portion> RoundSides(IEnumerable<Portion> pool)
    {
        var earlier = Fraction.Zero;
        var rows = new List<Portion>();
        foreach (var side in pool.GroupBy(row => row.Days))
        {
            var cost = Fraction.Sum(side.Select(row => row.Amount));
            var target = (earlier + cost).Round(_decimals) - earlier.Round(_decimals);
            rows.AddRange(cost < 0 ? Mirrored(Apportion(Mirrored(side), -target)) : Apportion([.. side], target));
            earlier += cost;
        }

        return rows;
    }

    private static List<Portion> Mirrored(IEnumerable<Portion> rows) =>
        [.. rows.Select(row => row with { Amount = -row.Amount })];

    private IEnumerable<Portion> Apportion(List<Portion> rows, Fraction target)
    {
        Fraction cent = Dice.PowerOfTen(-_decimals);
        Fraction RoundedDown(Portion row) => (row.Amount / cent).Floor() * cent;

        var spareCents = (target - Fraction.Sum(rows.Select(RoundedDown))) / cent;
        return rows.OrderByDescending(row => row.Amount - RoundedDown(row))
            .ThenBy(row => row.Party, StringComparer.Ordinal)
            .Select((row, place) => row with { Amount = RoundedDown(row) + (place < spareCents ? cent : 0) });
    }
}
