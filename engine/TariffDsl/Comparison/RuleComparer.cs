using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Comparison;

/// <summary>Finds what differs between the names and lines of two snapshots.</summary>
internal sealed class RuleComparer
{
    private readonly Snapshot _old;
    private readonly Snapshot _new;
    private readonly IReadOnlyDictionary<string, string> _renames;
    private readonly Meanings _meanings;

    public RuleComparer(Snapshot old, Snapshot @new)
    {
        (_old, _new, _renames) = (old, @new, Renames.Between(old, @new));
        _meanings = new Meanings(NewName);
    }

    public IEnumerable<Change> Changes()
    {
        var names = Pairing.By(_old.Names.Values, _new.Names.Values, definition => NewName(definition.Symbol.Name));
        var lines = Pairing.By(
            _old.Lines,
            _new.Lines,
            line => $"{Meanings.KeyOf(line)} {NewName(line.Symbol.Name)}",
            line => NewName(line.Symbol.Name),
            Meanings.KeyOf
        );
        return names
            .SelectMany(pair => Compare(pair.Old, pair.New))
            .Concat(lines.SelectMany(pair => Compare(pair.Old, pair.New)));
    }

    private string NewName(string name) => _renames.GetValueOrDefault(name, name);

    private IEnumerable<Change> Compare(Rule? old, Rule? @new)
    {
        var rule = (@new ?? old)!;
        var name = rule is LineRule line ? Meanings.KeyOf(line) : ((Definition)rule).Symbol.Name;
        var change = new Change(
            rule.Section.Id,
            name,
            KindOf(rule),
            old is null ? null : RuleText.Of(old),
            @new is null ? null : RuleText.Of(@new)
        )
        {
            OldRule = old,
            NewRule = @new,
            Version = @new is not null ? @new.Version : EndOf(rule),
        };
        return old is null || @new is null
            ? [Traced(change)]
            :
            [
                .. InMeaning(change, old, @new),
                .. InKind(change, old, @new),
                .. InBounds(change, old, @new),
                .. InWording(change, old, @new),
            ];
    }

    private IEnumerable<Change> InMeaning(Change change, Rule old, Rule @new)
    {
        var oldName = (old as Definition)?.Symbol.Name ?? change.Name;
        if (_meanings.Of(old) == _meanings.Of(@new))
        {
            return oldName == change.Name
                ? []
                : [change with { Kind = ChangeKind.Rename, Before = oldName, After = change.Name }];
        }

        return (old, @new) switch
        {
            (Definition a, Definition b)
                when oldName != change.Name || Meanings.IndexesOf(a.Symbol) != Meanings.IndexesOf(b.Symbol) =>
            [
                Traced(
                    change with
                    {
                        Before = $"{a.Symbol.Signature}: {change.Before}",
                        After = $"{b.Symbol.Signature}: {change.After}",
                    }
                ),
            ],
            (ParameterDefinition a, ParameterDefinition b)
                when a.Symbol.Dimensions.Count > 0 && a.Symbol.Unit.Equals(b.Symbol.Unit) => InCells(change, a, b),
            (CheckDefinition a, CheckDefinition b) when a.Severity != b.Severity => InSeverity(change, a, b),
            _ => [Traced(change)],
        };
    }

    private IEnumerable<Change> InKind(Change change, Rule old, Rule @new) =>
        old is FormulaDefinition { Symbol: var was }
        && @new is FormulaDefinition { Symbol: var now }
        && was.IsFlow != now.IsFlow
        && StatedKind(was) != StatedKind(now)
            ?
            [
                Traced(
                    change with
                    {
                        Key = "kind",
                        Before = was.IsFlow ? "flow" : "level",
                        After = now.IsFlow ? "flow" : "level",
                    }
                ),
            ]
            : [];

    private IEnumerable<Change> InBounds(Change change, Rule old, Rule @new)
    {
        if (old is not Definition { Bounds: var before } || @new is not Definition { Bounds: var after })
        {
            yield break;
        }

        if (!before.Allowed.HasSameValuesAs(after.Allowed))
        {
            yield return Traced(
                change with
                {
                    Key = "bounds",
                    Before = before.Allowed.ToString(),
                    After = after.Allowed.ToString(),
                }
            );
        }

        if (!before.Usual.HasSameValuesAs(after.Usual))
        {
            yield return Traced(
                change with
                {
                    Key = "usual",
                    Before = before.Usual.ToString(),
                    After = after.Usual.ToString(),
                }
            );
        }
    }

