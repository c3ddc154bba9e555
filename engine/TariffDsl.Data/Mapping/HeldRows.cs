using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Turns rows that come a time at a time into rows that go a key at a time. They wait in a grid with a line for each
/// time and a place for each key, so a file sorted by time fills it from front to back. The lines are used round and
/// round, and a few keys' rows are taken out before each new one, so that the other cores never wait long.
/// </summary>
/// <param name="columns">How many values a row has.</param>
internal sealed class HeldRows(int columns)
{
    private const int Lines = 96;
    private const int MostNumbers = 8 << 20;

    /// <summary>The origin of a cell that has no row.</summary>
    private const int Vacant = -1;

    /// <summary>That of a cell which may get no row, since its key's rows have been taken past it.</summary>
    private const int Passed = -2;

    private readonly long[] _timeOfLine = new long[Lines];
    private readonly long[] _takenTimes = new long[Lines];
    private readonly int[] _takenOrigins = new int[Lines];
    private readonly long[] _takenValues = new long[Lines * columns];
    private int[] _origins = [];
    private long[] _values = [];
    private int _places;

    /// <summary>How many lines have been started.</summary>
    private int _lines;

    /// <summary>The key of each place.</summary>
    public List<RowKey> Keys { get; } = [];

    public bool IsFull => Keys.Count == _places;

    /// <summary>The keys whose rows have to be taken before another line is started.</summary>
    public ReadOnlySpan<RowKey> Due
    {
        get
        {
            var perLine = (_places / Lines) + 1;
            var first = Math.Min(_lines % Lines * perLine, Keys.Count);
            return CollectionsMarshal.AsSpan(Keys)[first..Math.Min(first + perLine, Keys.Count)];
        }
    }

    private int LatestLine => (_lines - 1) % Lines;

    public bool HasLineFor(long time) => _lines > 0 && _timeOfLine[LatestLine] == time;

    public bool MayHaveRowsOf(RowKey key) => key.HasPlace && key.FirstLine < _lines;

    public void StartLine(long time)
    {
        _lines++;
        _timeOfLine[LatestLine] = time;
        _origins.AsSpan(LatestLine * _places, _places).Fill(Vacant);
    }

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

        Keys.ForEach(key => key.Place = RowKey.NoPlace);
        Keys.Clear();
        _lines = 0;
    }

    /// <summary>
    /// Adds rows to the latest line, up to one whose key is unknown, has a row there, or finds no place. Returns how
    /// many it added.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(TimeRows rows)
    {
        var lineStart = LatestLine * _places;
        var row = 0;
        while (
            rows.KeyOf(row) is { } key && (key.HasPlace || TryAdmit(key)) && _origins[lineStart + key.Place] == Vacant
        )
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

    /// <summary>Takes out a key's first rows, up to the grid's last line. They are good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public KeyRows Take(RowKey key)
    {
        var firstLine = key.FirstLine % Lines;
        var firstCell = (firstLine * _places) + key.Place;
        var origins = _takenOrigins.AsSpan(0, Math.Min(_lines - key.FirstLine, Lines - firstLine));
        var all = _origins;
        var step = _places;
        for (int line = 0, cell = firstCell; line < origins.Length; line++, cell += step)
        {
            origins[line] = all[cell];
        }

        key.FirstLine += origins.Length;
        all[firstCell + ((origins.Length - 1) * step)] = Passed;
        var times = _timeOfLine.AsSpan(firstLine, origins.Length);
        var rows = new KeyRows(times, origins, _values.AsSpan(firstCell * columns), step * columns);
        return origins.Contains(Vacant) ? WithoutGaps(rows) : rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private KeyRows WithoutGaps(KeyRows rows)
    {
        var count = 0;
        for (var line = 0; line < rows.Times.Length; line++)
        {
            if (rows.Origins[line] == Vacant)
            {
                continue;
            }

            _takenTimes[count] = rows.Times[line];
            _takenOrigins[count] = rows.Origins[line];
            for (var column = 0; column < columns; column++)
            {
                _takenValues[(count * columns) + column] = rows.Values[(line * rows.Stride) + column];
            }

            count++;
        }

        return new KeyRows(_takenTimes.AsSpan(0, count), _takenOrigins.AsSpan(0, count), _takenValues, columns);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryAdmit(RowKey key)
    {
        if (IsFull)
        {
            return false;
        }

        key.Place = Keys.Count;
        key.FirstLine = _lines - 1;
        Keys.Add(key);
        return true;
    }
}
