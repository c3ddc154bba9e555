using NodaTime;

namespace TariffDsl.Auditing.Interest;

/// <summary>An amount that bears interest from the day after <paramref name="Paid"/>. A refund is negative.</summary>
internal readonly record struct PaidAmount(decimal Amount, LocalDate Paid);
