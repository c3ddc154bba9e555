using System.Text.RegularExpressions;
using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>A parameter with a value for each member. A version states only the cells that it changes.</summary>
internal sealed partial class ParameterTableForm(ParameterDefinition table) : RuleForm(table)
{
    private readonly NewMap _cells = new([]);

    public override string Key => "parameters";

    public override bool IsRestatedWhole => false;

    public override AmendableRule Describe() =>
        Heading("table") with
        {
            Columns = ["value"],
            Rows = [.. table.Cells.Values.Select(RowOf)],
        };

    public override AppliedChange Set(TypedChange change)
    {
        var members = MembersOf(change);
        var key = ParameterCell.KeyOf(members);
        var before = table.Cells.GetValueOrDefault(key)?.Source.Text;
        var note = before is null ? NoteOfNewCell(members) : null;
        var value = ParameterForm.ValueOf(
            change,
            Symbol,
            before ?? table.Cells.Values.FirstOrDefault()?.Source.Text ?? ""
        );
        MapFor(members, change).Entries.Add(new NewEntry(NewText.Naming(members[^1], change.Place), value));
        return Applied(change, NameOf(members), before ?? "", value.Text) with
        {
            Note = note,
            VersionIn = rule => (rule as ParameterDefinition)?.Cells.GetValueOrDefault(key)?.Version,
        };
    }

    // A member called 'value' or 'unit' would be read as a key of the long form, unless it is inside one.
    public override NewNode Write() =>
        _cells.Entries.Exists(entry => RuleKeys.Parameter.All.Contains(entry.Key.Text))
            ? new NewMap([new NewEntry("values", _cells)])
            : _cells;

    private string LabelOf(IEnumerable<string> members) =>
        string.Join(',', members.Select(member => NeedsQuotes(member) ? $"\"{member}\"" : member));

    private bool NeedsQuotes(string member) =>
        member != member.Trim()
        || member != TypedChange.Unquoted(member)
        || (Symbol.Dimensions.Count > 1 && member.Contains(','));

    private string NameOf(IEnumerable<string> members) => $"{Symbol.Name}[{LabelOf(members)}]";

    private AmendableRow RowOf(ParameterCell cell) =>
        new(LabelOf(cell.Members), [new AmendableValue(NameOf(cell.Members), cell.Source.Text)]);

    private List<string> MembersOf(TypedChange change)
    {
        var inside = change.Inside ?? "";
        var parts = Symbol.Dimensions.Count == 1 ? [inside] : CommaOutsideQuotes().Split(inside);
        var members = parts.Select(part => TypedChange.Unquoted(part.Trim())).ToList();
        var isWholeTable = change.NamesAllOf(Symbol) && !table.Cells.ContainsKey(ParameterCell.KeyOf(members));
        if (isWholeTable || members.Count != Symbol.Dimensions.Count || members.Contains("") || change.Key is not null)
        {
            var example = table.Cells.Values.FirstOrDefault()?.Members
                ?? [.. Symbol.Dimensions.Select(index => index.Name)];
            throw AmendProblems.NoSuchCell(change.Name, NameOf(example));
        }

        return members;
    }

    private Diagnostic NoteOfNewCell(List<string> members)
    {
        foreach (var (member, dimension) in members.Zip(Symbol.Dimensions))
        {
            if (!dimension.StatedMembers.Contains(member))
            {
                NoteOfNewRow(member, [.. dimension.StatedMembers]);
            }
        }

        return AmendProblems.NewRow(
            Symbol.Name,
            LabelOf(members),
            table.Cells.Values.Select(cell => LabelOf(cell.Members))
        );
    }

    /// <summary>The innermost map, which holds the cell itself.</summary>
    private NewMap MapFor(List<string> members, TypedChange change)
    {
        var map = _cells;
        foreach (var member in members.SkipLast(1))
        {
            if (map.Entries.Find(entry => entry.Key.Text == member) is not { } inner)
            {
                inner = new NewEntry(NewText.Naming(member, change.Place), new NewMap([]));
                map.Entries.Add(inner);
            }

            map = (NewMap)inner.Value;
        }

        return map;
    }

    [GeneratedRegex(""",(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex CommaOutsideQuotes();
}
