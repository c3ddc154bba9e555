using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Finds what differs between the names and lines of two snapshots.</summary>
internal sealed partial class RuleComparer
{
    private readonly Snapshot _old;
    private readonly Snapshot _new;
    private readonly IReadOnlyDictionary<string, string> _renames;
    private readonly Meanings _meanings;

    public RuleComparer(Snapshot old, Snapshot @new)
    {
        _old = old;
        _new = @new;
        _renames = Renames.Between(old, @new);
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
        var change = new Change(rule.Section.Id, name, KindOf(rule), TextOf(old), TextOf(@new))
        {
            OldRule = old,
            NewRule = @new,
            Version = @new is not null ? @new.Version : EndOf(rule),
        };
        if (old is null || @new is null)
        {
            return [Traced(change)];
        }

        return
        [
            .. InMeaning(change, old, @new),
            .. InKind(change, old, @new),
            .. InBounds(change, old, @new),
            .. change.Reworded(WordingsOf(old, @new)),
        ];
    }

    private IEnumerable<Change> InMeaning(Change change, Rule old, Rule @new)
    {
        var oldName = (old as Definition)?.Symbol.Name ?? change.Name;
        var isRenamed = oldName != change.Name;
        if (_meanings.Of(old) == _meanings.Of(@new))
        {
            return isRenamed ? [change with { Kind = ChangeKind.Rename, Before = oldName, After = change.Name }] : [];
        }

        return (old, @new) switch
        {
            (Definition a, Definition b) when isRenamed || !HaveSameIndexes(a, b) => [InSignature(change, a, b)],
            (ParameterDefinition a, ParameterDefinition b) when AreTablesOfOneUnit(a, b) => InCells(change, a, b),
            (TimeTable a, TimeTable b) when a.Kind == b.Kind => new TimeTableComparer(Traced(change), a, b).Changes(),
            _ when TierComparer.Applies(old, @new) => new TierComparer(_meanings).InCells(Traced(change)),
            (CheckDefinition a, CheckDefinition b) when a.Severity != b.Severity => InSeverity(change, a, b),
            _ => [Traced(change)],
        };
    }

    private Change InSignature(Change change, Definition old, Definition @new) =>
        Traced(change) with
        {
            Before = $"{old.Symbol.Signature}: {change.Before}",
            After = $"{@new.Symbol.Signature}: {change.After}",
        };

    private IEnumerable<Change> InKind(Change change, Rule old, Rule @new)
    {
        if (old is not FormulaDefinition { Symbol: var was } || @new is not FormulaDefinition { Symbol: var now })
        {
            yield break;
        }

        if (was.IsFlow != now.IsFlow && StatedKind(was) != StatedKind(now))
        {
            yield return Traced(change.InKey("kind", KindWord(was), KindWord(now)));
        }
    }

    private IEnumerable<Change> InBounds(Change change, Rule old, Rule @new)
    {
        if (old is not Definition { Bounds: var before } || @new is not Definition { Bounds: var after })
        {
            yield break;
        }

        if (!before.Allowed.HasSameValuesAs(after.Allowed))
        {
            yield return Traced(change.InKey("bounds", before.Allowed.ToString(), after.Allowed.ToString()));
        }

        if (!before.Usual.HasSameValuesAs(after.Usual))
        {
            yield return Traced(change.InKey("usual", before.Usual.ToString(), after.Usual.ToString()));
        }
    }

    private IEnumerable<Change> InCells(Change change, ParameterDefinition old, ParameterDefinition @new)
    {
        if (old.MissingIsZero != @new.MissingIsZero)
        {
            yield return Traced(change.InKey("missing", MissingWord(old), MissingWord(@new)));
        }

        var cells = Pairing.By(old.Cells.Values, @new.Cells.Values, cell => ParameterCell.KeyOf(cell.Members));
        foreach (var cell in cells.Where(cell => cell.Old?.Canonical != cell.New?.Canonical))
        {
            var members = cell.Latest.Members;
            yield return change with
            {
                Name = $"{change.Name}[{string.Join(',', members)}]",
                Kind = ChangeKind.Cell,
                Before = cell.Old is null ? null : RuleText.Of(old, cell.Old),
                After = cell.New is null ? null : RuleText.Of(@new, cell.New),
                Version = cell.New?.Version ?? change.Version,
                Reach = _old.ReachOf([old], members).And(_new.ReachOf([@new], members)),
            };
        }
    }

