using TariffDsl.Binding;
using TariffDsl.Tables.Correcting;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>All the period data for one pack. It never changes, so threads can share it.</summary>
internal sealed class DataTables
{
    private static readonly Dictionary<Key, DataSeries> NoSeries = [];

    private readonly string[][] _members;
    private readonly Spelt?[][] _attributes;
    private readonly Dictionary<string, Spelt>[] _givenAttributes;
    private readonly Dictionary<Key, DataSeries>?[] _tables;

    public DataTables(
        BoundPack pack,
        Origins origins,
        string[][] members,
        Dictionary<string, Spelt>[] attributes,
        List<DataSeries> series,
        IReadOnlyList<Diagnostic> notices
    )
    {
        Pack = pack;
        Origins = origins;
        Notices = notices;
        _members = members;
        _givenAttributes = attributes;
        _attributes =
        [
            .. pack.Attributes.Select(attribute =>
                Array.ConvertAll(members[attribute.Owner.Ordinal], attributes[attribute.Ordinal].GetValueOrDefault)
            ),
        ];
        _tables = new Dictionary<Key, DataSeries>?[pack.Symbols.Count];
        foreach (var one in series.Where(one => !one.IsEmpty))
        {
            var table = _tables[one.Symbol.Ordinal] ??= [];
            table.Add(KeyOf(one.Symbol, one.Members)!, one);
        }
    }

    public BoundPack Pack { get; }

    public Origins Origins { get; }

    /// <summary>What reading the data had to say, such as columns that matched nothing.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; }

    /// <summary>For each dimension, the members that data names with no time.</summary>
    public IReadOnlySet<string>[] ListedMembers { private get; init; } = [];

    /// <summary>Each set of corrections that was laid over the data, in turn.</summary>
    public IReadOnlyList<CorrectionList> Corrections { get; init; } = [];

    public static DataTables Empty(BoundPack pack) => new TableBuilder(pack).Build();

    /// <summary>The same members and attributes for another pack, with some series of that pack's names.</summary>
    /// <param name="pack">The other pack.</param>
    /// <param name="counterpart">This pack's dimension for one of the other's; null if data has no say in it.</param>
    /// <param name="series">The series.</param>
    public DataTables As(BoundPack pack, Func<Dimension, Dimension?> counterpart, List<DataSeries> series)
    {
        Dimension?[] own = [.. pack.Dimensions.Select(counterpart)];
        string[][] members = [.. pack.Dimensions.Select(MembersFor)];
        Dictionary<string, Spelt>[] attributes = [.. pack.Attributes.Select(ValuesFor)];
        return new DataTables(pack, Origins, members, attributes, series, notices: [])
        {
            ListedMembers = [.. own.Select(one => one is null ? new HashSet<string>() : ListedMembersOf(one))],
        };

        string[] MembersFor(Dimension dimension) =>
            own[dimension.Ordinal] is { } one ? _members[one.Ordinal] : [.. dimension.StatedMembers];

        Dictionary<string, Spelt> ValuesFor(DimensionAttribute attribute) =>
            _givenAttributes[own[attribute.Owner.Ordinal]!.Attributes.Find(one => one.Name == attribute.Name)!.Ordinal];
    }

    /// <summary>
    /// Every member that the rules or the data name, in ordinal order. A member's number is its place here.
    /// </summary>
    public IReadOnlyList<string> MembersOf(Dimension dimension) => _members[dimension.Ordinal];

    public IEnumerable<Member> AllOf(Dimension dimension) =>
        Enumerable.Range(0, MembersOf(dimension).Count).Select(number => new Member(number));

    public IReadOnlySet<string> ListedMembersOf(Dimension dimension) => ListedMembers[dimension.Ordinal];

    public string NameOf(Dimension dimension, Member member) => _members[dimension.Ordinal][member.Number];

    /// <summary>Null if neither the rules nor the data name it.</summary>
    public Member? FindMember(Dimension dimension, string name)
    {
        var place = Array.BinarySearch(_members[dimension.Ordinal], name, StringComparer.Ordinal);
        return place < 0 ? null : new Member(place);
    }

    /// <summary>A member that is known to exist.</summary>
    public Member MemberNamed(Dimension dimension, string name) =>
        FindMember(dimension, name) ?? throw new KeyNotFoundException($"There is no {dimension.Name} '{name}'.");

    public Key? KeyOf(Symbol symbol, IReadOnlyList<string> members)
    {
        var numbers = new int[members.Count];
        for (var i = 0; i < numbers.Length; i++)
        {
            if (FindMember(symbol.Dimensions[i], members[i]) is not { } member)
            {
                return null;
            }

            numbers[i] = member.Number;
        }

        return new Key(numbers);
    }

    public string[] NamesOf(Symbol symbol, Key key) =>
        [.. symbol.Dimensions.Select((dimension, i) => NameOf(dimension, key[i]))];

    /// <summary>By the names of the members that data gives it for.</summary>
    public IReadOnlyDictionary<string, Spelt> ValuesOf(DimensionAttribute attribute) =>
        _givenAttributes[attribute.Ordinal];

    public Spelt? AttributeOf(DimensionAttribute attribute, Member member) =>
        _attributes[attribute.Ordinal][member.Number];

    /// <summary>The series that data gives for an input or a formula, in no particular order.</summary>
    public IReadOnlyDictionary<Key, DataSeries> Of(Symbol symbol) => _tables[symbol.Ordinal] ?? NoSeries;

    public bool Has(Symbol symbol) => _tables[symbol.Ordinal] is not null;

    public bool Has(Symbol symbol, Extent during) => Of(symbol).Values.Any(series => series.HasRows(during));

    public bool Has(Symbol symbol, DayRange during) => Has(symbol) && Has(symbol, ExtentOf(during));

    /// <summary>The extent of some days, which may run to either end of the calendar.</summary>
    public Extent ExtentOf(DayRange days) => Extent.OfAnyDays(days, Pack.Calendar);
}
