namespace TariffDsl.Tables;

/// <summary>
/// Room for the steps in between a formula's inputs and its result. Each thread uses the same few blocks again and
/// again, so they stay in the processor's cache and make no garbage.
/// </summary>
internal sealed class Scratch
{
    private const int BlockSize = 8 * 1024;

    [ThreadStatic]
    private static Scratch? _ofThread;

    private readonly List<long[]> _blocks = [new long[BlockSize]];
    private int _block;
    private int _used;

    /// <summary>All room that is taken from now on is given back when the result is disposed of.</summary>
    public static Mark Open()
    {
        var scratch = _ofThread ??= new Scratch();
        return new Mark(scratch, scratch._block, scratch._used);
    }

    /// <summary>Room for some digits, which is not cleared. A whole vector can be read from the last of them.</summary>
    public static ArraySegment<long> Take(int count) =>
        (_ofThread ?? throw new InvalidOperationException("No scratch room is open.")).TakeNext(count);

    private ArraySegment<long> TakeNext(int count)
    {
        var padded = ((count / Column.Padding) + 2) * Column.Padding;
        if (_used + padded > _blocks[_block].Length)
        {
            MoveToBlockOf(padded);
        }

        var room = new ArraySegment<long>(_blocks[_block], _used, count);
        _used += padded;
        return room;
    }

    private void MoveToBlockOf(int size)
    {
        _block++;
        _used = 0;
        if (_block == _blocks.Count)
        {
            _blocks.Add([]);
        }

        if (_blocks[_block].Length < size)
        {
            _blocks[_block] = new long[Math.Max(size, BlockSize)];
        }
    }

    public readonly struct Mark(Scratch scratch, int block, int used) : IDisposable
    {
        public void Dispose()
        {
            scratch._block = block;
            scratch._used = used;
        }
    }
}
