using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>The members and times that a run was narrowed to.</summary>
internal sealed class MemberFilter
{
    private readonly Dictionary<Dimension, Member> _members = [];
    private readonly List<Extent> _times = [];

    public MemberFilter(DataTables data, IReadOnlyDictionary<string, string> where)
    {
        RequireKnownMembers(data, where);
        foreach (var (name, value) in where)
        {
            if (data.Pack.DimensionNamed(name) is { } dimension)
            {
                _members[dimension] = data.MemberNamed(dimension, dimension.Spellings.Resolve(value));
            }
            else if (data.Pack.Times.FromNoun(name) is { } grain)
            {
                _times.Add(
                    TimeText.Parse(value, grain, data.Pack.Calendar)
                        ?? throw RequestProblems.BadTime(name, value, TimeText.Example(grain, data.Pack.Calendar))
                );
            }
            else if (name != "item")
            {
                throw RequestProblems.NotAnIndex(
                    name,
                    "a value",
                    [.. data.Pack.Dimensions.Select(known => known.Name), "hour", "day", "month"]
                );
            }
        }
    }

    public bool HasTimes => _times.Count > 0;

    public static void RequireKnownMembers(DataTables data, IReadOnlyDictionary<string, string> where)
    {
        foreach (var (name, member) in where)
        {
            var dimension = data.Pack.DimensionNamed(name);
            if (dimension is not null && data.FindMember(dimension, dimension.Spellings.Resolve(member)) is null)
            {
                throw RequestProblems.Unknown(name, member, data.MembersOf(dimension));
            }
        }
    }

    public bool Names(Dimension dimension) => _members.ContainsKey(dimension);

    public bool Accepts(Dimension dimension, Member member) => _members.GetValueOrDefault(dimension, member) == member;

    public bool Accepts(Symbol symbol, Key key) =>
        _members.Count == 0
        || symbol.Dimensions.Select((dimension, i) => Accepts(dimension, key[i])).All(accepted => accepted);

    public bool Accepts(Extent time) => _times.TrueForAll(time.Overlaps);

    /// <summary>The one key that is left, if every dimension of a name is narrowed to a member.</summary>
    public Key? OnlyKeyOf(Symbol symbol) =>
        symbol.Dimensions.All(Names) ? Key.Of([.. symbol.Dimensions.Select(dimension => _members[dimension])]) : null;
}
