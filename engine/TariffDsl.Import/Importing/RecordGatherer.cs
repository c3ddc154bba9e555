using System.Text.Json;
using TariffDsl.Import.Records;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Importing;

/// <summary>Reads every record, and keeps one for each name that a folder can have.</summary>
internal sealed class RecordGatherer
{
    private readonly Dictionary<string, SourcedRecord> _byFolder = [];
    private int _repeats;

    public List<SourcedRecord> Records { get; } = [];

    public ImportLog Log { get; } = new();

    public static RecordGatherer Gather(IEnumerable<string> sources, CancellationToken cancellation)
    {
        var gatherer = new RecordGatherer();
        foreach (var found in RecordFinder.Find(sources))
        {
            cancellation.ThrowIfCancellationRequested();
            gatherer.Take(found);
        }

        if (gatherer._repeats > 0)
        {
            gatherer.Log.Notices.Add(ImportProblems.Repeats(gatherer._repeats));
        }

        return gatherer;
    }

    private static bool SayTheSame(RawRecord one, RawRecord other)
    {
        using var first = JsonDocument.Parse(one.Json);
        using var second = JsonDocument.Parse(other.Json);
        try
        {
            return JsonElement.DeepEquals(first.RootElement, second.RootElement);
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentOutOfRangeException)
        {
            // Half a character or a vast exponent cannot be compared by its meaning.
            return one.Json.Span.SequenceEqual(other.Json.Span);
        }
    }

    private static string? LabelIn(RawRecord raw)
    {
        using var document = JsonDocument.Parse(raw.Json);
        try
        {
            var hasLabel = document.RootElement.TryGetProperty("label", out var label);
            return hasLabel && label.GetString() is { } text ? PlainText.Of(text) : null;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private void Take(FoundRecord found)
    {
        if (found.Record is { } raw)
        {
            Read(raw);
        }
        else if (found.Problem!.Severity == Severity.Error)
        {
            Log.Refused.Add(new RefusedRecord(Label: null, found.Problem));
        }
        else
        {
            Log.Notices.Add(found.Problem);
        }
    }

    private void Read(RawRecord raw)
    {
        try
        {
            Keep(new SourcedRecord(raw, UrdbRecord.Read(raw)));
        }
        catch (TariffException failure)
        {
            Log.Refuse(LabelIn(raw), raw.Location, failure.Diagnostics);
        }
    }

    private void Keep(SourcedRecord record)
    {
        if (FolderNames.FaultOf(record.Label) is { } fault)
        {
            throw new TariffException(ImportProblems.BadLabel(fault));
        }

        var key = FolderNames.KeyOf(record.Label);
        if (!_byFolder.TryGetValue(key, out var first))
        {
            _byFolder[key] = record;
            Records.Add(record);
        }
        else if (SayTheSame(first.Raw, record.Raw))
        {
            _repeats++;
        }
        else
        {
            throw new TariffException(ImportProblems.LabelTwice(record.Label, first));
        }
    }
}
