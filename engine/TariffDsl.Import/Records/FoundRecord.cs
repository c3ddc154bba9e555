namespace TariffDsl.Import.Records;

/// <summary>A record, or else a problem.</summary>
/// <param name="Record">The record, if there is one.</param>
/// <param name="Problem">An error stands for a record or file that is lost. A note or warning loses nothing.</param>
internal sealed record FoundRecord(RawRecord? Record, Diagnostic? Problem)
{
    public static FoundRecord Of(RawRecord record) => new(record, null);

    public static FoundRecord Of(Diagnostic problem) => new(null, problem);
}
