using TariffDsl.Auditing.Invoices;
using TariffDsl.Data.Invoices;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>A row of a billed file.</summary>
/// <param name="Charge">Whose it is and what for, under the pack's own names rather than aliases.</param>
/// <param name="Days">The days that it bills.</param>
/// <param name="Row">The row as it was read.</param>
internal sealed record BilledLine(Charge Charge, DayRange Days, InvoiceLine Row);
