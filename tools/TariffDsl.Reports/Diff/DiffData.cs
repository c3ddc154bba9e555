using System.Text.Json;
using TariffDsl.Comparison;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Diff;

/// <summary>The diff for programs and spreadsheets.</summary>
internal static class DiffData
{
    /// <summary>Every key of a change is always there, with null for what does not apply.</summary>
    public static void WriteJson(Stream output, PackDiff diff, Impact? impact) => JsonReport.Write(output, json =>
        {
            json.WriteObjects("changes", diff.Changes, change => Write(json, change));
            if (impact is not null)
            {
                json.WriteRows("impact", impact.ForFiles());
            }
        });

    public static Grid GridOf(PackDiff diff) =>
        new(
            ["section", "name", "kind", "key", "before", "after", "affects", "from", "to", "retroactive"],
            diff.Changes.Select(change =>
                new GridCell[]
                {
                    change.Section,
                    change.Name,
                    change.Kind.Word(),
                    change.Key ?? "",
                    change.Before ?? "",
                    change.After ?? "",
                    string.Join(' ', change.Reach.Lines),
                    From(change) ?? "",
                    To(change) ?? "",
                    change.IsRetroactive ? "true" : "false",
                }
            )
        );

    private static void Write(Utf8JsonWriter json, Change change)
    {
        json.WriteString("section", change.Section);
        json.WriteString("name", change.Name);
        json.WriteString("kind", change.Kind.Word());
        json.WriteString("before", change.Before);
        json.WriteString("after", change.After);
        json.WriteTexts("affects", change.Reach.Lines);
        json.WriteTexts("outputs", change.Reach.Outputs);
        json.WriteString("key", change.Key);
        json.WriteObjects("parts", ChangedParts(change), part =>
        {
            json.WriteString("before", part.Old.Trim());
            json.WriteString("after", part.New.Trim());
        });
        json.WriteString("from", From(change));
        json.WriteString("to", To(change));
        json.WriteBoolean("retroactive", change.IsRetroactive);
        json.WriteString("source", change.Source());
    }

    private static IEnumerable<TextPart> ChangedParts(Change change)
    {
        if (change.Before is null || change.After is null || change.IsBrief())
        {
            return [];
        }

        return Redline.Of(change.Before, change.After).Where(part => part.IsChanged);
    }

    private static string? From(Change change) =>
        change.Days is { } days && days.First > Day.Earliest ? days.First.ToString() : null;

    private static string? To(Change change) =>
        change.Days is { } days && days.Last < Day.Latest ? days.Last.ToString() : null;
}
