using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Parties that have the same reading cycles, and so are worked out together.</summary>
internal sealed class CycleGroup(CycleCalendar calendar, IReadOnlyList<string> parties, DataTables data)
{
    private readonly HashSet<Member> _members = [.. parties.Select(name => data.MemberNamed(data.Pack.Party, name))];

    public CycleCalendar Calendar => calendar;

    /// <summary>In order of name.</summary>
    public IReadOnlyList<string> Parties => parties;

    /// <summary>All of the run's data, or only these parties' share of it.</summary>
    public DataTables Data => data;

    public bool Has(Member party) => _members.Contains(party);

    /// <summary>Whether a series is one of these parties', or nobody's.</summary>
    public bool Owns(Symbol symbol, Key key)
    {
        var position = symbol.PositionOf(data.Pack.Party);
        return position < 0 || Has(key[position]);
    }
}
