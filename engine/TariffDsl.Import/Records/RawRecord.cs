namespace TariffDsl.Import.Records;

/// <summary>One record as it was found, before any of its fields is read.</summary>
/// <param name="Location">Its file, with the way into any zip, and the line on which it starts.</param>
/// <param name="Json">One JSON object, in UTF-8.</param>
internal sealed record RawRecord(SourceLocation Location, ReadOnlyMemory<byte> Json);
