using NodaTime;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Mapping;

/// <summary>Gives a table's time columns their places in its layout, heeding what their headers say.</summary>
internal sealed class TimeColumns(
    TableLayout layout,
    SourceLocation place,
    LoadContext context,
    List<Diagnostic> errors
)
{
    /// <summary>Any year will do to look up a zone's abbreviations.</summary>
    private static readonly LocalDate SomeDate = new(2020, 1, 1);

    public void Add(Field field, TimeRole named)
    {
        if (named == TimeRole.ClockChangeFlag)
        {
            layout.ClockChangeFlag = field;
            return;
        }

        var role = !field.IsConstant && named.IsHour() ? SideOf(field, named) : named;
        var earlier = role is TimeRole.Hour or TimeRole.HourBeginning
            ? layout[TimeRole.Hour] ?? layout[TimeRole.HourBeginning]
            : layout[role];
        if (earlier is not null)
        {
            errors.Add(DataProblems.RepeatedColumn(place, earlier.Header, field.Header));
        }

        layout.Times[(int)role] = field;
    }

    /// <summary>Checks the columns against each other, and takes the zone that a header names.</summary>
    public void Complete()
    {
        var start = layout[TimeRole.Start];
        var end = layout[TimeRole.End];
        if ((start is null) != (end is null))
        {
            errors.Add(DataProblems.HalfARange(place, (start ?? end)!.Header, start is null ? "start" : "end"));
        }

        if ((layout.HourField ?? start) is not { } main)
        {
            return;
        }

        layout.HeaderZone = ZoneIn(main) ?? ZoneIn(layout.HourField is null ? end : layout[TimeRole.Day]);
        if (layout.HeaderZone is not { } said || layout[TimeRole.UtcOffset] is not { IsConstant: true } stated)
        {
            return;
        }

        if (Clash(said.Constant, stated.Constant))
        {
            context.Report(TimeProblems.HeaderSaysOtherwise(place, said.Header, said.Constant, stated.Constant));
        }
    }

    private TimeRole SideOf(Field field, TimeRole named)
    {
        var said = TimeHeader.Read(field.Header).Side;
        if (said is null || named == TimeRole.Hour)
        {
            return said ?? named;
        }

        if (said != named)
        {
            context.Report(TimeProblems.HeaderSaysOtherwise(place, field.Header, NameOf(said.Value), NameOf(named)));
        }

        return named;
    }

    private static string NameOf(TimeRole side) => side == TimeRole.HourEnding ? "hour_ending" : "hour_beginning";

    private Field? ZoneIn(Field? field)
    {
        if (field is null)
        {
            return null;
        }

        var remark = HeaderParts.AtLastBrackets(field.Header).Unit;
        var zone =
            remark is { Length: > 0 } && ZoneOf(remark) is not null ? remark : TimeHeader.Read(field.Header).Zone;

        // A remark on an hour that is not understood may be a zone, so it is refused as one.
        var mayBeZone = remark is not null && !TimeHeader.NamesNoZone(remark);
        if (zone is null && field == layout.HourField && mayBeZone)
        {
            zone = remark;
        }

        return zone is null ? null : Field.Fixed(field.Header, zone);
    }

    private bool Clash(string said, string stated) =>
        ZoneOf(said) is { } one && ZoneOf(stated) is { } other && ZoneLabel.AreOtherOffsets(one, other);

    private DateTimeZone? ZoneOf(string label) => ZoneLabel.Read(label, context.Pack.Calendar.Zone, SomeDate);
}
