using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Makes one version of a table from the rows that it states and those that it inherits.</summary>
internal sealed class TimeTableDeclarer(BoundPack pack, VersionDeclaration version, List<Diagnostic> problems)
{
    /// <summary>The problem with a table's indexes, or with a name that is such a table only in some versions.</summary>
    public static Diagnostic? CheckHead(NamedDeclaration declaration, BoundPack pack)
    {
        var head = declaration.Head;
        var table = declaration as TimeTableDeclaration;
        if (pack.Find(head.Name.Text) is { } known && TimeTable.KindOf(known) != table?.Kind)
        {
            return BindingProblems.DefinedTwice(head.NameSpan, $"'{known.Name}'", known.Definitions[0].Span);
        }

        if (table is null)
        {
            return null;
        }

        var grain = head.Indexes is [var only] ? pack.Times.FromLetter(only.Text) : null;
        var fits = table.Kind == TimeTableKind.Bands ? grain <= Grain.Day : grain == Grain.Day;
        return fits ? null : RowMeaningProblems.WrongIndex(table, pack.Times);
    }

    /// <summary>The table without a holiday or a season; null if it has no such row.</summary>
    public static TimeTable? Without(TimeTable table, string name, VersionDeclaration version)
    {
        List<StatedRow> rest = [.. table.Rows.Where(stated => stated.Row.Name != name)];
        var canRepeal = table is DayTable && rest.Count < table.Rows.Count;
        return canRepeal ? TimeTable.Of(table.Contents with { Version = version, Rows = rest }) : null;
    }

    public TimeTable Define(
        Symbol symbol,
        Section section,
        TimeTableDeclaration table,
        Wording wording,
        Definition? earlier
    )
    {
        if (symbol.Definitions.Count == 0)
        {
            symbol.Type = table.Kind == TimeTableKind.Holidays ? BoundType.Condition : BoundType.Text;
        }

        List<StatedRow> rows = [.. (earlier as DayTable)?.Rows ?? []];
        foreach (var row in table.Rows)
        {
            var stated = new StatedRow(row, row is HolidayRow ? 1 : NumberOf(row.Name), version);
            var replaced = row is BandRow ? -1 : rows.FindIndex(other => other.Row.Name == row.Name);
            if (replaced < 0)
            {
                rows.Add(stated);
            }
            else
            {
                rows[replaced] = stated;
            }
        }

        RefuseLookalikes(rows, table.Kind);
        var isOutput = table.IsOutput || earlier is { IsOutput: true };
        return TimeTable.Of(
            new TableContents(symbol, section, version, table.Head, wording, table.Kind, rows, isOutput)
        );
    }

    // 'Off-peak' beside 'Off-Peak' would be two bands, and a formula would bill only one of them.
    private void RefuseLookalikes(List<StatedRow> rows, TimeTableKind kind)
    {
        var firstByLetters = new Dictionary<string, TimeRow>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows.Select(stated => stated.Row).DistinctBy(row => row.Name))
        {
            var letters = string.Concat(row.Name.Where(letter => !" -_'’".Contains(letter)));
            if (!firstByLetters.TryAdd(letters, row))
            {
                problems.Add(RowMeaningProblems.TwoSpellings(row, firstByLetters[letters], kind));
            }
        }
    }

    private int NumberOf(string name)
    {
        if (!pack.Texts.Contains(name))
        {
            pack.Texts.Add(name);
        }

        return pack.Texts.IndexOf(name);
    }
}
