using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The values of a <c>billed</c> through time, for the party and the item that it has in one scope.</summary>
internal sealed class BilledSeries(Evaluator evaluator, BoundBilled billed, Scope scope) : Operand
{
    // Stands for a name that no table has, so that it matches no row.
    private static readonly Member Unknown = new(-1);

    private readonly Dictionary<Dimension, Member> _members = billed.WrittenMembers.ToDictionary(
        member => member.Type.Dimension!,
        member => evaluator.Data.FindMember(member.Type.Dimension!, scope.TextOf(member)) ?? Unknown
    );
    private readonly Dictionary<Slot, decimal> _values = [];

    /// <summary>What it asks for at the scope's own time.</summary>
    public RowsAsked Asked => AskedAt(new Slot((int)scope.Evaluate(billed.Time)));

    public override decimal At(Slot slot)
    {
        if (!_values.TryGetValue(slot, out var value))
        {
            Evaluator.RequireStack(billed.Symbol);
            RequireKnownCycle(slot);
            _values[slot] = value = evaluator.Ledger.RowsOf(AskedAt(slot)).Sum(row => row.WithFormulasSign);
        }

        return value;
    }

    // Nothing was billed before the first reading cycle. What was billed in a gap after it, the run cannot tell.
    private void RequireKnownCycle(Slot slot)
    {
        if (!evaluator.Timeline.IsNoCycle(billed.Grain, slot))
        {
            return;
        }

        var cycles = evaluator.Calculation.Group!.Calendar;
        if (slot.AsPeriod.First >= cycles.Start)
        {
            throw CycleSeries.CannotMeasure(evaluator, slot);
        }

        cycles.WasReadBeforeStart = true;
    }

    private RowsAsked AskedAt(Slot slot)
    {
        var party = evaluator.Data.Pack.Party;
        var items = _members.Keys.FirstOrDefault(dimension => dimension != party);
        var days = evaluator.Timeline.DaysOf(billed.Grain, slot);
        return new RowsAsked(billed.Symbol, _members[party], items is null ? null : _members[items], days)
        {
            IsByEnd = billed.Grain > Grain.Period,
        };
    }
}
