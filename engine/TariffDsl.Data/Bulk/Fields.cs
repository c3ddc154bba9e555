namespace TariffDsl.Data.Bulk;

/// <summary>One field of each of some rows. The bytes have <see cref="Slack"/> of room after the last.</summary>
/// <param name="bytes">Where the fields lie.</param>
/// <param name="starts">Where each starts.</param>
/// <param name="nexts">Where whatever follows each starts, after one byte that parts them.</param>
internal readonly ref struct Fields(byte[] bytes, ReadOnlySpan<int> starts, ReadOnlySpan<int> nexts)
{
    /// <summary>Enough to read a whole vector from any field's start.</summary>
    public const int Slack = 64;

    public byte[] Bytes { get; } = bytes;

    public ReadOnlySpan<int> Starts { get; } = starts;

    public ReadOnlySpan<int> Nexts { get; } = nexts;

    public static ReadOnlySpan<byte> Unquoted(ReadOnlySpan<byte> field) =>
        field is [(byte)'"', .. var inside, (byte)'"'] ? inside : field;
}
