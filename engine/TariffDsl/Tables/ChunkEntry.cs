namespace TariffDsl.Tables;

/// <summary>
/// The eight bytes of a <see cref="Chunk"/> that stay in memory: where it lies, and enough to answer most questions
/// about its rows without it. The default stands for a chunk with no rows.
/// </summary>
internal readonly struct ChunkEntry
{
    private const int LastCellShift = 8;
    private const long RowsFlag = 1 << 16;
    private const long ValuesFlag = 1 << 17;
    private const long GapsFlag = 1 << 18;
    private const int AddressShift = 19;

    private readonly long _bits;

    public ChunkEntry(long address, in ChunkHeader header)
    {
        _bits = (address << AddressShift) | RowsFlag | ((long)header.LastCell << LastCellShift) | header.FirstCell;
        _bits |= header.HasValues ? ValuesFlag : 0;
        _bits |= header.Rows.Count() < header.Cells ? GapsFlag : 0;
    }

    /// <summary>Its place in the <see cref="CellLog"/>.</summary>
    public long Address => _bits >>> AddressShift;

    public int FirstCell => (byte)_bits;

    public int LastCell => (byte)(_bits >> LastCellShift);

    public bool HasRows => _bits != 0;

    /// <summary>Whether any cell is not zero.</summary>
    public bool HasValues => (_bits & ValuesFlag) != 0;

    /// <summary>Whether any cell between its first row and its last has none.</summary>
    public bool HasGaps => (_bits & GapsFlag) != 0;

    public bool Spans(int cell) => cell >= FirstCell && cell <= LastCell;
}
