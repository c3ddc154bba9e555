using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A cell that counts towards an amended one: a side of it, or one version's share of the whole.</summary>
internal sealed record AmendedPart(Evaluator Evaluator, Cell Cell, VersionShare? Share)
{
    public decimal Value => Share?.Of(Evaluator.ValueOf(Cell)) ?? Evaluator.ValueOf(Cell);
}

/// <summary>
/// A formula's values where its rules may change inside their time. Each is what the statement bills.
/// </summary>
internal sealed class AmendedSeries(Evaluator evaluator, Symbol symbol, Key key)
    : KeptSeries(evaluator, symbol.Grain!.Value)
{
    private readonly DefinedSeries _plain = evaluator.Defined(symbol, key);

    protected override bool PrefersColumn => Evaluator.Calculation.Cheap.Has(symbol);

    private AmendmentFinder Finder => Evaluator.Calculation.Amendments;

    /// <summary>What a value is made of; null if it is simply its formula's, or if data supplies it.</summary>
    public List<AmendedPart>? PartsOf(Slot slot)
    {
        var cell = new Cell(symbol, key, Grain, slot);
        var amendment = AmendmentAt(slot);
        if (amendment is null || IsSupplied(slot))
        {
            return null;
        }

        if (amendment.Way != OnChange.Split)
        {
            RequireWholePeriod(amendment, slot);
            return SharesOf(amendment, cell);
        }

        var judge = Evaluator.JudgeOf(amendment);
        if (!Grain.NestsIn(Grain.Period))
        {
            return judge.NeedsOneVersion(cell) ? SharesOf(amendment, cell) : null;
        }

        return judge.CanSplit(key) ? SidesOf(amendment, cell, judge) : SharesOf(amendment, cell);
    }

    protected override decimal Compute(Slot slot) =>
        PartsOf(slot) is { } parts
            ? parts.Select(part => part.Value).Aggregate(0m, Compilation.Residue.Add)
            : _plain.Once(slot);

    protected override AnyColumn? MakeColumn(SlotRange slots)
    {
        var timeline = Evaluator.Timeline;
        var days = DayRuns.DaysOf(timeline, Grain, slots);
        for (var day = days.First; day <= days.Last; day = timeline.PeriodHolding(day).Last + 1)
        {
            if (AmendmentAt(timeline.FirstIn(Grain, DayRange.Of(day))) is not null)
            {
                return null;
            }
        }

        return _plain.ReadOnce(slots);
    }

    public Amendment? AmendmentAt(Slot slot)
    {
        var timeline = Evaluator.Timeline;
        var days = timeline.DaysOf(Grain, slot);
        if (!Grain.NestsIn(Grain.Period))
        {
            return Finder.OfValue(symbol, days);
        }

        var ofPeriod = Finder.OfValue(symbol, timeline.BillingPeriodHolding(days.First));
        if (ofPeriod?.Way != OnChange.Split)
        {
            return ofPeriod;
        }

        // Another line's sides may already have cut the period.
        return Finder.OfValue(symbol, Grain == Grain.Period ? days : timeline.PeriodHolding(days.First));
    }

    private bool IsSupplied(Slot slot) =>
        Evaluator.Data.Of(symbol).GetValueOrDefault(key) is { } rows
        && rows.Rows(Evaluator.ExtentOf(Grain, slot)).Any();

    private void RequireWholePeriod(Amendment amendment, Slot slot)
    {
        if (Grain == Grain.Period && slot.AsPeriod.Days != amendment.Window)
        {
            throw new CellException(AmendmentProblems.HasNoSides(amendment));
        }
    }

    private List<AmendedPart> SharesOf(Amendment amendment, Cell cell) =>
        [.. amendment.Shares.Select(share => new AmendedPart(Evaluator.Under(share.Pin), cell, share))];

    private List<AmendedPart>? SidesOf(Amendment amendment, Cell cell, SplitJudge judge)
    {
        if (Grain == Grain.Period)
        {
            return [.. amendment.SidesInForce.Select(side => PartOn(side, Slot.Of(new BillingPeriod(side.Days))))];
        }

        var day = Evaluator.Timeline.DaysOf(Grain, cell.Slot).First;
        var own = amendment.Sides.First(side => side.Days.Contains(day));
        if (!own.IsInForce)
        {
            return [];
        }

        return judge.ReadsThePeriod ? [PartOn(own, cell.Slot)] : null;

        AmendedPart PartOn(VersionSide side, Slot slot) =>
            new(Evaluator.For(side.Days), cell with { Slot = slot }, Share: null);
    }
}
