using static TariffDsl.Binding.UnitMeasure;

namespace TariffDsl.Binding;

// Squares and their roots. Each is tried with hours as plain numbers, and with hours that turn energy into power.
internal sealed partial class UnitChecker
{
    private UnitMeasure OfSquare(BoundCall power)
    {
        Require(power.Arguments[1], Plain, $"this argument of '{power.Function.Text()}'");
        var side = Of(power.Arguments[0]);
        if (side.Unit.Size * 2 > MostFactors)
        {
            return Report(BindingProblems.RunawayUnit(power.Place.Span));
        }

        if (side == Broken || side == Pending)
        {
            return side;
        }

        return Fit(side, Plain) ? Plain : side.Times(side);
    }

    private UnitMeasure OfRoot(BoundCall root)
    {
        var square = Of(root.Arguments[0]);
        if (!square.IsKnown)
        {
            return square;
        }

        var withHours = square.WithHours;
        return FromReadings(square.Unit.Root(), withHours.Named.Root(), withHours.Hours / 2)
            ?? Report(WordProblems.NoRoot(root.Arguments[0].Place.Span, square.Shown));
    }

    /// <summary>Null unless the two are squares such as kW*kW and kVAr*kVAr.</summary>
    private UnitMeasure? OfTriangle(UnitMeasure left, Operator op, UnitMeasure right)
    {
        var spellings = pack.Symbols.Select(symbol => symbol.Unit);
        var plain = PowerTriangle.Third(left.Unit, op, right.Unit, spellings);
        var withHours = PowerTriangle.Third(left.WithHours.Named, op, right.WithHours.Named, spellings);
        return FromReadings(plain, withHours, left.WithHours.Hours);
    }

    private UnitMeasure? FromReadings(Unit? plain, Unit? withHours, int hours)
    {
        if (withHours is null)
        {
            return plain is null ? null : new UnitMeasure(plain);
        }

        _countsHours |= !withHours.Equals(plain);
        return new UnitMeasure(plain ?? withHours, new PowerUnit(withHours, hours));
    }
}
