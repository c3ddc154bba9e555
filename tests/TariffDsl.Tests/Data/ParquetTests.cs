using Parquet.Serialization;

namespace TariffDsl.Tests.Data;

public sealed class ParquetTests
{
    internal static byte[] Readings()
    {
        var bytes = new MemoryStream();
        Reading[] rows =
        [
            new("A", new DateTime(2012, 11, 4, 6, 0, 0, DateTimeKind.Utc), 82.397, 1.1f),
            new("B", new DateTime(2012, 11, 4, 5, 0, 0, DateTimeKind.Utc), 1e-7, 2),
        ];
        ParquetSerializer.SerializeAsync(rows, bytes).GetAwaiter().GetResult();
        return bytes.ToArray();
    }

    [Fact]
    public void Numbers_and_instants_are_exact() =>
        Loads
            .Files(("a.parquet", Readings()))
            .Clean.ShouldBe([
                "Load[A] 2012-11-04T01:00-05:00 = 82.397",
                "Load[B] 2012-11-04T01:00-04:00 = 0.0000001",
                "Exports[A] 2012-11-04T01:00-05:00 = 1.1",
                "Exports[B] 2012-11-04T01:00-04:00 = 2",
            ]);

    [Fact]
    public void A_file_cut_short_is_refused() =>
        Loads.Files(("a.parquet", Readings()[..^9])).Refusal.ShouldSay("a.parquet: error TD0311");

    private sealed record Reading(string Customer, DateTime Hour, double Load, float? Exports);
}
