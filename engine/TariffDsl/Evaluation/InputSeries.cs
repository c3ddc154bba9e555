using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>An input's values at some grain.</summary>
internal sealed class InputSeries : KeptSeries
{
    private static readonly Operand NoRows = new Zeros();

    private readonly Symbol _symbol;
    private readonly Key _key;
    private readonly DataSeries? _rows;
    private readonly FinerSteps? _finer;

    private InputSeries(Evaluator evaluator, Symbol symbol, Key key, Grain grain, DataSeries? rows)
        : base(evaluator, grain)
    {
        _symbol = symbol;
        _key = key;
        _rows = rows;
        if (symbol.IsFlow && PlainGrainOf(rows) is { } fine && fine < grain)
        {
            _finer = new FinerSteps(evaluator.Timeline, Stored(evaluator, key, rows!, fine), fine, grain);
        }
    }

    protected override bool PrefersColumn => _finer is not null;

    /// <summary>Where rows are at the grain asked for, cells are read straight from their pages.</summary>
    public static Operand Create(Evaluator evaluator, Symbol symbol, Key key, Grain grain)
    {
        var rows = evaluator.Data.Of(symbol).GetValueOrDefault(key);
        if (symbol.IsSparse && rows is null or { IsAllZero: true })
        {
            return NoRows;
        }

        return PlainGrainOf(rows) == grain
            ? Stored(evaluator, key, rows!, grain)
            : new InputSeries(evaluator, symbol, key, grain, rows);
    }

    protected override decimal Compute(Slot slot)
    {
        if (_finer?.TotalOf(slot) is { } total)
        {
            return total;
        }

        if (_symbol is { IsSparse: true, IsFlow: true } && _rows is { HasLongRows: false } && Grain >= Grain.Day)
        {
            return _rows.SumOfShortRows(Evaluator.ExtentOf(Grain, slot));
        }

        var cell = new Cell(_symbol, _key, Grain, slot);
        if (GivenValues.Read(Evaluator, cell, _rows, gapsAreZero: _symbol.IsSparse) is { } given)
        {
            return given;
        }

        return _symbol.IsSparse
            ? 0
            : throw new CellException(RunProblems.MissingData(_symbol, cell.Describe(Evaluator.Data), gap: null));
    }

    protected override AnyColumn? MakeColumn(SlotRange slots)
    {
        var isLevelOfDays = !_symbol.IsFlow && _rows is { Intervals: null, Hours: null };
        return isLevelOfDays
            ? LevelsOf(new DayRuns(Evaluator.Timeline, Grain, slots, new ColumnWriter(slots.Count)))
            : _finer?.ColumnOf(slots);
    }

    // The grain that all rows have, if each row is all that a formula needs to know of its step.
    private static Grain? PlainGrainOf(DataSeries? rows) =>
        rows is { ShortRows.HasGaps: true, Symbol.IsSparse: false } ? null : rows?.OnlyGrain;

    private static StoredSeries Stored(Evaluator evaluator, Key key, DataSeries rows, Grain grain)
    {
        var missing = rows.Symbol.IsSparse ? null : FailureOf(evaluator.Data, rows.Symbol, key, grain);
        return new StoredSeries(rows.PagesOf(grain)!, rows.Store, missing);
    }

    private static Func<Slot, CellException> FailureOf(DataTables data, Symbol symbol, Key key, Grain grain) =>
        slot => new CellException(
            RunProblems.MissingData(symbol, new Cell(symbol, key, grain, slot).Describe(data), gap: null)
        );

    private AnyColumn? LevelsOf(DayRuns runs)
    {
        var days = runs.Days;
        var day = days.First;
        while (day <= days.Last)
        {
            var row = _rows!.Rows(Evaluator.ExtentOf(Grain.Day, Slot.Of(day))).FirstOrDefault();
            var run = new DayRange(day, Day.Earlier(row?.Extent.Days.Last ?? day, days.Last));
            if ((row is null && !_symbol.IsSparse) || !runs.TryWrite(run, row?.Value ?? 0))
            {
                return null;
            }

            day = run.Last + 1;
        }

        return runs.Result;
    }

    private sealed class Zeros : Operand
    {
        public override decimal At(Slot slot) => 0;

        public override Column Read(SlotRange slots) => Column.Zero;
    }
}
