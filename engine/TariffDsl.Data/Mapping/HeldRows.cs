using System.Runtime.CompilerServices;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Turns rows that come a time at a time into rows that go a key at a time. They wait in a grid with a line for each
/// time and a place for each key, so a file sorted by time fills it from front to back.
/// </summary>
/// <param name="columns">How many values a row has.</param>
internal sealed class HeldRows(int columns)
{
    private const int Lines = 128;
    private const int MostNumbers = 8 << 20;

    /// <summary>The origin of a cell that has no row.</summary>
    private const int Vacant = -1;

    private readonly long[] _timeOfLine = new long[Lines];
    private readonly long[] _takenTimes = new long[Lines];
    private readonly int[] _takenOrigins = new int[Lines];
    private readonly long[] _takenValues = new long[Lines * columns];
    private int[] _origins = [];
    private long[] _values = [];
    private int _places;
    private int _lines;

    /// <summary>The key of each place. One whose rows have been taken may have a later place too.</summary>
    public List<RowKey> Keys { get; } = [];

    /// <summary>Whether there is a line for a time, and a place for one more key.</summary>
    public bool HasRoomFor(long time) => Keys.Count < _places && (_lines < Lines || _timeOfLine[^1] == time);

    /// <summary>Starts afresh once every key's rows have been taken, with room for some keys if that is allowed.</summary>
    public void Clear(int keys)
    {
        var most = Math.Max(MostNumbers / (Lines * (columns + 1)), 1);
        if (keys > 0 && keys >= _places && _places < most)
        {
            // Growing by a quarter at least keeps a trickle of new keys from making much garbage.
            var wanted = Math.Max(keys, _places + (_places / 4)) + Lines;

            // Odd, so that one key's rows do not all compete for one place in the processor's cache.
            _places = Math.Min(wanted, most) | 1;
            _origins = GC.AllocateUninitializedArray<int>(Lines * _places);
            _values = GC.AllocateUninitializedArray<long>(Lines * _places * columns);
        }

        Keys.Clear();
        _lines = 0;
    }

    /// <summary>
    /// Adds rows, for a time that <see cref="HasRoomFor"/> allows, up to one whose key is unknown, has a row for that
    /// time, or finds no place. Returns how many it added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(TimeRows rows)
    {
        var lineStart = LineOf(rows.Time) * _places;
        var row = 0;
        while (rows.KeyOf(row) is { } key && (key.IsHeld || TryAdmit(key)) && _origins[lineStart + key.Place] == Vacant)
        {
            // Keys mostly come in the order that they did before, so many rows can be copied together.
            var cell = lineStart + key.Place;
            var origins = _origins.AsSpan(cell, _places - key.Place);
            var count = 0;
            do
            {
                origins[count] = rows.FirstOrigin + row + count;
                count++;
            } while (rows.KeyOf(row + count)?.Place == key.Place + count && origins[count] == Vacant);

            rows.Values.Slice(row * columns, count * columns).CopyTo(_values.AsSpan(cell * columns));
            row += count;
        }

        return row;
    }

    /// <summary>Takes out a key's rows, which are good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public KeyRows Take(RowKey key)
    {
        var place = key.Place;
        var all = _origins;
        var step = _places;
        var origins = _takenOrigins.AsSpan(0, _lines);
        for (int line = 0, cell = place; line < origins.Length; line++, cell += step)
        {
            origins[line] = all[cell];
        }

        key.Place = RowKey.NoPlace;
        return origins.Contains(Vacant)
            ? WithoutGaps(place)
            : new KeyRows(_timeOfLine.AsSpan(0, _lines), origins, _values.AsSpan(place * columns), step * columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private KeyRows WithoutGaps(int place)
    {
        var count = 0;
        for (var line = 0; line < _lines; line++)
        {
            if (_takenOrigins[line] == Vacant)
            {
                continue;
            }

            _takenTimes[count] = _timeOfLine[line];
            _takenOrigins[count] = _takenOrigins[line];
            for (var column = 0; column < columns; column++)
            {
                _takenValues[(count * columns) + column] = _values[(((line * _places) + place) * columns) + column];
            }

            count++;
        }

        return new KeyRows(_takenTimes.AsSpan(0, count), _takenOrigins.AsSpan(0, count), _takenValues, columns);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int LineOf(long time)
    {
        if (_lines == 0 || _timeOfLine[_lines - 1] != time)
        {
            _origins.AsSpan(_lines * _places, _places).Fill(Vacant);
            _timeOfLine[_lines++] = time;
        }

        return _lines - 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryAdmit(RowKey key)
    {
        if (Keys.Count == _places)
        {
            return false;
        }

        key.Place = Keys.Count;
        Keys.Add(key);
        return true;
    }
}
