namespace TariffDsl.Data.Bulk;

/// <summary>Some rows of a long table as numbers. Its arrays are used again for the next rows.</summary>
internal sealed class RowBatch
{
    /// <summary>The key of a row that only the general reader can take.</summary>
    public const int NotPlain = ByteInterner.NoNumber;

    private int[] _keys = [];
    private int[] _times = [];
    private long[] _values = [];

    public int Count { get; private set; }

    /// <summary>How many values a row has.</summary>
    public int Width { get; private set; }

    /// <summary>Whether any value may be <see cref="Mapping.SeriesWriter.NoValue"/>, for a blank.</summary>
    public bool HasBlanks { get; set; }

    /// <summary>The number of each row's member and attribute bytes.</summary>
    public int[] Keys => _keys;

    /// <summary>The number of each row's time bytes.</summary>
    public int[] Times => _times;

    /// <summary>The packed values as the file has them, one row after another.</summary>
    public long[] Values => _values;

    public void Clear(int width)
    {
        Count = 0;
        Width = width;
        HasBlanks = false;
    }

    /// <summary>Adds rows, which are then to be filled in, and returns the first.</summary>
    public int Add(int rows)
    {
        var first = Count;
        Count += rows;
        Room.For(ref _keys, Count);
        Room.For(ref _times, Count);
        Room.For(ref _values, Count * Width);
        return first;
    }
}

internal static class Room
{
    /// <summary>Makes an array long enough, keeping what it holds.</summary>
    public static void For<T>(ref T[] array, int count)
    {
        if (count > array.Length)
        {
            Array.Resize(ref array, Math.Max(count, array.Length * 2));
        }
    }
}
