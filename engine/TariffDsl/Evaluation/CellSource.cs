using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Where a cell's value comes from.</summary>
internal abstract record CellSource
{
    public static CellSource Of(Evaluator evaluator, Cell cell)
    {
        var (symbol, extent) = (cell.Symbol, evaluator.ExtentOf(cell.Grain, cell.Slot));
        var series = evaluator.Data.Of(symbol).GetValueOrDefault(cell.Key);
        var isAddedUp = symbol.Grain is { } own && own != cell.Grain;
        if (
            symbol.Kind == SymbolKind.Input
            || (isAddedUp ? GivenValues.Tile(series, extent) : series?.Rows(extent).Any() == true)
        )
        {
            return new Given([.. series?.Rows(extent) ?? []]);
        }

        if (isAddedUp)
        {
            return new AddedUp([
                .. evaluator
                    .Timeline.SlotsIn(symbol.Grain!.Value, extent.Days)
                    .Select(slot => cell with { Grain = symbol.Grain.Value, Slot = slot }),
            ]);
        }

        if (symbol.Grain is not null && evaluator.Calculation.Amendments.MayBeAmended(symbol))
        {
            var amended = new AmendedSeries(evaluator, symbol, cell.Key);
            if (amended.PartsOf(cell.Slot) is { } parts)
            {
                return new Amended(amended.AmendmentAt(cell.Slot)!, parts);
            }
        }

        var rules = evaluator.Calculation.Rules;
        var at = symbol.Grain is null
            ? Slot.Of(SteadySeries.DaysToRead(evaluator.Calculation, symbol, extent.Days)[^1])
            : cell.Slot;
        var (definition, members) = (
            evaluator.Defined(symbol, cell.Key).DefinitionAt(at),
            evaluator.Data.NamesOf(symbol, cell.Key)
        );
        return definition is ParameterDefinition table
            ? new Stated(
                table,
                table.Cells.GetValueOrDefault(ParameterCell.KeyOf(members)),
                rules.Setting(symbol, members) is not null
            )
            : new Computed(
                (ExpressionDefinition)definition,
                evaluator.ScopeOf(((ExpressionDefinition)definition).Formula, cell.Key, at)
            );
    }

    /// <summary>Rows of data, added up if the name is a flow. With none, the cell is a zero.</summary>
    internal sealed record Given(IReadOnlyList<DataRow> Rows) : CellSource;

    /// <summary>A parameter. <c>Entry</c> is null where its table has none, and <c>IsSet</c> says that the run overrides it.</summary>
    internal sealed record Stated(ParameterDefinition Definition, ParameterCell? Entry, bool IsSet) : CellSource;

    internal sealed record Computed(ExpressionDefinition Definition, Scope Scope) : CellSource;

    /// <summary>The sum of some parts, because rules change inside the cell's time.</summary>
    internal sealed record Amended(Amendment Amendment, IReadOnlyList<AmendedPart> Parts) : CellSource;

    /// <summary>The sum of a flow formula's cells at its own <see cref="Grain"/>.</summary>
    internal sealed record AddedUp(IReadOnlyList<Cell> Cells) : CellSource;
}