    private IEnumerable<Change> InSeverity(Change change, CheckDefinition old, CheckDefinition @new)
    {
        if (_meanings.Of(old.Formula.Body) != _meanings.Of(@new.Formula.Body))
        {
            yield return change;
        }

        yield return change.InKey("severity", RuleText.Of(old.Severity), RuleText.Of(@new.Severity));
    }

    private List<WordingPair> WordingsOf(Rule old, Rule @new)
    {
        List<WordingPair> texts =
        [
            .. Wordings.Of(old.Wording, @new.Wording),
            new("section", old.Section.Id, @new.Section.Id),
            new("message", (old as CheckDefinition)?.Message, (@new as CheckDefinition)?.Message),
            new("output", OutputWord(old), OutputWord(@new)),
        ];

        // A line without a title of its own follows its section's, whose change is reported once.
        if (HasOwnTitle(old) || HasOwnTitle(@new))
        {
            texts.Add(new("title", TitleOf((LineRule)old, _old), TitleOf((LineRule)@new, _new)));
        }

        // USD/day and USD/month compute alike, but not to a reader.
        if (HaveOneUnit(old, @new) && StatedUnit(old) is { } oldUnit && StatedUnit(@new) is { } newUnit)
        {
            texts.Add(new("unit", oldUnit, newUnit));
        }

        return texts;
    }

    // The version that repeals a rule, if the new side has one.
    private VersionDeclaration? EndOf(Rule rule)
    {
        var section = _new.Pack.Sections.Find(section => section.Id == rule.Section.Id);
        var since = new DayRange(rule.Life.First + 1, _new.Days.First);
        return section?.Versions.FirstOrDefault(version => since.Contains(version.Effective) && Repeals(version, rule));
    }

    private Change Traced(Change change) =>
        change with
        {
            Reach = ReachOf(change.OldRule, _old).And(ReachOf(change.NewRule, _new)),
        };

    private static Reach ReachOf(Rule? rule, Snapshot snapshot) =>
        rule is null ? Reach.Nothing : snapshot.ReachOf([rule]);

    private static bool Repeals(VersionDeclaration version, Rule rule)
    {
        var key = rule is LineRule line ? line.Declaration.Key : ((Definition)rule).Symbol.Name;
        return version.Ends || version.Repeals.Any(repeal => repeal.Text == key);
    }

    private static bool HaveSameIndexes(Definition old, Definition @new) =>
        Meanings.IndexesOf(old.Symbol) == Meanings.IndexesOf(@new.Symbol);

    private static bool HaveOneUnit(Rule old, Rule @new) =>
        old is Definition before && @new is Definition after && before.Symbol.Unit.Equals(after.Symbol.Unit);

    private static bool AreTablesOfOneUnit(ParameterDefinition old, ParameterDefinition @new) =>
        old.Symbol.Dimensions.Count > 0 && HaveOneUnit(old, @new);

    private static bool HasOwnTitle(Rule rule) => rule is LineRule { Declaration.Title: not null };

    private static string? TextOf(Rule? rule) => rule is null ? null : RuleText.Of(rule);

    private static string KindWord(Symbol symbol) => symbol.IsFlow ? "flow" : "level";

    private static string MissingWord(ParameterDefinition table) => table.MissingIsZero ? "zero" : "error";

    private static string OutputWord(Rule rule) => RuleText.Flag(rule is Definition { IsOutput: true });

    private static string TitleOf(LineRule line, Snapshot snapshot) =>
        line.Declaration.Title ?? snapshot.TitleOf(line.Section);

    private static string? StatedUnit(Rule rule)
    {
        var text = (rule as ParameterDefinition)?.UnitText ?? (rule as InputDefinition)?.UnitText;
        return RuleText.Words(text?.Replace(" ", "", StringComparison.Ordinal));
    }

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
            TimeTable => ChangeKind.Table,
            FormulaDefinition => ChangeKind.Formula,
            FunctionDefinition => ChangeKind.Function,
            InputDefinition => ChangeKind.Input,
            CheckDefinition => ChangeKind.Check,
            _ => ChangeKind.Line,
        };
}
