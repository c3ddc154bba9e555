using System.Buffers.Binary;
using System.Numerics;
using System.Text.Unicode;
using ParquetSharp;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Chooses how a stored value becomes a cell, by the meaning that the file gives its column.</summary>
internal static class CellMakers
{
    public static Func<int, Cell> ForInt32(LogicalType type)
    {
        if (type is IntLogicalType { IsSigned: false })
        {
            return value => NumberCells.Of(unchecked((uint)value));
        }

        var widened = ForInt64(type);
        return value => widened(value);
    }

    public static Func<long, Cell> ForInt64(LogicalType type) =>
        type switch
        {
            IntLogicalType { IsSigned: false } => value => NumberCells.Of(unchecked((ulong)value)),
            IntLogicalType or NoneLogicalType => NumberCells.Of,
            DecimalLogicalType { Scale: var scale } => value => NumberCells.OfDecimal(value, scale),
            DateLogicalType => TimeCells.OfDate,
            TimeLogicalType { TimeUnit: var unit } => value => TimeCells.OfTime(value, unit),
            TimestampLogicalType { TimeUnit: var unit, IsAdjustedToUtc: var isInstant } => value =>
                TimeCells.OfStamp(value, unit, isInstant),
            _ => Unusable<long>(type),
        };

    public static Func<byte[], Cell> ForBytes(LogicalType type) =>
        type switch
        {
            StringLogicalType or EnumLogicalType or JsonLogicalType or NoneLogicalType => Text,
            DecimalLogicalType { Scale: var scale } => bytes =>
                NumberCells.OfDecimal(new BigInteger(bytes, isBigEndian: true), scale),
            Float16LogicalType => bytes => NumberCells.Of(BinaryPrimitives.ReadHalfLittleEndian(bytes)),
            UuidLogicalType => bytes => Cell.Of(new Guid(bytes, bigEndian: true).ToString()),
            _ => Unusable<byte[]>(type),
        };

    private static Cell Text(byte[] bytes) =>
        Utf8.IsValid(bytes)
            ? Cell.Of(System.Text.Encoding.UTF8.GetString(bytes))
            : new Cell("bytes that are not UTF-8 text", CellKind.Fault);

    private static Func<T, Cell> Unusable<T>(LogicalType type)
    {
        var fault = new Cell($"a value of type {type.Type}", CellKind.Fault);
        return _ => fault;
    }
}
