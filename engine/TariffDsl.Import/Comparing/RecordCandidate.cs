using System.Text.Json;
using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Import.Packs;
using TariffDsl.Import.Records;
using TariffDsl.Import.Urdb;
using TariffDsl.Rules;

namespace TariffDsl.Import.Comparing;

/// <summary>A URDB record. It becomes the text of the pack that importing it would write, and is read from that.</summary>
internal sealed record RecordCandidate(RawRecord Raw, string TimeZone) : Candidate(Raw.Location)
{
    /// <summary>A made-up record that needs every input that any record can.</summary>
    private const string WithEveryInput = """
        {
          "label": "inputs",
          "fixedchargefirstmeter": 1,
          "fixedchargeeaaddl": 1,
          "dgrules": "Net Billing Hourly",
          "demandreactivepowercharge": 1,
          "energyratestructure": [[{ "rate": 1, "sell": 1 }]],
          "coincidentratestructure": [[{ "rate": 1 }]],
          "energyweekdayschedule": SCHEDULE,
          "energyweekendschedule": SCHEDULE,
          "coincidentrateschedule": SCHEDULE
        }
        """;

    public override string FallbackId => StatedLabel() ?? base.FallbackId;

    /// <summary>A pack with all the inputs that records may have, so that data is read for them all at once.</summary>
    public static BoundPack PackWithEveryInput()
    {
        var month = $"[{string.Join(',', Enumerable.Repeat(0, NodaConstants.HoursPerDay))}]";
        var year = $"[{string.Join(',', Enumerable.Repeat(month, Time.Slots.MonthsInYear))}]";
        var json = System.Text.Encoding.UTF8.GetBytes(WithEveryInput.Replace("SCHEDULE", year));
        return PackOf(UrdbRecord.Read(new RawRecord(new SourceLocation("inputs"), json)), DateTimeZone.Utc.Id);
    }

    public override LoadedTariff Load(TariffFilter filter)
    {
        var record = UrdbRecord.Read(Raw);
        var heading = new ComparedTariff(record.Label, Source)
        {
            Name = record.Name,
            Utility = record.Utility,
            Sector = record.Sector,
            Effective = DateOf(record.StartDate),
            KnownThrough = DateOf(record.EndDate),
        };
        if (!filter.Admits(heading))
        {
            return new LoadedTariff(heading, Pack: null);
        }

        try
        {
            var pack = PackOf(record, TimeZone);
            return new LoadedTariff(heading with { Name = pack.Name, Currency = pack.Currency }, pack);
        }
        catch (TariffException refusal)
        {
            return new LoadedTariff(heading with { Problems = refusal.Diagnostics }, Pack: null);
        }
    }

    private static BoundPack PackOf(UrdbRecord record, string timeZone)
    {
        var files = PackWriter
            .Write([record], timeZone)
            .Select(file => new PackFile(file.Name, new SourceFile($"{record.Label}/{file.Name}", file.Text)));
        return PackBinder.Analyze(new PackSource(record.Label, [.. files])).Require();
    }

    private static LocalDate? DateOf(DateOnly? date) => date is { } day ? LocalDate.FromDateOnly(day) : null;

    private string? StatedLabel()
    {
        try
        {
            using var json = JsonDocument.Parse(Raw.Json);
            var hasLabel = json.RootElement.TryGetProperty("label", out var label);
            return hasLabel && PlainText.Of(label.GetString() ?? "") is { Length: > 0 } text ? text : null;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
