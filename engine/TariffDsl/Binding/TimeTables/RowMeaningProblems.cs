using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;
using static NodaTime.NodaConstants;
using static TariffDsl.Rules.FileProblems;

namespace TariffDsl.Binding;

/// <summary>The wording of every problem with what a table of holidays, seasons or bands means.</summary>
internal static class RowMeaningProblems
{
    public static Diagnostic WrongIndex(TimeTableDeclaration table, TimeIndexes times)
    {
        var name = table.Head.Name.Text;
        var byInterval = times.Finest == Grain.Interval ? $", or {name}[{times.LetterOf(Grain.Interval)}]" : "";
        var isBands = table.Kind == TimeTableKind.Bands;
        return Error(
            "TD0272",
            table.Head.Source.Span,
            $"{table.Kind} has one index, which is {(isBands ? "a time no longer than a day" : "the day")}",
            isBands ? $"write {name}[h]{byInterval}" : $"write {name}[d]"
        );
    }

    public static Diagnostic EdgeInsideStep(BandTable table, BandRow row, int minute, TariffCalendar calendar)
    {
        var name = table.Symbol.Name;
        var grain = table.Symbol.Grain!.Value;
        var remedy = grain switch
        {
            _ when minute % 5 == 4 => $"a span runs up to its second time, so write {ClockTimes.Describe(minute + 1)}",
            Grain.Day => $"make the table {name}[h]",
            _ when calendar.Intervals is { } size && minute % size.Minutes == 0 =>
                $"make the table {name}[{size.Index}]",
            _ => "give pack.yaml an 'interval' that starts at that time, and index the table by it",
        };
        var step = calendar.Describe(grain);
        var message =
            $"{ClockTimes.Describe(minute)} falls inside one {step}, which {table.Symbol.Signature} cannot cut";
        return Error("TD0273", row.Source.Span, message, remedy);
    }

    public static Diagnostic UnknownDays(RowItem item, List<string> tables, bool mayBeWeekday)
    {
        if (!mayBeWeekday)
        {
            var advice = Spelling.Suggest(item.Text, tables, "name a table under 'holidays', without its index");
            return Error("TD0274", item.Span, $"'{item.Text}' is not a table of holidays", advice)
                .FixedBy(Fix.Respell(item.Span, item.Text, tables));
        }

        string[] known = [.. tables, .. CycleNames.Weekdays.All, "Weekdays", "Weekends"];
        return Error(
                "TD0274",
                item.Span,
                $"'{item.Text}' is neither days of the week nor a table of holidays",
                Spelling.Suggest(item.Text, known, "write it like Mon-Fri or Sat, or name a table under 'holidays'")
            )
            .FixedBy(Fix.Respell(item.Span, item.Text, known));
    }

    public static Diagnostic UnknownSeason(RowItem item, string season, List<string> known) =>
        Error(
                "TD0274",
                item.Span,
                $"'{season}' is not a season while this row is in force",
                Spelling.Suggest(season, known.Except([season]), "state it in a table under 'seasons'")
            )
            .FixedBy(Fix.Respell(item.Span, season, known.Except([season])));

    public static Diagnostic SeasonNotInForce(RowItem item, string season, TimeTable lacking) =>
        Error(
            "TD0274",
            item.Span,
            $"{lacking.Symbol.Name} has no '{season}' {lacking.Life.Describe()}, while this row is in force",
            "restate the bands in the version that changes the seasons"
        );

    public static Diagnostic SeasonOfSeveral(RowItem item, List<Symbol> tables) =>
        Error(
            "TD0274",
            item.Span,
            $"'{item.Text}' is a season of {string.Join(" and of ", tables)}",
            $"say which, as in '{item.Text} of {tables[0].Name}'"
        );

    public static Diagnostic NotInOneSeason(SeasonTable table)
    {
        if (table.Days.Clash is { } clash)
        {
            return InTwo(table, clash, YearDay.Describe(clash.Steps));
        }

        var gap = table.Days.Gap!.Value;
        var before = table.RowAt((gap.First + YearDay.Count - 1) % YearDay.Count);
        var after = table.RowAt(gap.End % YearDay.Count);
        var message = $"{table.Symbol.Name} leaves {YearDay.Describe(gap)} in no season{Between(before, after)}";
        return Error("TD0275", PlaceOf(table), message, "extend a season, or add one");
    }

