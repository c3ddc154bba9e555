using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A run's series by party, so that work for some parties need not go through the others'.</summary>
internal sealed class PartySeries
{
    private readonly DataTables _data;
    private readonly ILookup<string, DataSeries> _own;
    private readonly List<DataSeries> _shared;
    private readonly string[][] _members;
    private readonly Dictionary<string, Spelt>[] _attributes;

    public PartySeries(DataTables data)
    {
        _data = data;
        var all = data.Pack.Symbols.SelectMany(symbol => data.Of(symbol).Values).ToLookup(HasParty);
        _own = all[true].ToLookup(series => series.Members[series.Symbol.PositionOf(Party)]);
        _shared = [.. all[false]];
        _members = [.. data.Pack.Dimensions.Select(dimension => data.MembersOf(dimension).ToArray())];
        _attributes = [.. data.Pack.Attributes.Select(ValuesOf)];
    }

    private Dimension Party => _data.Pack.Party;

    public bool HasAny(string party) => _own.Contains(party);

    public bool HasDatedRows(string party, DayRange days)
    {
        var during = _data.ExtentOf(days);
        return DatedFlowsOf(party).Any(series => series.HasRows(during));
    }

    public bool HasDatedValues(string party, DayRange days)
    {
        var during = _data.ExtentOf(days);
        return DatedFlowsOf(party).Any(series => series.HasValues(during));
    }

    /// <summary>The data less the series of all other parties. No cell is copied, but members are renumbered.</summary>
    public DataTables Slice(IReadOnlyList<string> parties)
    {
        string[][] members = [.. _members];
        members[Party.Ordinal] = [.. parties.Union(Party.NamesInRules()).Order(StringComparer.Ordinal)];
        IReadOnlySet<string>[] listed = [.. _data.Pack.Dimensions.Select(_data.ListedMembersOf)];
        listed[Party.Ordinal] = parties.ToHashSet();
        List<DataSeries> series = [.. _shared, .. parties.SelectMany(party => _own[party])];
        return new DataTables(_data.Pack, _data.Origins, members, _attributes, series, notices: [])
        {
            ListedMembers = listed,
        };
    }

    // A level such as a contract's size may be given for all time, and so says nothing of when a meter ran.
    private IEnumerable<DataSeries> DatedFlowsOf(string party) =>
        _own[party].Where(series => series.Symbol is { Grain: not null, IsFlow: true } or { Grain: <= Grain.Day });

    private bool HasParty(DataSeries series) => series.Symbol.Dimensions.Contains(Party);

    private Dictionary<string, Spelt> ValuesOf(DimensionAttribute attribute)
    {
        var values = new Dictionary<string, Spelt>();
        foreach (var member in _data.AllOf(attribute.Owner))
        {
            if (_data.AttributeOf(attribute, member) is { } value)
            {
                values[_data.NameOf(attribute.Owner, member)] = value;
            }
        }

        return values;
    }
}
