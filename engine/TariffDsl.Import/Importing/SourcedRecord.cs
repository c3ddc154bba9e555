using TariffDsl.Import.Records;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Importing;

/// <summary>A sound record, with the text that it was read from.</summary>
internal sealed record SourcedRecord(RawRecord Raw, UrdbRecord Record)
{
    public string Label => Record.Label;
}
