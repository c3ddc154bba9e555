using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Invoices;

/// <summary>Makes lines of the rows of one table of an invoice, and reports each cell that it refuses.</summary>
internal sealed class InvoiceLineReader(
    RawTable table,
    InvoiceColumns columns,
    NumberReader numbers,
    decimal factor,
    DateText dates,
    TariffCalendar calendar,
    Action<Diagnostic> report
)
{
    private readonly DaysReader _spans = new(dates, calendar);
    private bool _isRowRefused;

    /// <summary>Null if any of the row's cells is refused.</summary>
    public InvoiceLine? Read(Row row)
    {
        _isRowRefused = false;
        var days = columns.Start is null ? ReadPeriodOrMonth(row) : null;
        var party = ReadName(row, columns.Party);
        var section = ReadName(row, columns.Section);
        var item = columns.Item?.In(row).Text ?? "";
        var amount = ReadAmount(row);
        var start = days?.First ?? ReadDay(row, columns.Start);
        var end = days?.Last ?? ReadDay(row, columns.End);
        var line = new InvoiceLine(party, section, item, amount, start, end, table.At(row))
        {
            Paid = ReadDay(row, columns.Paid),
            BilledBefore = ReadBilledBefore(row),
        };
        return _isRowRefused ? null : line;
    }

    // No figure depends on it, so a cell that is no number is no reason to refuse the row.
    private decimal? ReadBilledBefore(Row row)
    {
        if (columns.BilledBefore?.In(row) is not { IsBlank: false } cell)
        {
            return null;
        }

        return numbers.Read(cell, allowsPercent: false, out var value) is null ? value : null;
    }

    private string ReadName(Row row, Field field)
    {
        var cell = field.In(row);
        if (cell.IsBlank)
        {
            Refuse(row, field, CellProblems.BlankIndex());
        }
        else if (cell.Kind == CellKind.Fault)
        {
            Refuse(row, field, CellProblems.Faulty(cell.Text));
        }

        return cell.Text;
    }

    private decimal ReadAmount(Row row)
    {
        var cell = columns.Amount.In(row);
        var value = 0m;
        var refusal = cell.IsBlank ? CellProblems.BlankValue : numbers.Read(cell, allowsPercent: false, out value);
        if (refusal is not null)
        {
            Refuse(row, columns.Amount, refusal);
        }

        var wouldOverflow = Math.Abs(factor) > 1 && Math.Abs(value) >= decimal.MaxValue / Math.Abs(factor);
        if (wouldOverflow)
        {
            Refuse(row, columns.Amount, CellProblems.TooManyDigits(cell.Text));
            return 0;
        }

        return value * factor;
    }

    private DayRange? ReadPeriodOrMonth(Row row) =>
        ReadSpan(row, columns.Period, Grain.Period) ?? ReadSpan(row, columns.Month, Grain.Month);

    private DayRange? ReadSpan(Row row, Field? field, Grain grain)
    {
        if (field is null || field.In(row).IsBlank)
        {
            return null;
        }

        var text = field.In(row).Text;
        var days = _spans.Read(grain, text, DayRange.Always);
        if (days is null)
        {
            Refuse(row, field, _spans.WhyNot(grain, text));
        }

        return days;
    }

    private Day? ReadDay(Row row, Field? field)
    {
        if (field is null || field.In(row).IsBlank)
        {
            return null;
        }

        var text = field.In(row).Text;
        var day = dates.Day(text);
        if (day is null)
        {
            Refuse(row, field, WhyNoDay(text));
        }

        return day;
    }

    private Refusal WhyNoDay(string text) =>
        dates.FitsOtherOrder(text) ? CellProblems.OtherDateOrder(text) : CellProblems.NotATime(text, Grain.Day);

    private void Refuse(Row row, Field field, Refusal refusal)
    {
        _isRowRefused = true;
        report(refusal.At(table.At(row), field.Header));
    }
}
