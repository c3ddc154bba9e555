using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Finds the clock that a time is on: that of its own label, else of the zone column, else of its header, else the
/// pack's.
/// </summary>
internal sealed class ZoneReader(TableLayout layout, DateTimeZone home)
{
    /// <summary>Null if the label is not known.</summary>
    public DateTimeZone? Read(Row row, string ownLabel, LocalDate date) => ZoneOf(Label(row, ownLabel), date);

    /// <summary>Why a row's clock cannot be told; null if it can.</summary>
    public Refusal? WhyNot(Row row, string text, string ownLabel, LocalDate date)
    {
        var label = Label(row, ownLabel);
        if (ZoneOf(label, date) is null)
        {
            return CellProblems.UnknownZone(text, label, home);
        }

        if (layout[TimeRole.UtcOffset] is not { Column: >= 0 } column)
        {
            return null;
        }

        var said = ownLabel.Length > 0 ? ownLabel : layout.HeaderZone?.Constant ?? "";
        var beside = column.In(row).Text;
        if (
            ZoneOf(said, date) is not { } one
            || ZoneOf(beside, date) is not { } other
            || !ZoneLabel.AreOtherOffsets(one, other)
        )
        {
            return null;
        }

        // A stamp marked UTC often has the local offset beside it, and a header often says EST all year.
        var isUtc = one.MaxOffset == Offset.Zero;
        var isClash = ownLabel.Length > 0 ? !isUtc : isUtc;
        return isClash ? TimeProblems.ZonesDisagree(said, column.Header, beside) : null;
    }

    private string Label(Row row, string ownLabel)
    {
        if (ownLabel.Length > 0)
        {
            return ownLabel;
        }

        return layout[TimeRole.UtcOffset]?.In(row).Text is { Length: > 0 } beside
            ? beside
            : layout.HeaderZone?.Constant ?? "";
    }

    private DateTimeZone? ZoneOf(string label, LocalDate date) =>
        label.Length == 0 ? home : ZoneLabel.Read(label, home, date);
}
