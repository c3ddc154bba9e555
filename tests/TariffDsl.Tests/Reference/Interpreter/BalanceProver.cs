namespace TariffDsl.Tests.Reference;

/// <summary>Holds a line with <c>recovers</c> to its cost.</summary>
internal sealed class BalanceProver(Sheet sheet, Line line)
{
    private const decimal BalanceTolerance = 0.000001m;

    /// <exception cref="RefusalException">The parties' amounts are not the cost.</exception>
    public void Prove(Slot period)
    {
        var recovery = line.Recovers!;
        var groups = sheet
            .Facts.KeysOf(line.Billed)
            .GroupBy(key => recovery.Dimension is null ? "" : key.Names[1])
            .ToList();
        foreach (var side in sheet.Rules.SidesOf(line, period))
        {
            var onSide = side == period ? sheet : sheet.OnSide(side);
            foreach (var time in onSide.Almanac.Within(recovery.Step, side))
            {
                foreach (var group in groups)
                {
                    var billed = Fraction.Sum(group.Select(key => onSide.Plain(new Cell(line.Billed.Name, key, time))));
                    var owed = new Scope(onSide, time)
                        .With(recovery.Dimension?.Index ?? "", group.Key)
                        .ValueOf(recovery.Owed);
                    if ((billed - owed).Abs() > BalanceTolerance)
                    {
                        throw new RefusalException($"{line.Billed.Name} recovers {billed} of {owed} in {time.Text}");
                    }
                }
            }
        }
    }
}
