using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>One name's values through time, for one combination of members.</summary>
internal abstract class Operand
{
    public abstract decimal At(Slot slot);

    /// <summary>
    /// Adds or subtracts its values for the whole billing period, or abandons the column if it has to work them out one
    /// by one.
    /// </summary>
    public virtual void AddTo(Column column, int sign) => column.Abandon();
}
