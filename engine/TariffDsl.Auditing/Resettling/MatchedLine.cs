using TariffDsl.Auditing.Invoices;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>All that was billed, and all that is settled now, for one charge over the same days.</summary>
internal sealed class MatchedLine(Charge charge, DayRange days)
{
    public Charge Charge => charge;

    public DayRange Days { get; private set; } = days;

    public List<BilledLine> Rows { get; } = [];

    public decimal Billed => Rows.Sum(line => line.Row.Amount);

    public decimal Now { get; set; }

    /// <summary>What today's rules bill on the uncorrected data.</summary>
    public decimal Uncorrected { get; set; }

    public string Title { get; set; } = "";

    public bool IsChanged => Now != Billed;

    public void Absorb(MatchedLine other)
    {
        Days = new DayRange(Day.Earlier(Days.First, other.Days.First), Day.Later(Days.Last, other.Days.Last));
        Rows.AddRange(other.Rows);
        Now += other.Now;
        Uncorrected += other.Uncorrected;
        Title = other.Title == "" ? Title : other.Title;
    }
}
