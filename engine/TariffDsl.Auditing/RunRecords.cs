using TariffDsl.Auditing.Recording;

namespace TariffDsl;

/// <summary>Records a run, and proves it later.</summary>
public static class RunRecords
{
    /// <summary>Settles a run, and makes the record that is to be saved at a path.</summary>
    /// <exception cref="TariffException">
    /// The run is refused, a file changes while it runs, or the record or the statement would replace an input.
    /// </exception>
    public static RecordedRun Record(RunToRecord run, string recordPath) => Recorder.Record(run, recordPath);

    /// <summary>Settles a recorded run again, and says what differs. It writes no file.</summary>
    /// <exception cref="TariffException">
    /// The record is damaged or of an unknown format, a file changes meanwhile, or nothing is lacking but
    /// <see cref="VerifyOptions.Functions"/>.
    /// </exception>
    public static Verification Verify(string recordPath, VerifyOptions options) => Verifier.Verify(recordPath, options);
}
