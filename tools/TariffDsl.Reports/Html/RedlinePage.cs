using System.Xml.Linq;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Diff;
using TariffDsl.Time;

namespace TariffDsl.Reports.Html;

/// <summary>The diff as a redline, with a chart of its impact.</summary>
internal static class RedlinePage
{
    private const int ChartedEachWay = 8;

    public static void Write(TextWriter output, PackDiff diff, Impact? impact) =>
        Page.Write(
            output,
            "redline",
            $"{diff.New.Pack.Name}: {diff.Old.Label} to {diff.New.Label}",
            new
            {
                Pack = diff.New.Pack.Name,
                Old = diff.Old.Label,
                New = diff.New.Label,
                Summary = diff.Summary(),
                Parts = new[]
                {
                    new
                    {
                        Id = "changes",
                        Heading = "Changes",
                        Groups = diff.Groups(wording: false).ConvertAll(group => View(diff, group)),
                    },
                    new
                    {
                        Id = "wording",
                        Heading = Phrases.WordingHeading,
                        Groups = diff.Groups(wording: true).ConvertAll(group => View(diff, group)),
                    },
                }.Where(part => part.Groups.Count > 0).ToList(),
                Impact = impact is null ? null : View(impact),
            }
        );

    /// <summary>Both sides of a change: equations typeset, and anything else as text with its changed parts marked.</summary>
    public static XElement Show(Change change)
    {
        if (
            change is
            {
                Kind: ChangeKind.Formula or ChangeKind.Check,
                Key: null,
                OldRule: null or ExpressionDefinition,
                NewRule: null or ExpressionDefinition
            }
        )
        {
            return Equations.Compare(change.OldRule as ExpressionDefinition, change.NewRule as ExpressionDefinition);
        }

        var (before, after) = (change.Before ?? "", change.After ?? "");
        (before, after) = change.Kind is ChangeKind.Parameter or ChangeKind.Cell
            ? (Equations.Grouped(before), Equations.Grouped(after))
            : (before, after);
        var parts = change.IsBrief() ? [new TextPart(before, after, IsChanged: true)] : Redline.Of(before, after);
        return new XElement(
            change.Kind == ChangeKind.Function ? "pre" : "p",
            new XAttribute("class", change.IsBrief() ? "values" : "text"),
            parts.SelectMany(part =>
                part.IsChanged
                    ?
                    [
                        Marked("del", part.Old),
                        Marked("ins", part.New),
                        SpaceAfter(part.New is "" ? part.Old : part.New),
                    ]
                    : new object?[] { part.New }
            )
        );

        static XElement? Marked(string tag, string text) => text is "" ? null : new XElement(tag, text.TrimEnd());

        static string SpaceAfter(string text) => text[text.TrimEnd().Length..];
    }

    private static object View(PackDiff diff, ChangeGroup group) =>
        new
        {
            group.Section,
            group.Title,
            Source = group.SharedSource(),
            Changes = group
                .Changes.Select(change => new
                {
                    Label = change.Label(),
                    Name = change.Kind == ChangeKind.Rename ? null : change.Subject(),
                    About = change.CanChangeResults
                        ? RuleText.Words((change.NewRule ?? change.OldRule)?.Wording.About)
                        : null,
                    IsBrief = change.IsBrief(),
                    Body = Show(change),
                    change.IsRetroactive,
                    When = change.When(),
                    Lines = change.Kind == ChangeKind.Wording
                        ? []
                        : change.Reach.Lines.Select(id => new { Id = id, Title = TitleOfLine(diff, id) }).ToList(),
                    Effect = change.Effect(),
                    Source = group.SharedSource() is null ? change.Source() : null,
                })
                .ToList(),
            Equations = EquationsUsing(diff.New, group.Changes),
        };

    // A new value means little without the equation that it goes into.
    private static List<XElement> EquationsUsing(Side side, IReadOnlyList<Change> changes)
    {
        var values = changes
            .Where(change =>
                change is { Kind: ChangeKind.Parameter or ChangeKind.Cell, OldRule: not null, NewRule: Definition }
            )
            .ToList();
        var names = values.Select(change => ((Definition)change.NewRule!).Symbol).ToHashSet();
        var days = values
            .Select(change => side.Day is { } day ? new DayRange(day, day) : change.Days ?? DayRange.Always)
            .Distinct()
            .ToList();
        return
        [
            .. side
                .Pack.Definitions.OfType<FormulaDefinition>()
                .Where(formula =>
                    days.Exists(formula.Life.Overlaps) && formula.Uses.Any(use => names.Contains(use.Symbol))
                )
                .Select(formula => Equations.Highlighting(formula, names)),
        ];
    }

    private static object View(Impact impact)
    {
        var moved = impact.ByParty.Where(party => party.Change != 0).ToList();
        var charted =
            moved.Count <= 2 * ChartedEachWay ? moved : [.. moved[..ChartedEachWay], .. moved[^ChartedEachWay..]];
        var (parties, lines) = (
            new Bars(charted.Select(party => party.Change)),
            new Bars(impact.ByLine.SelectMany(line => new[] { line.Rises, line.Falls }))
        );
        var rows = impact.Changed.ToLookup(row => row.Party);
        return new
        {
            impact.Period,
            impact.Currency,
            Party = impact.PartyName,
            Summary = impact.Summary(),
            Uncharted = moved.Count - charted.Count,
            Chart = charted.ConvertAll(party => new
            {
                party.Name,
                Amounts = Amounts(party.Before, party.After),
                Percent = party.Percent(),
                Bar = parties.Of(party.Change),
            }),
            Lines = impact
                .ByLine.Select(line => new
                {
                    line.Name,
                    line.Title,
                    Rises = ImpactTables.Signed(line.Rises),
                    Falls = ImpactTables.Signed(line.Falls),
                    Change = ImpactTables.Signed(line.Change),
                    Bar = lines.Of(line.Rises, line.Falls),
                })
                .ToList(),
            Parties = impact
                .ByParty.Select(party => new
                {
                    party.Name,
                    Amounts = Amounts(party.Before, party.After),
                    Rows = rows[party.Name]
                        .Select(row => new
                        {
                            row.Section,
                            row.Item,
                            row.Title,
                            Amounts = Amounts(row.Before, row.After),
                        })
                        .ToList(),
                })
                .ToList(),
        };
    }

    private static string[] Amounts(decimal before, decimal after) =>
        [Numbers.Money(before), Numbers.Money(after), ImpactTables.Signed(after - before)];

    private static string? TitleOfLine(PackDiff diff, string id) =>
        new[] { diff.New, diff.Old }
            .Select(side => side.Pack.Lines.FindLast(line => line.Id == id)?.TitleOn(side.Day ?? Day.Latest))
            .FirstOrDefault(title => title is not null);
}
