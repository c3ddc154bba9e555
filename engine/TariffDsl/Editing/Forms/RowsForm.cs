using TariffDsl.Binding;

namespace TariffDsl.Editing;

/// <summary>A table of tiers or bands, which a version restates whole with some cells changed.</summary>
internal abstract class RowsForm(Definition rule, List<FormRow> rows) : RuleForm(rule)
{
    protected List<FormRow> Rows => rows;

    /// <summary>Every key of a row, in the order in which they are written.</summary>
    protected abstract IReadOnlyList<string> Keys { get; }

    /// <summary>The keys that an editor is offered.</summary>
    protected abstract IReadOnlyList<string> Columns { get; }

    /// <summary>The key that most changes name.</summary>
    protected abstract string UsualKey { get; }

    public override AppliedChange Set(TypedChange change)
    {
        if (change.Inside is null || change.Key is null)
        {
            throw AmendProblems.NoSuchCell(change.Name, NameOf(rows[0], UsualKey));
        }

        if (!Keys.Contains(change.Key))
        {
            throw AmendProblems.UnknownPart("column", change.Key, Symbol.Name, Columns);
        }

        var label = TypedChange.Unquoted(change.Inside);
        var row = rows.Find(known => Plain(known.Label) == Plain(label));
        var note = row is null ? NoteOfNewRow(label, rows.ConvertAll(known => known.Label)) : null;
        row ??= AddRow(label, change);

        var before = row.TextOf(change.Key);
        row.Set(change.Key, change.Text.Length == 0 ? null : ValueOf(change, before));
        return Applied(change, NameOf(row, change.Key), before, row.TextOf(change.Key)) with { Note = note };

        static string Plain(string text) => text.Replace(", ", ",", StringComparison.Ordinal);
    }

    /// <summary>Adds a row for a label that the table lacks.</summary>
    /// <exception cref="TariffException">No new row could have that label.</exception>
    protected abstract FormRow AddRow(string label, TypedChange change);

    protected abstract NewText ValueOf(TypedChange change, string before);

    protected AmendableRule DescribeRows() => Heading(Key) with { Columns = Columns, Rows = rows.ConvertAll(Describe) };

    // A row with every cell taken out is gone.
    protected NewList WriteRows() => new([.. rows.Where(row => row.Cells.Count > 0).Select(Write)]);

    private string NameOf(FormRow row, string key) => $"{Symbol.Name}[{row.Label}].{key}";

    private AmendableRow Describe(FormRow row) =>
        new(row.Label, [.. Columns.Select(key => new AmendableValue(NameOf(row, key), row.TextOf(key)))]);

    private NewMap Write(FormRow row) =>
        new([.. Keys.Where(row.Cells.ContainsKey).Select(key => new NewEntry(key, row.Cells[key]))])
        {
            IsInline = true,
        };
}

/// <summary>A row of tiers or bands. Its label is the one that it had before the amendment.</summary>
internal sealed record FormRow(string Label, OrderedDictionary<string, NewNode> Cells)
{
    public string TextOf(string key) =>
        Cells.GetValueOrDefault(key) switch
        {
            NewText cell => cell.Text,
            NewList list => string.Join(", ", list.Items.Cast<NewText>().Select(item => item.Text)),
            _ => "",
        };

    /// <summary>Null takes the cell out.</summary>
    public void Set(string key, NewText? text)
    {
        if (text is null)
        {
            Cells.Remove(key);
        }
        else
        {
            Cells[key] = text;
        }
    }
}
