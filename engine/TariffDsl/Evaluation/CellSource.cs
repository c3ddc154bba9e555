using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Where a cell's value comes from.</summary>
internal abstract record CellSource
{
    public static CellSource Of(Evaluator evaluator, Cell cell)
    {
        var symbol = cell.Symbol;
        var extent = evaluator.ExtentOf(cell.Grain, cell.Slot);
        var series = evaluator.Data.Of(symbol).GetValueOrDefault(cell.Key);
        var rows = series?.Rows(extent) ?? [];
        if (symbol.Kind == SymbolKind.Input)
        {
            return new Given([.. rows]);
        }

        if (symbol.Grain is { } own && own != cell.Grain)
        {
            return GivenValues.Tile(series, extent) ? new Given([.. rows]) : StepsOf(evaluator, cell, own, extent.Days);
        }

        if (rows.Any())
        {
            return new Given([.. rows]);
        }

        if (symbol.Grain is null)
        {
            var lastReading = SteadySeries.DaysToRead(evaluator.Calculation, symbol, extent.Days)[^1];
            return DefinedAt(evaluator, cell, Slot.Of(lastReading));
        }

        return PartsOf(evaluator, cell) ?? DefinedAt(evaluator, cell, cell.Slot);
    }

    private static AddedUp StepsOf(Evaluator evaluator, Cell cell, Grain grain, DayRange days)
    {
        var slots = evaluator.Timeline.SlotsIn(grain, days);
        return new AddedUp([.. slots.Select(slot => cell with { Grain = grain, Slot = slot })]);
    }

    private static Amended? PartsOf(Evaluator evaluator, Cell cell)
    {
        if (!evaluator.Calculation.Amendments.MayBeAmended(cell.Symbol))
        {
            return null;
        }

        var series = new AmendedSeries(evaluator, cell.Symbol, cell.Key);
        return series.PartsOf(cell.Slot) is { } parts ? new Amended(series.AmendmentAt(cell.Slot)!, parts) : null;
    }

    private static CellSource DefinedAt(Evaluator evaluator, Cell cell, Slot slot)
    {
        var definition = evaluator.Defined(cell.Symbol, cell.Key).DefinitionAt(slot);
        if (definition is ParameterDefinition table)
        {
            var members = evaluator.Data.NamesOf(cell.Symbol, cell.Key);
            var entry = table.Cells.GetValueOrDefault(ParameterCell.KeyOf(members));
            var isSet = evaluator.Calculation.Rules.Setting(cell.Symbol, members) is not null;
            return new Stated(table, entry, isSet);
        }

        if (definition is TimeTable rows)
        {
            var lookup = new TimeTableLookup(evaluator, rows);
            return new Tabled(rows, lookup.RowAt(slot), [.. lookup.SourcesAt(slot)]);
        }

        var formula = (ExpressionDefinition)definition;
        return new Computed(formula, evaluator.ScopeOf(formula.Formula, cell.Key, slot));
    }

    /// <summary>Rows of data, added up if the name is a flow. With none, the cell is a zero.</summary>
    internal sealed record Given(IReadOnlyList<DataRow> Rows) : CellSource;

    /// <summary>
    /// A parameter. <c>Entry</c> is null where its table has none, and <c>IsSet</c> says that the run overrides it.
    /// </summary>
    internal sealed record Stated(ParameterDefinition Definition, ParameterCell? Entry, bool IsSet) : CellSource;

    /// <summary>
    /// A holiday, season or band. <c>Row</c> is null on a day that is no holiday; <c>Sources</c> decided a band's row.
    /// </summary>
    internal sealed record Tabled(TimeTable Table, StatedRow? Row, IReadOnlyList<Cell> Sources) : CellSource;

    internal sealed record Computed(ExpressionDefinition Definition, Scope Scope) : CellSource;

    /// <summary>The sum of some parts, because rules change inside the cell's time.</summary>
    internal sealed record Amended(Amendment Amendment, IReadOnlyList<AmendedPart> Parts) : CellSource;

    /// <summary>The sum of a flow formula's cells at its own <see cref="Grain"/>.</summary>
    internal sealed record AddedUp(IReadOnlyList<Cell> Cells) : CellSource;
}
