using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>A table of holidays or seasons. A version states only the rows that it changes.</summary>
internal sealed class DayTableForm(DayTable table) : RuleForm(table)
{
    private const string BetweenRules = " and ";

    private readonly WrittenRows _written = new(table.Span.File);
    private readonly NewMap _rows = new([]);

    public override string Key => table.Kind.Key;

    public override bool IsRestatedWhole => false;

    private string Column => table.Kind.Columns[1];

    private bool HoldsHolidays => table.Kind == TimeTableKind.Holidays;

    public override AmendableRule Describe() =>
        Heading(Key) with
        {
            Columns = [Column],
            Rows = [.. table.Rows.Select(stated => RowOf(stated.Row))],
        };

    public override AppliedChange Set(TypedChange change)
    {
        var name = TypedChange.Unquoted(change.Inside ?? "");
        var row = RowNamed(name, table)?.Row;
        if ((row is null && change.NamesAllOf(Symbol)) || (change.Key ?? Column) != Column)
        {
            throw AmendProblems.NoSuchCell(
                change.Name,
                NameOf(table.Rows is [var first, ..] ? first.Row.Name : table.Kind.Noun)
            );
        }

        var note = row is null ? NoteOfNewRow(name, [.. table.Rows.Select(stated => stated.Row.Name)]) : null;
        var text = change.AsLine();
        _rows.Entries.Add(new NewEntry(NewText.Naming(name, change.Place), HoldsHolidays ? RulesIn(text) : text));
        return Applied(change, NameOf(name), row is null ? "" : TextOf(row), text.Text) with
        {
            Note = note,
            VersionIn = rule => RowNamed(name, (TimeTable)rule)?.Version,
        };
    }

    public override NewNode Write() => _rows;

    private static StatedRow? RowNamed(string name, TimeTable rows) =>
        rows.Rows.FirstOrDefault(stated => stated.Row.Name == name);

    private static NewNode RulesIn(NewText text)
    {
        var rules = new List<NewNode>();
        var start = text.Typed!.Start;
        foreach (var rule in text.Text.Split(BetweenRules))
        {
            rules.Add(text with { Text = rule, Typed = new TypedPart(start, rule.Length) });
            start += rule.Length + BetweenRules.Length;
        }

        return rules is [var only] ? only : new NewList(rules);
    }

    private string NameOf(string row) => $"{Symbol.Name}[{row}]";

    private string TextOf(TimeRow row) => string.Join(HoldsHolidays ? BetweenRules : ", ", _written.TimesOf(row));

    private AmendableRow RowOf(TimeRow row) => new(row.Name, [new AmendableValue(NameOf(row.Name), TextOf(row))]);
}
