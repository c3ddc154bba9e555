using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>
/// What one thread last read from temporary files: pages, since each line of a billing period reads the same ones, and
/// single chunks, since a sum over parties visits thousands of series for each hour.
/// </summary>
internal sealed class SpillCache
{
    private const int PageSeatBits = 10;
    private const int ChunkSeats = 4096;

    // Chunks that are read together often lie a round number of pages apart, and this spreads them over the seats.
    private const ulong GoldenRatio = 0x9E37_79B9_7F4A_7C15;

    [ThreadStatic]
    private static SpillCache? _ofThisThread;

    private readonly Seat[] _pages = new Seat[1 << PageSeatBits];
    private readonly Seat[] _chunks = new Seat[ChunkSeats];

    public static SpillCache OfThisThread
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _ofThisThread ??= new SpillCache();
    }

    /// <summary>The bytes from an address to the end of its page.</summary>
    public ReadOnlySpan<byte> Read(SpillFile file, long address)
    {
        var page = address / CellLog.PageBytes;
        var start = page * CellLog.PageBytes;
        ref var seat = ref _pages[((ulong)page * GoldenRatio) >> (64 - PageSeatBits)];
        if (!seat.Holds(file, start))
        {
            var bytes = seat.Bytes ?? new byte[CellLog.PageBytes];
            seat = default;
            file.Read(bytes, start);
            seat = new Seat(file.Serial, start, bytes);
        }

        return seat.Bytes.AsSpan((int)(address - start));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadChunk(SpillFile file, long address, int seatNumber)
    {
        ref var seat = ref _chunks[seatNumber & (ChunkSeats - 1)];
        if (!seat.Holds(file, address))
        {
            Fetch(file, address, ref seat);
        }

        return seat.Bytes;
    }

    private void Fetch(SpillFile file, long address, ref Seat seat)
    {
        var stored = Read(file, address);
        var length = new Chunk(stored).Header.ChunkBytes;
        var bytes = seat.Bytes?.Length >= length ? seat.Bytes : new byte[length];
        stored[..length].CopyTo(bytes);
        seat = new Seat(file.Serial, address, bytes);
    }

    private readonly record struct Seat(long File, long Address, byte[]? Bytes)
    {
        public bool Holds(SpillFile file, long address) => Address == address && File == file.Serial;
    }
}
