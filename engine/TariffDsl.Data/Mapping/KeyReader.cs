using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;

namespace TariffDsl.Data.Mapping;

/// <summary>Reads the members and attributes of a table's rows. Each combination is checked once.</summary>
internal sealed class KeyReader(RawTable table, TableLayout layout, DateText dates, LoadContext context)
{
    private readonly Field[] _fields = [.. layout.KeyFields];
    private readonly Field[] _memberFields = [.. layout.Members.Select(member => member.Field)];
    private readonly Dictionary<string, RowKey> _byCells = [];
    private readonly Dictionary<string, RowKey> _byMembers = [];
    private readonly HashSet<string> _members = [];

    /// <summary>The key of a row like one that was read before.</summary>
    public RowKey? Known(Row row) => _byCells.GetValueOrDefault(Field.Join(_fields, row));

    /// <summary>The label by which a row shows that it adds up others; null if it has none.</summary>
    public string? TotalLabel(Row row)
    {
        foreach (var (field, dimension) in layout.Members)
        {
            var text = field.In(row).Text;
            if (!dimension.StatedMembers.Contains(text) && IsTotalOrSubtotal(text))
            {
                return text;
            }
        }

        return null;
    }

    /// <summary>Null if the row is refused.</summary>
    public RowKey? Read(Row row, RowId origin)
    {
        var isSound = true;
        foreach (var (field, dimension) in layout.Members)
        {
            isSound &= Check(row, field) && context.Builder.AddMember(dimension, field.In(row).Text, origin);
            _members.Add(field.In(row).Text);
        }

        foreach (var attribute in layout.Attributes)
        {
            isSound = isSound && SetAttribute(row, attribute, origin);
        }

        if (!isSound)
        {
            return null;
        }

        if (!layout.TimeFields.Any())
        {
            ListMembers(row);
        }

        var members = Field.Join(_memberFields, row);
        if (!_byMembers.TryGetValue(members, out var key))
        {
            key = NewKey(row, origin);
            if (key is null)
            {
                return null;
            }

            _byMembers[members] = key;
        }

        return _byCells[Field.Join(_fields, row)] = key;
    }

    private bool IsTotalOrSubtotal(string text) =>
        (!_members.Contains(text) && TotalWords.IsTotal(text))
        || (TotalWords.SubtotalOf(text) is { } member && _members.Contains(member));

    private RowKey? NewKey(Row row, RowId origin)
    {
        var series = new DataSeries[layout.Values.Count];
        for (var i = 0; i < series.Length; i++)
        {
            var value = layout.Values[i];
            var members = value.Members.Select(field => field.In(row).Text);
            if (context.Builder.SeriesFor(value.Symbol, [.. members], origin) is not { } found)
            {
                return null;
            }

            found.IsAveraged |= value.IsAveraged;
            series[i] = found;
        }

        return new RowKey(series);
    }

    private void ListMembers(Row row)
    {
        foreach (var (field, dimension) in layout.Members)
        {
            context.Builder.ListMember(dimension, field.In(row).Text);
        }

        foreach (var field in layout.Attributes)
        {
            context.Builder.ListMember(field.Attribute.Owner, field.Owner.In(row).Text);
        }
    }

    private bool SetAttribute(Row row, AttributeField field, RowId origin)
    {
        var text = field.Field.In(row).Text;
        if (text.Length == 0)
        {
            return true;
        }

        if (!Check(row, field.Field) || !Check(row, field.Owner))
        {
            return false;
        }

        var value = field.Attribute.Type == BoundType.Date && dates.Day(text) is { } day ? day.ToString() : text;
        context.Builder.SetAttribute(field.Attribute, field.Owner.In(row).Text, value, origin);
        return true;
    }

    private bool Check(Row row, Field field)
    {
        var refusal = WhyNoName(field.In(row));
        if (refusal is not null)
        {
            context.Report(refusal.At(table.At(row), field.Header));
        }

        return refusal is null;
    }

    private static Refusal? WhyNoName(Cell cell) =>
        cell switch
        {
            { Kind: CellKind.Fault } => CellProblems.Faulty(cell.Text),
            { IsBlank: true } => CellProblems.BlankIndex(),
            { Text: "null" or "NULL" or "#N/A" or "#REF!" } => CellProblems.NullMember(cell.Text),
            _ when IsUnprintable(cell.Text) => CellProblems.UnprintableMember(cell.Text),
            _ => null,
        };

    private static bool IsUnprintable(string text) =>
        !Characters.AreAll(text, ' ', char.MaxValue) || text.Contains('\uFFFD');
}
