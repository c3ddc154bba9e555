using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// A name with no time index, read for some time. It must have one value for all of that time in which it is in force.
/// </summary>
internal sealed class SteadySeries(Evaluator evaluator, Symbol symbol, Key key, Grain grain)
    : KeptSeries(evaluator, grain)
{
    private readonly DataSeries? _supplied = evaluator.Data.Of(symbol).GetValueOrDefault(key);
    private readonly DefinedSeries _byDay = evaluator.Defined(symbol, key);

    /// <summary>
    /// The days that stand for a time: the first of each stretch in which the name is in force and nothing can change.
    /// </summary>
    public static List<Day> DaysToRead(Calculation calculation, Symbol symbol, DayRange days)
    {
        var readings = Stretches(calculation, days)
            .ConvertAll(piece => piece.First)
            .FindAll(day => calculation.Rules.On(symbol, day) is not null);
        return readings.Count > 0 ? readings : [days.First];
    }

    /// <summary>The one value for some days.</summary>
    public decimal Throughout(DayRange days)
    {
        if (days.Count == 1)
        {
            return ValueOn(days.First);
        }

        var readings = DaysToRead(Evaluator.Calculation, symbol, days);
        var value = ValueOn(readings[0]);
        foreach (var day in readings)
        {
            if (Residue.Compare(ValueOn(day), value) != 0)
            {
                throw ChangesOn(day, days);
            }
        }

        return value;
    }

    protected override decimal Compute(Slot slot) =>
        SuppliedAt(slot) ?? Throughout(Evaluator.Timeline.DaysOf(Grain, slot));

    protected override AnyColumn? MakeColumn(SlotRange slots)
    {
        if (_supplied is not null)
        {
            return null;
        }

        var calculation = Evaluator.Calculation;
        var writer = new ColumnWriter(slots.Count, calculation.MayWiden, CutOff.MayBeIn(symbol));
        var runs = new DayRuns(Evaluator.Timeline, Grain, slots, writer);
        var pieces = Stretches(calculation, runs.Days);
        return pieces.TrueForAll(days => runs.TryWrite(days, ValueOn(days.First))) ? runs.Result : null;
    }

    private static List<DayRange> Stretches(Calculation calculation, DayRange days) =>
        days.CutBefore(calculation.HasDatedConstants ? days.EachDay() : calculation.Rules.Changes);

    private decimal? SuppliedAt(Slot slot) =>
        _supplied is null
            ? null
            : GivenValues.Read(Evaluator, new Cell(symbol, key, Grain, slot), _supplied, gapsAreZero: false);

    private decimal ValueOn(Day day) => _byDay.At(Slot.Of(day));

    private CellException ChangesOn(Day day, DayRange days)
    {
        var later = _byDay.DefinitionAt(Slot.Of(day));
        var cell = new Cell(symbol, key, Grain.Day, Slot.Of(day));
        return new CellException(RunProblems.TwoVersions(later, cell.Describe(Evaluator.Data), day, days));
    }
}
