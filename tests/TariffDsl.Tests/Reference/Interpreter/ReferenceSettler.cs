namespace TariffDsl.Tests.Reference;

/// <summary>
/// Settles a scenario as the manual says, cell by cell and in exact fractions. It shares no code with the engine.
/// </summary>
internal sealed class ReferenceSettler(Scenario scenario)
{
    private const decimal BalanceTolerance = 0.000001m;

    private readonly Sheet _sheet = new(scenario);

    public Outcome Settle()
    {
        try
        {
            var periods = _sheet.Almanac.Within(Step.Period, scenario.Run.Days);
            return new Outcome([
                .. periods.SelectMany(period => scenario.Pack.Lines.SelectMany(line => RowsOf(line, period))),
            ]);
        }
        catch (RefusalException refusal)
        {
            return Outcome.Refused(refusal.Message);
        }
    }

    /// <summary>Each cell of a name that has any part in the run.</summary>
    /// <exception cref="RefusalException">One of them has no value.</exception>
    public Dictionary<Cell, Fraction> Evaluate(Signature name)
    {
        var times = _sheet.Almanac.Within(name.Step!.Value, scenario.Run.Days).ToList();
        var cells = _sheet.Facts.KeysOf(name).SelectMany(key => times.Select(time => new Cell(name.Name, key, time)));
        return cells.ToDictionary(cell => cell, _sheet.Read);
    }

    private IEnumerable<BillRow> RowsOf(Line line, Slot period)
    {
        var settler = new LineSettler(_sheet, line);
        var whole = _sheet.Almanac.Holding(settler.Span, period);

        // An amount for a month lands in the period that holds its last day.
        if (whole.Last != period.Last)
        {
            yield break;
        }

        if (line.Recovers is not null)
        {
            Prove(line, line.Recovers, period);
        }

        var rows = _sheet
            .Facts.KeysOf(line.Billed)
            .GroupBy(key => new { Party = key.Names[0], Item = line.IsItemized ? key.Names[1] : "" });
        foreach (var row in rows)
        {
            foreach (var piece in settler.PiecesOf([.. row], whole))
            {
                var days = piece.Days == whole ? period : piece.Days;
                var amount = (line.IsCredit ? -piece.Amount : piece.Amount).ToDecimal(scenario.Pack.Decimals);
                if (amount != 0)
                {
                    yield return new BillRow(days.First, days.Last, row.Key.Party, line.Section, row.Key.Item, amount);
                }
            }
        }
    }

    private void Prove(Line line, Recovery recovery, Slot period)
    {
        var groups = _sheet
            .Facts.KeysOf(line.Billed)
            .GroupBy(key => recovery.Dimension is null ? "" : key.Names[1])
            .ToList();
        foreach (var side in _sheet.Rules.SidesOf(line, period))
        {
            var sheet = side == period ? _sheet : _sheet.OnSide(side);
            foreach (var time in sheet.Almanac.Within(recovery.Step, side))
            {
                foreach (var group in groups)
                {
                    var billed = Fraction.Sum(group.Select(key => sheet.Plain(new Cell(line.Billed.Name, key, time))));
                    var owed = new Scope(sheet, time)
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
