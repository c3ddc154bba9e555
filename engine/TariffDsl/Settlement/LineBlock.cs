using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>Some neighbouring rows of a statement, packed into about seven bytes each.</summary>
internal sealed class LineBlock
{
    // Few enough that unpacking a block for one of its rows is quick.
    private const int MostRows = 512;

    private const int ScaleBits = 0b0001_1111;
    private const int IsWideBit = 0b0100_0000;
    private const int IsNegativeBit = 0b1000_0000;

    private readonly LinePiece[] _pieces;
    private readonly byte[] _bytes;

    private LineBlock(BilledRow[] rows)
    {
        var pieces = new Dictionary<LinePiece, int>(ReferenceEqualityComparer.Instance);
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var lastParty = 0;
        foreach (var (piece, key, amount) in rows)
        {
            pieces.TryAdd(piece, pieces.Count);
            writer.Write7BitEncodedInt(pieces[piece]);
            writer.Write7BitEncodedInt(key[0].Number - lastParty);
            lastParty = key[0].Number;
            if (piece.Rule.ItemDimension is not null)
            {
                writer.Write7BitEncodedInt(key[1].Number);
            }

            WriteAmount(writer, amount);
        }

        _pieces = new LinePiece[pieces.Count];
        foreach (var (piece, place) in pieces)
        {
            _pieces[place] = piece;
        }

        _bytes = bytes.ToArray();
        Count = rows.Length;
    }

    public int Count { get; }

    public static LineBlock[] Pack(IEnumerable<BilledRow> rows) =>
        [.. rows.Chunk(MostRows).Select(some => new LineBlock(some))];

    public BilledRow[] Unpack()
    {
        using var reader = new BinaryReader(new MemoryStream(_bytes));
        var rows = new BilledRow[Count];
        var party = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            var piece = _pieces[reader.Read7BitEncodedInt()];
            party += reader.Read7BitEncodedInt();
            int[] members = piece.Rule.ItemDimension is null ? [party] : [party, reader.Read7BitEncodedInt()];
            rows[i] = new BilledRow(piece, new Key(members), ReadAmount(reader));
        }

        return rows;
    }

    private static void WriteAmount(BinaryWriter writer, decimal amount)
    {
        Span<int> words = stackalloc int[4];
        decimal.GetBits(amount, words);
        var isWide = words[1] != 0 || words[2] != 0;
        var form = amount.Scale | (isWide ? IsWideBit : 0) | (decimal.IsNegative(amount) ? IsNegativeBit : 0);
        writer.Write((byte)form);
        writer.Write7BitEncodedInt(words[0]);
        if (isWide)
        {
            writer.Write7BitEncodedInt(words[1]);
            writer.Write7BitEncodedInt(words[2]);
        }
    }

    private static decimal ReadAmount(BinaryReader reader)
    {
        var form = reader.ReadByte();
        var isWide = (form & IsWideBit) != 0;
        var low = reader.Read7BitEncodedInt();
        var middle = isWide ? reader.Read7BitEncodedInt() : 0;
        var high = isWide ? reader.Read7BitEncodedInt() : 0;
        return new decimal(low, middle, high, (form & IsNegativeBit) != 0, (byte)(form & ScaleBits));
    }
}
