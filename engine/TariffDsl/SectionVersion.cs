using NodaTime;
using TariffDsl.Comparison;
using TariffDsl.Time;

namespace TariffDsl;

/// <summary>One version of a section: when it holds, where it comes from, and what it changes.</summary>
public sealed class SectionVersion
{
    internal SectionVersion(HistoryEntry entry) => Entry = entry;

    /// <summary>The tariff section.</summary>
    public string Section => Entry.Section.Id;

    /// <summary>The section's title in this version.</summary>
    public string Title => Entry.Title;

    /// <summary>Its first day.</summary>
    public LocalDate Effective => Entry.Days.First.Date;

    /// <summary>Its last day; null if no version follows.</summary>
    public LocalDate? Until => Entry.Days.Last < Day.Latest ? Entry.Days.Last.Date : null;

    /// <summary>The order or filing behind it, if the pack names one.</summary>
    public string? Source => RuleText.Words(Entry.Version.Source);

    /// <summary>Why its date is an assumption, if it is one.</summary>
    public string? Assumed => RuleText.Words(Entry.Version.Assumed);

    /// <summary>The editor's words on it, if there are any.</summary>
    public string? About => RuleText.Words(Entry.Version.About);

    /// <summary>What it does, in a line.</summary>
    public string Summary => Entry.Summary;

    /// <summary>How the section differs from the day before.</summary>
    public IReadOnlyList<RuleChange> Changes => field ??= [.. Entry.Changes.Select(change => new RuleChange(change))];

    internal HistoryEntry Entry { get; }
}
