namespace TariffDsl.Tests.Reference;

/// <summary>
/// Settles a scenario as the manual says, cell by cell and in exact fractions. It shares no code with the engine.
/// </summary>
internal sealed class ReferenceSettler(Scenario scenario)
{
    private readonly Sheet _sheet = new(scenario);
    private readonly Dictionary<string, Sheet> _ownSheets = [];

    private IEnumerable<string> Parties => _sheet.Facts.MembersOf(scenario.Pack.Dimensions[0]);

    public Outcome Settle()
    {
        try
        {
            var periods = Parties.SelectMany(party => PeriodsOf(SheetOf(party))).Distinct().ToList();
            foreach (var line in scenario.Pack.Lines.Where(line => line.Recovers is not null))
            {
                periods.ForEach(new BalanceProver(_sheet, line).Prove);
            }

            return new Outcome([
                .. Parties.SelectMany(party => scenario.Pack.Lines.SelectMany(line => RowsOf(party, line))),
            ]);
        }
        catch (RefusalException refusal)
        {
            return Outcome.Refused(refusal.Message);
        }
    }

    /// <summary>Each cell of a name that has any part in the run.</summary>
    /// <exception cref="RefusalException">One of them cannot be worked out.</exception>
    public Listing Evaluate(Signature name)
    {
        var values = new Dictionary<Cell, Fraction>();
        var undefined = new List<Cell>();
        foreach (var key in _sheet.Facts.KeysOf(name))
        {
            var sheet = key.Names is [var party, ..] ? SheetOf(party) : _sheet;
            foreach (var time in TimesListed(sheet, name.Step!.Value))
            {
                var cell = new Cell(name.Name, key, time);
                try
                {
                    values[cell] = sheet.Read(cell);
                }
                catch (RefusalException refusal) when (refusal.IsUndefined)
                {
                    undefined.Add(cell);
                }
            }
        }

        return new Listing(values, undefined);
    }

    private List<Slot> PeriodsOf(Sheet sheet) => [.. sheet.Almanac.EndingIn(Step.Period, scenario.Run.Days)];

    // On reading cycles, the months are those that end in them, if any do.
    private List<Slot> TimesListed(Sheet sheet, Step step)
    {
        var periods = PeriodsOf(sheet);
        var ending = periods.SelectMany(period => sheet.Almanac.EndingIn(step, period)).ToList();
        return scenario.Run.Cycles.Count > 0 && ending.Count > 0
            ? ending
            : [.. periods.SelectMany(period => sheet.Almanac.Within(step, period))];
    }

    private Sheet SheetOf(string party)
    {
        if (scenario.Run.Cycles.Count == 0)
        {
            return _sheet;
        }

        return _ownSheets.TryGetValue(party, out var sheet) ? sheet : _ownSheets[party] = _sheet.OnCyclesOf(party);
    }

    private IEnumerable<BillRow> RowsOf(string party, Line line)
    {
        var sheet = SheetOf(party);
        foreach (var row in PeriodsOf(sheet).SelectMany(period => new Biller(sheet, line).RowsOf(party, period)))
        {
            var amount = (line.IsCredit ? -row.Amount : row.Amount).ToDecimal(scenario.Pack.Decimals);
            if (amount != 0)
            {
                yield return new BillRow(row.Days.First, row.Days.Last, party, line.Section, row.Item, amount);
            }
        }
    }
}
