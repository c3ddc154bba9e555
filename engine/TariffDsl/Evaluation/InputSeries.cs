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

    private InputSeries(Evaluator evaluator, Symbol symbol, Key key, Grain grain, DataSeries? rows)
        : base(evaluator, grain)
    {
        _symbol = symbol;
        _key = key;
        _rows = rows;
    }

    /// <summary>
    /// Where gaps are zero and rows are at the grain asked for, cells are read straight from their pages.
    /// </summary>
    public static Operand Create(Evaluator evaluator, Symbol symbol, Key key, Grain grain)
    {
        var rows = evaluator.Data.Of(symbol).GetValueOrDefault(key);
        if (!symbol.IsSparse)
        {
            return new InputSeries(evaluator, symbol, key, grain, rows);
        }

        return rows switch
        {
            null or { IsAllZero: true } => NoRows,
            _ when rows.OnlyGrain == grain => new Stored(rows.PagesOf(grain)!, rows.Store),
            _ => new InputSeries(evaluator, symbol, key, grain, rows),
        };
    }

    protected override decimal Compute(Slot slot)
    {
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

    protected override Column? MakeColumn() =>
        _symbol is { IsSparse: true, IsFlow: true }
        && Grain == Grain.Day
        && _rows is { OnlyGrain: Grain.Hour, Hours: { } hours }
            ? Evaluator.ByDay(new Stored(hours, _rows.Store))
            : null;

    private sealed class Zeros : Operand
    {
        public override decimal At(Slot slot) => 0;

        public override void AddTo(Column column, int sign) { }
    }

    private sealed class Stored(CellPages pages, CellStore store) : Operand
    {
        public override decimal At(Slot slot) => store.Unpack(pages.PackedAt(slot));

        public override void AddTo(Column column, int sign)
        {
            for (var i = 0; i < column.Count && !column.IsAbandoned; i++)
            {
                column.AddPacked(i, [pages.PackedAt(column.FirstSlot + i)], sign);
            }
        }
    }
}
