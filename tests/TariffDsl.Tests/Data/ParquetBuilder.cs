using System.Runtime.InteropServices;
using ParquetSharp;
using ParquetSharp.IO;
using ParquetSharp.Schema;

namespace TariffDsl.Tests.Data;

/// <summary>
/// Writes a made-up Parquet file from the values as they are stored, so that a test says exactly what the file holds.
/// </summary>
internal sealed class ParquetBuilder
{
    private readonly List<Node> _nodes = [];
    private readonly List<Action<ColumnWriter>> _writers = [];

    public ParquetBuilder Text(string name, params string[] values) =>
        Bytes(name, LogicalType.String(), [.. values.Select(System.Text.Encoding.UTF8.GetBytes)]);

    public ParquetBuilder Bytes(string name, LogicalType type, params byte[][] values) =>
        Column(
            name,
            type,
            PhysicalType.ByteArray,
            [.. values.Select(value => new ByteArray(Pin(value), value.Length))]
        );

    public ParquetBuilder Fixed(string name, LogicalType type, byte[] value) =>
        Column(name, type, PhysicalType.FixedLenByteArray, [new FixedLenByteArray(Pin(value))], value.Length);

    public ParquetBuilder Int32(string name, LogicalType type, params int[] values) =>
        Column(name, type, PhysicalType.Int32, values);

    public ParquetBuilder Int64(string name, LogicalType type, params long[] values) =>
        Column(name, type, PhysicalType.Int64, values);

    public ParquetBuilder Doubles(string name, params double[] values) =>
        Column(name, LogicalType.None(), PhysicalType.Double, values);

    public ParquetBuilder Column<T>(string name, LogicalType type, PhysicalType storage, T[] values, int length = -1)
        where T : unmanaged
    {
        _nodes.Add(new PrimitiveNode(name, Repetition.Required, type, storage, length));
        _writers.Add(writer => ((ColumnWriter<T>)writer).WriteBatch(values));
        return this;
    }

    public ParquetBuilder Optional(string name, params double?[] values) => Levelled(name, Repetition.Optional, values);

    /// <summary>A column with a list of one number in each row.</summary>
    public ParquetBuilder Lists(string name, params double?[] values) => Levelled(name, Repetition.Repeated, values);

    public Dictionary<string, string> Notes { get; } = [];

    public byte[] Build(Action<WriterPropertiesBuilder>? configure = null)
    {
        var bytes = new MemoryStream();
        using var builder = new WriterPropertiesBuilder();
        configure?.Invoke(builder);
        using var properties = builder.Build();
        using var schema = new GroupNode("schema", Repetition.Required, _nodes);
        using var output = new ManagedOutputStream(bytes, leaveOpen: true);
        using var file = new ParquetFileWriter(output, schema, properties, Notes);
        using (var group = file.AppendRowGroup())
        {
            foreach (var write in _writers)
            {
                using var column = group.NextColumn();
                write(column);
            }
        }

        file.Close();
        return bytes.ToArray();
    }

    private static nint Pin(byte[] value) => GCHandle.Alloc(value, GCHandleType.Pinned).AddrOfPinnedObject();

    private ParquetBuilder Levelled(string name, Repetition repetition, double?[] values)
    {
        short[] levels = [.. values.Select(value => (short)(value is null ? 0 : 1))];
        double[] present = [.. values.OfType<double>()];
        _nodes.Add(new PrimitiveNode(name, repetition, LogicalType.None(), PhysicalType.Double));
        _writers.Add(writer =>
            ((ColumnWriter<double>)writer).WriteBatch(values.Length, levels, new short[values.Length], present)
        );
        return this;
    }
}
