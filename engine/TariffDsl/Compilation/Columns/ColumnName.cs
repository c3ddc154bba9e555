using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>What a remembered column is known by: the series or part that made it, its members, and its slots.</summary>
internal sealed record ColumnName(object Maker, Key Key, SlotRange Slots);