    private IEnumerable<Change> InCells(Change change, ParameterDefinition old, ParameterDefinition @new)
    {
        if (old.MissingIsZero != @new.MissingIsZero)
        {
            yield return Traced(
                change with
                {
                    Key = "missing",
                    Before = old.MissingIsZero ? "zero" : "error",
                    After = @new.MissingIsZero ? "zero" : "error",
                }
            );
        }

        foreach (
            var (before, after) in Pairing
                .By(old.Cells.Values, @new.Cells.Values, cell => ParameterCell.KeyOf(cell.Members))
                .Where(pair => pair.Old?.Canonical != pair.New?.Canonical)
        )
        {
            var members = (after ?? before)!.Members;
            yield return change with
            {
                Name = $"{change.Name}[{string.Join(',', members)}]",
                Kind = ChangeKind.Cell,
                Before = before is null ? null : RuleText.Of(old, before),
                After = after is null ? null : RuleText.Of(@new, after),
                Version = after?.Version ?? change.Version,
                Reach = _old.ReachOf([old], members).And(_new.ReachOf([@new], members)),
            };
        }
    }

    private IEnumerable<Change> InSeverity(Change change, CheckDefinition old, CheckDefinition @new) =>
        [
            .. _meanings.Of(old.Formula.Body) == _meanings.Of(@new.Formula.Body) ? [] : new[] { change },
            change with
            {
                Key = "severity",
                Before = old.Severity.ToString().ToLowerInvariant(),
                After = @new.Severity.ToString().ToLowerInvariant(),
            },
        ];

    private IEnumerable<Change> InWording(Change change, Rule old, Rule @new)
    {
        // A line without a title of its own follows its section's, whose change is reported once.
        var hasTitle =
            (old as LineRule)?.Declaration.Title is not null || (@new as LineRule)?.Declaration.Title is not null;
        var units = (Old: StatedUnit(old), New: StatedUnit(@new));
        var hasOneUnit =
            old is Definition a
            && @new is Definition b
            && a.Symbol.Unit.Equals(b.Symbol.Unit)
            && units is (not null, not null);
        return change.Reworded([
            .. Wordings.Of(old.Wording, @new.Wording),
            ("section", old.Section.Id, @new.Section.Id),
            ("message", (old as CheckDefinition)?.Message, (@new as CheckDefinition)?.Message),
            (
                "output",
                old is Definition { IsOutput: true } ? "true" : "false",
                @new is Definition { IsOutput: true } ? "true" : "false"
            ),
            hasTitle ? ("title", TitleOf((LineRule)old, _old), TitleOf((LineRule)@new, _new)) : default,
            hasOneUnit ? ("unit", units.Old, units.New) : default,
        ]);
    }

    // The version that repeals a rule, if the new side has one.
    private VersionDeclaration? EndOf(Rule rule) =>
        _new
            .Pack.Sections.Find(section => section.Id == rule.Section.Id)
            ?.Versions.FirstOrDefault(version =>
                version.Effective <= _new.Days.First
                && version.Effective > rule.Life.First
                && (
                    version.Ends
                    || version.Repeals.Any(repeal =>
                        repeal.Text == ((rule as LineRule)?.Declaration.Key ?? ((Definition)rule).Symbol.Name)
                    )
                )
            );

    private Change Traced(Change change) =>
        change with
        {
            Reach = _old.ReachOf(change.OldRule is { } old ? [old] : [])
                .And(_new.ReachOf(change.NewRule is { } @new ? [@new] : [])),
        };

    private static string TitleOf(LineRule line, Snapshot snapshot) =>
        line.Declaration.Title ?? snapshot.TitleOf(line.Section);

    // USD/day and USD/month compute alike, but not to a reader.
    private static string? StatedUnit(Rule rule) =>
        RuleText.Words(
            ((rule as ParameterDefinition)?.UnitText ?? (rule as InputDefinition)?.UnitText)?.Replace(
                " ",
                "",
                StringComparison.Ordinal
            )
        );

    // An inferred kind only follows some other change, which is reported where it was made.
    private static bool? StatedKind(Symbol symbol) =>
        symbol
            .Definitions.OfType<FormulaDefinition>()
            .Select(formula => formula.Declaration.IsFlow)
            .LastOrDefault(isFlow => isFlow is not null);

    private static ChangeKind KindOf(Rule rule) =>
        rule switch
        {
            ParameterDefinition => ChangeKind.Parameter,
            FormulaDefinition => ChangeKind.Formula,
            FunctionDefinition => ChangeKind.Function,
            InputDefinition => ChangeKind.Input,
            CheckDefinition => ChangeKind.Check,
            _ => ChangeKind.Line,
        };
}
