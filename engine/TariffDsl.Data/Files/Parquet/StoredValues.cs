using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Data.Bulk;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>
/// One column's values for some rows, as the bytes that the file stores. Each is followed by its length, so that the
/// values of several columns can be joined and still be told apart.
/// </summary>
internal sealed class StoredValues
{
    private const ushort Null = ushort.MaxValue;
    private const ushort TooLong = Null - 1;

    /// <summary>The length, and the byte that parts <see cref="Bulk.Fields"/>.</summary>
    private const int TailBytes = sizeof(ushort) + 1;

    private byte[] _bytes = [];
    private int[] _starts = [0];
    private int _count;
    private Func<string, Diagnostic> _damage = null!;

    public StoredType Type { get; private set; } = null!;

    public Fields Fields => new(_bytes, _starts.AsSpan(0, _count), _starts.AsSpan(1, _count));

    /// <param name="type">What the next values mean.</param>
    /// <param name="rows">How many there will be.</param>
    /// <param name="damage">Words the problem if one is no value of its type.</param>
    public void Clear(StoredType type, int rows, Func<string, Diagnostic> damage)
    {
        _damage = damage;
        Type = type;
        _count = 0;
        Room.For(ref _starts, rows + 1);
    }

    public Cell CellAt(int row) => CellOf(_bytes.AsSpan(_starts[row]..(_starts[row + 1] - 1)));

    /// <summary>The cell that one of <see cref="Fields"/> stands for. A null is a blank.</summary>
    public Cell CellOf(ReadOnlySpan<byte> field) =>
        MemoryMarshal.Read<ushort>(field[^sizeof(ushort)..]) switch
        {
            Null => Cell.Blank,
            TooLong => new Cell("text that is past the limit for a field", CellKind.Fault),
            var length => CellOfValue(field[..length]),
        };

    /// <summary>A row's bytes; none for a null, or for what is too long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> BytesAt(int row) =>
        new(_bytes, _starts[row], _starts[row + 1] - _starts[row] - TailBytes);

    public void AddNull() => Add(length: 0, Null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add<T>(T value)
        where T : unmanaged
    {
        var start = Add(Unsafe.SizeOf<T>(), (ushort)Unsafe.SizeOf<T>());
        MemoryMarshal.Write(_bytes.AsSpan(start), in value);
    }

    /// <summary>Copies bytes out of the library's page, which the next read may free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(nint bytes, int length)
    {
        var isTooLong = length is < 0 or > DataLimits.FieldBytes;
        var start = isTooLong ? Add(length: 0, TooLong) : Add(length, (ushort)length);
        if (!isTooLong && length > 0)
        {
            Marshal.Copy(bytes, _bytes, start, length);
        }
    }

    private Cell CellOfValue(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return Type.CellOf(bytes);
        }
        catch (Exception failure) when (failure is ArgumentException or OverflowException or InvalidDataException)
        {
            throw new TariffException(_damage(failure.Message.TrimEnd(')', '\'', '.')));
        }
    }

    /// <summary>Makes room for a value, and returns where it goes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(int length, ushort tail)
    {
        var start = _starts[_count];
        var next = start + length + TailBytes;
        if (next + Fields.Slack > _bytes.Length)
        {
            Room.For(ref _bytes, next + Fields.Slack);
        }

        MemoryMarshal.Write(_bytes.AsSpan(start + length), in tail);
        _bytes[next - 1] = 0;
        _starts[++_count] = next;
        return start;
    }
}
