using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// The members that exist at some time: those that are named with no time, and those with a row for it.
/// </summary>
internal sealed class Roster
{
    private readonly DataTables _data;
    private readonly bool[][] _isPresent;
    private int _absent;

    /// <summary>Starts with the members that exist at all times.</summary>
    public Roster(DataTables data)
    {
        _data = data;
        _isPresent = [.. data.Pack.Dimensions.Select(dimension => new bool[data.MembersOf(dimension).Count])];
        _absent = _isPresent.Sum(members => members.Length);
        foreach (var dimension in data.Pack.Dimensions)
        {
            foreach (var member in dimension.StatedMembers.Concat(data.ListedMembersOf(dimension)))
            {
                Add(dimension, member);
            }
        }
    }

    private Roster(Roster other)
    {
        _data = other._data;
        _isPresent = Array.ConvertAll(other._isPresent, members => members.ToArray());
        _absent = other._absent;
    }

    /// <summary>Whether it holds every member that the rules or the data name.</summary>
    public bool IsFull => _absent == 0;

    public Roster Copy() => new(this);

    public bool Has(Dimension dimension, Member member) => _isPresent[dimension.Ordinal][member.Number];

    public Member[] MembersOf(Dimension dimension)
    {
        var isPresent = _isPresent[dimension.Ordinal];
        var members = new Member[isPresent.AsSpan().Count(true)];
        var found = 0;
        for (var number = 0; number < isPresent.Length; number++)
        {
            if (isPresent[number])
            {
                members[found++] = new Member(number);
            }
        }

        return members;
    }

    /// <summary>Adds the members that have a row of any name for some days.</summary>
    public void AddThoseWithRows(DayRange days)
    {
        foreach (var symbol in _data.Pack.Symbols)
        {
            AddThoseWithRows(symbol, days);
        }
    }

    /// <summary>Adds the members that have a row that may be read.</summary>
    public void AddThoseWithRows(Reach reach)
    {
        foreach (var (symbol, days) in reach.Names)
        {
            AddThoseWithRows(symbol, days);
        }
    }

    public void AddParties(IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            Add(_data.Pack.Party, name);
        }
    }

    public void AddAll(Dimension dimension)
    {
        foreach (var member in _data.AllOf(dimension))
        {
            Add(dimension, member);
        }
    }

    private void AddThoseWithRows(Symbol symbol, DayRange days)
    {
        if (IsFull || !_data.Has(symbol))
        {
            return;
        }

        var during = _data.ExtentOf(days);
        foreach (var (key, series) in _data.Of(symbol))
        {
            if (!HasAll(symbol, key) && series.HasRows(during))
            {
                for (var i = 0; i < key.Count; i++)
                {
                    Add(symbol.Dimensions[i], key[i]);
                }
            }
        }
    }

    private bool HasAll(Symbol symbol, Key key)
    {
        for (var i = 0; i < key.Count; i++)
        {
            if (!Has(symbol.Dimensions[i], key[i]))
            {
                return false;
            }
        }

        return true;
    }

    private void Add(Dimension dimension, string name)
    {
        if (_data.FindMember(dimension, name) is { } member)
        {
            Add(dimension, member);
        }
    }

    // A member brings those that its attributes name.
    private void Add(Dimension dimension, Member member)
    {
        if (Has(dimension, member))
        {
            return;
        }

        _isPresent[dimension.Ordinal][member.Number] = true;
        _absent--;
        foreach (var attribute in dimension.Attributes)
        {
            if (attribute.Type.Dimension is { } target && _data.AttributeOf(attribute, member) is { } value)
            {
                Add(target, value.Text);
            }
        }
    }
}
