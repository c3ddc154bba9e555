using System.Xml.Linq;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Reports.Diff;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>The diff as a redline, with a chart of its impact.</summary>
internal static class RedlinePage
{
    public static void Write(TextWriter output, PackDiff diff, Impact? impact)
    {
        List<Part> parts =
        [
            new("changes", "Changes", Groups(diff, wording: false)),
            new("wording", Phrases.WordingHeading, Groups(diff, wording: true)),
        ];
        var model = new
        {
            Pack = diff.New.Pack.Name,
            Old = diff.Old.Label,
            New = diff.New.Label,
            Summary = diff.Summary(),
            Parts = parts.FindAll(part => part.Groups.Count > 0),
            Impact = impact is null ? null : ImpactView.Of(impact),
        };
        Page.Write(output, "redline", $"{model.Pack}: {model.Old} to {model.New}", model);
    }

    /// <summary>
    /// Both sides of a change: equations typeset, and anything else as text with its changed parts marked.
    /// </summary>
    public static XElement Show(Change change)
    {
        if (IsOfEquation(change))
        {
            return Equations.Compare(change.OldRule as ExpressionDefinition, change.NewRule as ExpressionDefinition);
        }

        var before = change.Before ?? "";
        var after = change.After ?? "";
        if (IsOfValue(change))
        {
            before = Equations.Grouped(before);
            after = Equations.Grouped(after);
        }

        var parts = change.IsBrief() ? [new TextPart(before, after, IsChanged: true)] : Redline.Of(before, after);
        return new XElement(
            change.Kind == ChangeKind.Function ? "pre" : "p",
            new XAttribute("class", change.IsBrief() ? "values" : "text"),
            parts.SelectMany(NodesOf)
        );
    }

    private static bool IsOfEquation(Change change) =>
        change is { Kind: ChangeKind.Formula or ChangeKind.Check, Key: null }
        && BoundTiers.Of(change.OldRule) is null
        && BoundTiers.Of(change.NewRule) is null
        && change.OldRule is null or ExpressionDefinition
        && change.NewRule is null or ExpressionDefinition;

    private static bool IsOfValue(Change change) => change.Kind is ChangeKind.Parameter or ChangeKind.Cell;

    private static object?[] NodesOf(TextPart part)
    {
        if (!part.IsChanged)
        {
            return [part.New];
        }

        var last = part.New is "" ? part.Old : part.New;
        var spaceAfter = last[last.TrimEnd().Length..];
        return [Marked("del", part.Old), Marked("ins", part.New), spaceAfter];
    }

    private static XElement? Marked(string tag, string text) => text is "" ? null : new XElement(tag, text.TrimEnd());

    private static List<object> Groups(PackDiff diff, bool wording) =>
        diff.Groups(wording).ConvertAll(group => View(diff, group));

    private static object View(PackDiff diff, ChangeGroup group) =>
        new
        {
            group.Section,
            group.Title,
            Source = group.SharedSource(),
            Changes = group.Changes.Select(change => View(diff, group, change)).ToList(),
            Equations = EquationsUsing(diff.New, group.Changes),
        };

    private static object View(PackDiff diff, ChangeGroup group, Change change)
    {
        var rule = change.NewRule ?? change.OldRule;
        var lines = change.Kind == ChangeKind.Wording ? [] : change.Reach.Lines;
        return new
        {
            Label = change.Label(),
            Name = change.Kind == ChangeKind.Rename ? null : change.Subject(),
            About = change.CanChangeResults ? RuleText.Words(rule?.Wording.About) : null,
            IsBrief = change.IsBrief(),
            Body = Show(change),
            change.IsRetroactive,
            When = change.When(),
            Lines = lines.Select(id => new { Id = id, Title = TitleOfLine(diff, id) }).ToList(),
            Effect = change.Effect(),
            Source = group.SharedSource() is null ? change.Source() : null,
        };
    }

    // A new value means little without the equation that it goes into.
    private static List<XElement> EquationsUsing(Side side, IReadOnlyList<Change> changes)
    {
        var values = changes
            .Where(IsOfValue)
            .Where(change => change is { OldRule: not null, NewRule: Definition })
            .ToList();
        var names = values.Select(change => ((Definition)change.NewRule!).Symbol).ToHashSet();
        var days = values.Select(change => DaysShown(side, change)).Distinct().ToList();
        return side
            .Pack.Definitions.OfType<FormulaDefinition>()
            .Where(formula => days.Exists(formula.Life.Overlaps))
            .Where(formula => formula.Uses.Any(use => names.Contains(use.Symbol)))
            .Select(formula => Equations.Highlighting(formula, names))
            .ToList();
    }

    private static DayRange DaysShown(Side side, Change change) =>
        side.Day is { } day ? new DayRange(day, day) : change.Days ?? DayRange.Always;

    private static string? TitleOfLine(PackDiff diff, string id) =>
        TitleOfLine(diff.New, id) ?? TitleOfLine(diff.Old, id);

    private static string? TitleOfLine(Side side, string id) =>
        side.Pack.Lines.FindLast(line => line.Id == id)?.TitleOn(side.Day ?? Day.Latest);

    private sealed record Part(string Id, string Heading, List<object> Groups);
}
