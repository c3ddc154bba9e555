using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>
/// Puts the rows that a statement shows in order, and packs them. The whole market is still settled and proved where a
/// run is narrowed to some rows.
/// </summary>
internal sealed class LinePacker
{
    private const string ItemIndex = "item";

    private readonly DataTables _data;
    private readonly IReadOnlyDictionary<string, string> _where;

    /// <exception cref="TariffException">The run is narrowed by an index or a member that is unknown.</exception>
    public LinePacker(Calculation run)
    {
        _data = run.Data;
        _where = run.Options.Where;
        string[] known =
        [
            run.Pack.Party.Name,
            ItemIndex,
            .. run.Pack.Lines.Select(line => line.ItemDimension?.Name).OfType<string>(),
        ];
        if (_where.Keys.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw RequestProblems.NotAnIndex(unknown, "a statement", known);
        }

        MemberFilter.RequireKnownMembers(_data, _where);
    }

    /// <summary>In order of party, section and item.</summary>
    /// <param name="pieces">The pieces of one billing period, for all parties or for a batch.</param>
    /// <param name="numbering">The data that numbers their members, which may be a slice of the run's.</param>
    public LineBlock[] Pack(IEnumerable<BilledPiece> pieces, DataTables numbering)
    {
        var rows = pieces.GroupBy(billed => billed.Settled.Piece.Rule.Id).SelectMany(InOrderOfItem);
        if (numbering != _data)
        {
            rows = rows.Select(row => Renumbered(row, numbering));
        }

        if (_where.Count > 0)
        {
            rows = rows.Where(IsShown);
        }

        return LineBlock.Pack(rows.OrderBy(row => row.Key[0].Number));
    }

    private IEnumerable<BilledRow> InOrderOfItem(IEnumerable<BilledPiece> section)
    {
        if (section.ToList() is not [var only])
        {
            return section.SelectMany(billed => billed.Rows).OrderBy(ItemOf, StringComparer.Ordinal);
        }

        // Members are numbered in the order of their names.
        return only.Settled.Piece.Rule.ItemDimension is null ? only.Rows : only.Rows.OrderBy(row => row.Key[1].Number);
    }

    private string ItemOf(BilledRow row) => LineSettler.ItemOf(row, _data);

    // A slice renumbers only the parties.
    private BilledRow Renumbered(BilledRow row, DataTables slice)
    {
        var party = _data.Pack.Party;
        var members = row.Key.Members.ToArray();
        members[0] = _data.MemberNamed(party, slice.NameOf(party, row.Key[0])).Number;
        return row with { Key = new Key(members) };
    }

    private bool IsShown(BilledRow row) => _where.All(wanted => Has(row, wanted.Key, wanted.Value));

    private bool Has(BilledRow row, string index, string member)
    {
        var party = _data.Pack.Party;
        if (index == party.Name)
        {
            return _data.NameOf(party, row.Key[0]) == member;
        }

        var isItem = index == ItemIndex || index == row.Piece.Rule.ItemDimension?.Name;
        return isItem && ItemOf(row) == member;
    }
}
