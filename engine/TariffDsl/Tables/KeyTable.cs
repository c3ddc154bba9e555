namespace TariffDsl.Tables;

/// <summary>
/// Things by their members, which are looked up without making a <see cref="Key"/> each time. One thread at a time may
/// use it.
/// </summary>
internal sealed class KeyTable<T>
    where T : class
{
    private readonly Dictionary<Key, T> _known = [];
    private readonly int[] _sought;
    private readonly Key _probe;

    /// <param name="members">How many each key has.</param>
    public KeyTable(int members)
    {
        _sought = new int[members];
        _probe = new Key(_sought);
    }

    public IEnumerable<T> Values => _known.Values;

    public T? Find(ReadOnlySpan<int> members)
    {
        members.CopyTo(_sought);
        return _known.TryGetValue(_probe, out var found) ? found : null;
    }

    /// <summary>As <see cref="Find"/>, for the members at some positions.</summary>
    public T? FindAt(int[] positions, ReadOnlySpan<int> members)
    {
        for (var i = 0; i < positions.Length; i++)
        {
            _sought[i] = members[positions[i]];
        }

        return _known.TryGetValue(_probe, out var found) ? found : null;
    }

    /// <summary>Returns the thing.</summary>
    public T Set(Key key, T thing) => _known[key] = thing;
}
