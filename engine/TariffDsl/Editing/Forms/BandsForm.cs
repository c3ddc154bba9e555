using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

internal sealed class BandsForm(TimeTable table) : RowsForm(table, RowsOf(table))
{
    private const string BeforeNumber = ", row ";

    public override string Key => table.Kind.Key;

    protected override IReadOnlyList<string> Keys => table.Kind.Columns;

    protected override IReadOnlyList<string> Columns => Keys;

    protected override string UsualKey => "hours";

    public override AmendableRule Describe() => DescribeRows();

    public override NewNode Write() => WriteRows();

    protected override FormRow AddRow(string label, TypedChange change)
    {
        var band = label.Split(BeforeNumber)[0];
        var numbered = Rows.Select(row => row.Label)
            .Where(known => known.StartsWith(band + BeforeNumber, StringComparison.Ordinal))
            .ToList();
        if (label == band && numbered.Count > 0)
        {
            throw AmendProblems.SeveralRows(label, Symbol.Name, numbered);
        }

        if (label != band && label != Numbered(band, Rows.Count))
        {
            throw AmendProblems.UnknownPart("row", label, Symbol.Name, Rows.ConvertAll(known => known.Label));
        }

        var row = new FormRow(label, []);
        row.Set(table.Kind.Noun, NewText.Naming(band, change.Place));
        Rows.Add(row);
        return row;
    }

    protected override NewText ValueOf(TypedChange change, string before) => change.AsLine();

    private static string Numbered(string band, int place) => $"{band}{BeforeNumber}{place + 1}";

    // As in a comparison, the row's number tells apart the rows of one band.
    private static List<FormRow> RowsOf(TimeTable table)
    {
        var written = new WrittenRows(table.Span.File);
        var rows = table.Rows.Select(stated => stated.Row).ToList();
        return [.. rows.Select((row, place) => new FormRow(LabelOf(row, place), written.CellsOf(row)))];

        string LabelOf(TimeRow row, int place) =>
            rows.Count(other => other.Name == row.Name) > 1 ? Numbered(row.Name, place) : row.Name;
    }
}
