using System.Text;
using TariffDsl.Import.Packs.Charges;
using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs;

/// <summary>Writes <c>pack.yaml</c>. It describes the newest record, and holds the notes of all.</summary>
internal static class ManifestWriter
{
    public static string Write(IReadOnlyList<VersionDraft> versions, string timeZone)
    {
        var newest = versions[^1];
        var record = newest.Record;
        var yaml = new StringBuilder("format: 1\nstrict: true\n");
        yaml.AppendText(0, "name:", record.Name ?? record.Label);
        AppendIfGiven(yaml, "utility:", record.Utility);
        AppendIfGiven(yaml, "sector:", record.Sector);
        AppendAbout(yaml, newest);
        yaml.AppendText(0, "time_zone:", timeZone);
        yaml.Append("currency: USD\nparty: account\ndimensions:\n  account: { index: a }\n");
        foreach (var (dimension, members) in newest.Vocabulary.Members)
        {
            yaml.Line(2, $"{dimension.Name}: {{ index: {dimension.Index}, members: [{string.Join(", ", members)}] }}");
        }

        AppendLimits(yaml, record);
        AppendNotes(yaml, [.. Notes(versions), .. DateNotes(versions)]);
        return yaml.ToString();
    }

    private static void AppendIfGiven(StringBuilder yaml, string key, string? text)
    {
        if (text is not null)
        {
            yaml.AppendText(0, key, text);
        }
    }

    private static void AppendAbout(StringBuilder yaml, VersionDraft version)
    {
        yaml.Line(0, "about: |-");
        foreach (var line in About(version).OfType<string>().SelectMany(YamlText.Wrapped))
        {
            yaml.Line(2, line);
        }
    }

    private static IEnumerable<string?> About(VersionDraft version)
    {
        var record = version.Record;
        yield return $"From record {record.Label} of OpenEI's Utility Rate Database (URDB).";
        yield return record.Description;
        yield return Headed("Supersedes", record.Supersedes);
        yield return Headed("Service", record.ServiceType);
        foreach (var particular in record.Particulars)
        {
            yield return Headed(particular.Field, particular.Text);
        }

        if (record.DemandLimitsUnit != Power.Kilowatts && record.DemandLimits != default)
        {
            yield return $"The record's demand limits are in {Words.Unit(record.DemandLimitsUnit)}. They are given in kW, at a power factor of 1.";
        }

        yield return Headed("On energy", Unplaced(record.EnergyComments));
        yield return Headed("On demand", Unplaced(record.DemandComments));

        string? Unplaced(string? comments) =>
            version.Sections.Any(section => section.Comments == comments) ? null : comments;
    }

    private static string? Headed(string heading, string? text) => text is null ? null : $"{heading}: {text}";

    private static void AppendLimits(StringBuilder yaml, UrdbRecord record)
    {
        var kilowatts = record.DemandLimitsUnit == Power.Horsepower ? Peaks.KilowattsPerHorsepower : 1;
        string?[] cells =
        [
            Limit("min_demand", record.DemandLimits.Least * kilowatts, "kW"),
            Limit("max_demand", record.DemandLimits.Most * kilowatts, "kW"),
            Limit("min_energy", record.EnergyLimits.Least, "kWh"),
            Limit("max_energy", record.EnergyLimits.Most, "kWh"),
        ];
        if (string.Join(", ", cells.OfType<string>()) is { Length: > 0 } limits)
        {
            yaml.Line(0, $"applies_to: {{ {limits} }}");
        }

        static string? Limit(string key, decimal? limit, string unit) =>
            limit is { } value ? $"{key}: {Words.Amount(value, unit)}" : null;
    }

    private static void AppendNotes(StringBuilder yaml, List<string> notes)
    {
        if (notes.Count > 0)
        {
            yaml.Line(0, "notes:");
            notes.ForEach(note => yaml.AppendText(2, "-", note));
        }
    }

    private static IEnumerable<string> Notes(IReadOnlyList<VersionDraft> versions)
    {
        foreach (var note in versions.SelectMany(version => version.Notes).Distinct())
        {
            var dates = versions
                .Where(version => version.Notes.Contains(note))
                .Select(version => Words.Date(version.Effective))
                .ToList();
            yield return dates.Count == versions.Count
                ? note
                : $"In the version of {string.Join(" and of ", dates)}: {note}";
        }
    }

    private static IEnumerable<string> DateNotes(IReadOnlyList<VersionDraft> versions)
    {
        foreach (var (at, version) in versions.Index())
        {
            if (version.Record.EndDate is not { } end)
            {
                continue;
            }

            if (end < version.Effective)
            {
                yield return $"The enddate of {version.Record.Label}, {Words.Date(end)}, is before its startdate, and is not used.";
            }
            else if (at + 1 < versions.Count && end.AddDays(1) < versions[at + 1].Effective)
            {
                yield return $"{version.Record.Label} ends on {Words.Date(end)}, and the next record starts on {Words.Date(versions[at + 1].Effective)}. "
                    + "The days between are billed under the earlier one.";
            }
        }
    }
}
