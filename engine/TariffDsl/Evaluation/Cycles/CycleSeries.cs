using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// A name's values by reading cycle. Before the first, a carried balance is zero, and so is a name whose missing rows
/// are. Any other value for a cycle that is not listed would be a guess.
/// </summary>
internal sealed class CycleSeries(Evaluator evaluator, Symbol symbol, Key key, Operand listed) : Operand
{
    private CycleGroup Group => evaluator.Calculation.Group!;

    /// <summary>The series itself, unless it is by the period in a run that has reading cycles.</summary>
    public static Operand Around(Operand series, Evaluator evaluator, Symbol symbol, Key key, Grain grain) =>
        grain == Grain.Period && evaluator.Timeline.HasCycles
            ? new CycleSeries(evaluator, symbol, key, series)
            : series;

    /// <summary>Stops a formula that measures a cycle which is not listed.</summary>
    public static CellException CannotMeasure(Evaluator evaluator, Slot slot) =>
        NoCycle(evaluator, Key.Empty, symbol: null, slot.AsPeriod.First);

    public override decimal At(Slot slot)
    {
        if (!evaluator.Timeline.IsNoCycle(Grain.Period, slot))
        {
            return listed.At(slot);
        }

        var day = slot.AsPeriod.First;
        if (day >= Group.Calendar.Start || !(symbol.IsSparse || IsCarried()) || HasEarlierValues())
        {
            throw NoCycle(evaluator, key, symbol, day);
        }

        Group.Calendar.WasReadBeforeStart = true;
        return 0;
    }

    private static CellException NoCycle(Evaluator evaluator, Key key, Symbol? symbol, Day day)
    {
        var group = evaluator.Calculation.Group!;
        var party = evaluator.Data.Pack.Party;
        var position = symbol?.PositionOf(party) ?? -1;
        var name = position < 0 ? group.Parties[0] : evaluator.Data.NameOf(party, key[position]);
        return new CellException(CycleProblems.NoSuchCycle($"{party.Name} {name}", symbol, day, group.Calendar.Start));
    }

    private bool IsCarried()
    {
        var behind = BoundPack.Behind(symbol.Definitions.SelectMany(definition => definition.Uses), _ => true);
        return symbol.Dimensions.Contains(evaluator.Data.Pack.Party) && behind.Exists(used => used.Symbol == symbol);
    }

    private bool HasEarlierValues()
    {
        var before = evaluator.Data.ExtentOf(new DayRange(Day.Earliest, Group.Calendar.Start - 1));
        return evaluator.Data.Of(symbol).GetValueOrDefault(key)?.HasValues(before) == true;
    }
}
