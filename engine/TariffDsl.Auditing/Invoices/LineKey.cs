using TariffDsl.Data.Invoices;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Invoices;

/// <summary>Whose line it is, and what for.</summary>
internal readonly record struct Charge(string Party, string Section, string Item)
{
    public static Charge Of(InvoiceLine line) => new(line.Party, line.Section, line.Item);

    public static Charge Of(StatementLine line) => new(line.Party, line.Section, line.Item);
}

/// <summary>Lines of an invoice and of a statement are added up, and matched, by this.</summary>
internal readonly record struct LineKey(Charge Charge, DayRange Days);
