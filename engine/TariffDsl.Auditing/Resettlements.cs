using TariffDsl.Auditing.Resettling;

namespace TariffDsl;

/// <summary>Settles again what has been billed.</summary>
public static class Resettlements
{
    /// <summary>Settles a period under today's rules, and gives what is still to be billed, with its causes.</summary>
    /// <param name="pack">The rules.</param>
    /// <param name="data">The period data, with any corrections.</param>
    /// <param name="run">The run. Billed rows outside it are left aside.</param>
    /// <param name="options">What has been billed, the data before its corrections, and the terms of interest.</param>
    /// <exception cref="TariffException">
    /// A billed file is wrong or given twice, the period cannot be settled, or interest cannot be worked out.
    /// </exception>
    public static Resettlement Resettle(this RulePack pack, PeriodData data, RunOptions run, ResettleOptions options) =>
        new Resettler(pack, data, run, options).Resettle();
}