    /// <summary><paramref name="sourceRows"/> are the day's seasons and holidays.</summary>
    public static Diagnostic NotInOneBand(BandTable table, Allotment steps, Day day, IEnumerable<StatedRow?> sourceRows)
    {
        var facts = string.Join(", ", sourceRows.OfType<StatedRow>().Select(stated => stated.Row.Name));
        var date = $"{day.Date.DayOfWeek} {day}{(facts == "" ? "" : $" ({facts})")}";
        if (steps.Clash is { } clash)
        {
            return InTwo(table, clash, TimeOf(clash.Steps));
        }

        var gap = steps.Gap!.Value;
        var between = Between(RowAt(gap.First - 1), RowAt(gap.End));
        var message = $"{table.Symbol.Name} leaves {TimeOf(gap)} in no band{between}";
        return Error("TD0275", PlaceOf(table), message, "add a row for it, or a row with 'otherwise: true'");

        StatedRow? RowAt(int step) => step >= 0 && step < steps.Count ? table.Rows[steps[step]] : null;

        string TimeOf(Stretch run)
        {
            var minutes = new Stretch(run.First * table.MinutesInStep, run.End * table.MinutesInStep);
            return minutes == new Stretch(0, MinutesPerDay) ? date : $"{ClockTimes.Describe(minutes)} on {date}";
        }
    }

    public static Diagnostic SecondOtherwise(BandRow second, BandRow first) =>
        Error(
            "TD0276",
            second.Source.Span,
            $"two rows hold all that the others leave: {Cite(first)} and {Cite(second)}",
            "keep 'otherwise' on one row, and state the other's times"
        );

    public static Diagnostic UnknownRow(SourceSpan at, string name, Symbol table)
    {
        var names = TimeTable.NamesIn(table);
        var remedy = Spelling.Suggest(name, names, $"choose from {string.Join(", ", names)}");
        return Error("TD0277", at, $"'{name}' is not a {TimeTable.KindOf(table)!.Noun} of {table.Name}", remedy)
            .FixedBy(Fix.Respell(at, name, names));
    }

    public static Diagnostic RowIsNoMember(TimeRow row, Symbol table, Dimension dimension) =>
        Error(
            "TD0277",
            row.Source.Span,
            $"a formula matches {table.Name} with the dimension '{dimension.Name}', which has no member '{row.Name}'",
            Spelling.Suggest(row.Name, dimension.StatedMembers, "add it to the dimension's members in pack.yaml")
        );

    public static Diagnostic TwoSpellings(TimeRow row, TimeRow first, TimeTableKind kind) =>
        Error(
            "TD0278",
            row.Source.Span,
            $"'{row.Name}' is another spelling of the {kind.Noun} {Cite(first)}",
            "spell it one way, or give it a name of its own"
        );

    private static Diagnostic InTwo(TimeTable table, Clash clash, string time)
    {
        var row = table.Rows[clash.Row].Row;
        var other = table.Rows[clash.OtherRow].Row;
        var message = $"{table.Symbol.Name} puts {time} in two {table.Kind.Key}: {Cite(other)} and {Cite(row)}";
        var isInherited = table.Rows[clash.OtherRow].Version != table.Version;
        var remedy = isInherited
            ? $"'{other.Name}' is inherited: restate it, or repeal \"{table.Symbol.Name}[{other.Name}]\""
            : "narrow one of the two rows";
        return Error("TD0276", row.Source.Span, message, remedy);
    }

    // A version that only repeals a row does not write the table's name.
    private static SourceSpan PlaceOf(TimeTable table) =>
        table.Rows.Any(stated => stated.Version == table.Version) ? table.Span : table.Version!.Span;

    private static string Between(StatedRow? before, StatedRow? after) =>
        (before, after) switch
        {
            (null, null) => "",
            (null, _) => $", before {Cite(after.Row)}",
            _ when after is null || after == before => $", after {Cite(before.Row)}",
            _ => $", between {Cite(before.Row)} and {Cite(after.Row)}",
        };

    private static string Cite(TimeRow row) => $"'{row.Name}' (line {row.Source.Span.Location.Line})";
}
