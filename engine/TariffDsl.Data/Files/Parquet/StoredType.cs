using System.Runtime.InteropServices;
using ParquetSharp;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>The ways of storing a number that <see cref="StoredNumbers"/> packs without making a cell.</summary>
internal enum NumberForm
{
    Other,
    Int32,
    Int64,
    BigEndian,
    Double,
    Text,
}

/// <summary>What a column's stored bytes mean.</summary>
/// <param name="CellOf">Makes a cell of a value's bytes.</param>
/// <param name="Form">How it holds numbers.</param>
/// <param name="Scale">How many of an integer's digits follow the point.</param>
internal sealed record StoredType(
    Func<ReadOnlySpan<byte>, Cell> CellOf,
    NumberForm Form = NumberForm.Other,
    int Scale = 0
)
{
    public static StoredType Of<T>(Func<T, Cell> cellOf, NumberForm form = NumberForm.Other)
        where T : unmanaged => new(bytes => cellOf(MemoryMarshal.Read<T>(bytes)), form);

    public static StoredType OfIntegers<T>(Func<T, Cell> cellOf, NumberForm form, LogicalType type)
        where T : unmanaged =>
        type switch
        {
            IntLogicalType { IsSigned: true } or NoneLogicalType => Of(cellOf, form),
            DecimalLogicalType { Scale: var scale } => Of(cellOf, form) with { Scale = scale },
            _ => Of(cellOf),
        };

    public static StoredType OfBytes(LogicalType type)
    {
        var cellOf = CellMakers.ForBytes(type);
        var stored = new StoredType(bytes => cellOf(bytes.ToArray()));
        return type switch
        {
            StringLogicalType or NoneLogicalType => stored with { Form = NumberForm.Text },
            DecimalLogicalType { Scale: var scale } => stored with { Form = NumberForm.BigEndian, Scale = scale },
            _ => stored,
        };
    }
}
