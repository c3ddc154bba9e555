using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Reports the trap of giving a monthly kW by the day or the hour: a flow's rows are added up.</summary>
internal static class PowerRows
{
    /// <summary>Judges a table by the time of one of its rows.</summary>
    public static void Check(IEnumerable<Symbol> symbols, RowTime time, RowId origin, TableBuilder builder)
    {
        foreach (var symbol in symbols.Distinct())
        {
            var isSummedPower = symbol is { Unit.IsPower: true, IsFlow: true, IsStatedFlow: false };
            if (isSummedPower && symbol.Grain is { } step && IsShorter(time, step))
            {
                var warning = DataProblems.PowerRowsAddedUp(builder.Origins.Locate(origin), symbol);
                builder.Report(builder.Pack.IsStrict ? Trap.AsError(warning) : warning);
            }
        }
    }

    private static bool IsShorter(RowTime time, Grain step) =>
        time.IsWithinDay ? step > Grain.Hour : time.Days != DayRange.Always && time.Days.Count < FewestDays(step);

    // A run may cut a billing period to a single day.
    private static int FewestDays(Grain step) =>
        step switch
        {
            Grain.Week => 7,
            Grain.Month => 28,
            Grain.Quarter => 90,
            Grain.Year => 365,
            _ => 1,
        };
}
