using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Rules;

namespace TariffDsl.Data.Mapping;

/// <summary>Matches one table's headers and constants with the pack's names, through <c>sources.yaml</c>.</summary>
internal sealed class ColumnMatcher(
    RawTable table,
    Row header,
    SourceSettings settings,
    ValueColumns values,
    LoadContext context,
    List<Diagnostic> errors
)
{
    public List<Column> Columns { get; } = [];

    /// <summary>The headers that are not read, for messages about what a table lacks.</summary>
    public List<string> Unmatched { get; } = [];

    private SourceLocation Place => table.At(header);

    public void Add(Field field)
    {
        if (field.Header.Length == 0)
        {
            ReportIfFilled(field);
            return;
        }

        // A format's own times stay times in a pack that has an attribute called 'start' or 'end'.
        if (table.HasInstants && field.Header is ("start" or "end") && settings.RuleFor(field.Header) is null)
        {
            var role = field.Header == "start" ? TimeRole.Start : TimeRole.End;
            Columns.Add(new Column(field, new Meaning(field.Header) { Time = role }));
            return;
        }

        var name = values.Split(field.Header).Name;
        var meanings = MeaningsOf(name);
        if (meanings is [{ IsInterval: true }] && !GivesTimes(field))
        {
            meanings = [];
        }

        if (RuleFor(field, meanings) is { } rule)
        {
            AddTargets(field, rule);
        }
        else if (meanings.Count > 1)
        {
            errors.Add(DataProblems.TwoMeanings(Place, field.Header, [.. meanings.Select(meaning => meaning.Name)]));
        }
        else if (meanings is [{ TakesData: true } meaning])
        {
            Columns.Add(new Column(field, meaning));
        }
        else
        {
            ReportUnmatched(field, name, meanings);
        }
    }

    public void Add(Constant constant)
    {
        var meaning = Require(constant.Name, found => found.Symbol is null, "a dimension, a time or an attribute");
        if (meaning is not null)
        {
            Columns.Add(new Column(Field.Fixed(constant.Name.Text, constant.Value), meaning));
        }
    }

    /// <summary>What a name in <c>sources.yaml</c> stands for; null, with an error added, if it does not fit.</summary>
    public Meaning? Require(YamlScalar name, Func<Meaning, bool> fits, string expected)
    {
        if (context.Names.Find(name.Text) is [var meaning] && fits(meaning))
        {
            return meaning;
        }

        errors.Add(DataProblems.UnknownTarget(name, expected, context.Names.Suggestions));
        return null;
    }

    private IReadOnlyList<Meaning> MeaningsOf(string name)
    {
        var meanings = context.Names.Find(name);
        if (meanings.Count > 0)
        {
            return meanings;
        }

        var withoutZone = context.Names.Find(TimeHeader.WithoutZone(name));
        return withoutZone is [{ Time: { } role }] && !HasColumnFor(role) ? withoutZone : [];
    }

    /// <summary>
    /// Whether a column is named for a time outright, so that one such as 'Hour UTC' beside it is a second opinion.
    /// </summary>
    private bool HasColumnFor(TimeRole time)
    {
        var named = header.Cells.Select(cell => NameOf(cell.Text)).SelectMany(context.Names.Find);
        var meanings = named.Concat(Columns.Select(column => column.Meaning));
        return meanings.Any(meaning => meaning.Time == time || (meaning.IsHour && time.IsHour()));
    }

    /// <summary>Beside the table's hours, or with no times in it, 'Interval' may be a count or a length.</summary>
    private bool GivesTimes(Field interval)
    {
        var names = header.Cells.Where(cell => settings.RuleFor(cell.Text) is not { Targets: [] });
        var others = names.Select(cell => NameOf(cell.Text)).SelectMany(context.Names.Find);
        if (others.Any(other => other.Time == TimeRole.Start || other is { IsHour: true, IsInterval: false }))
        {
            return false;
        }

        var cells = table.Sample.Where(row => row.Number > header.Number).Select(interval.In);
        return context.Pack.Calendar.Intervals is not null
            || cells.Any(cell => cell.Text.Contains(':'))
            || !cells.Any();
    }

    private string NameOf(string text) =>
        settings.RuleFor(text)?.Targets is [var target, ..] ? target.Text : values.Split(text).Name;

    private ColumnRule? RuleFor(Field field, IReadOnlyList<Meaning> meanings)
    {
        // A header such as 'OR' or 'East' can be both a member and one of the pack's names; among members it is a
        // member.
        var isMember = settings.OtherColumns is { HeaderIs.Count: > 0 } && meanings is [{ TakesData: false }];
        var isOther = meanings.Count == 0 || isMember;
        return settings.RuleFor(field.Header) ?? (isOther ? settings.OtherColumns : null);
    }

    private void AddTargets(Field field, ColumnRule rule)
    {
        foreach (var target in rule.Targets)
        {
            if (Require(target, found => found.TakesData, "a name that data can give") is { } meaning)
            {
                Columns.Add(new Column(field, meaning, rule));
            }
        }
    }

    private void ReportIfFilled(Field unnamed)
    {
        var filled = table.Sample.FirstOrDefault(row => row.Number > header.Number && !unnamed.In(row).IsBlank);
        if (filled is not null)
        {
            context.Report(DataProblems.UnnamedColumn(table.At(filled), unnamed.Column + 1, unnamed.In(filled).Text));
        }
    }

    private void ReportUnmatched(Field field, string name, IReadOnlyList<Meaning> meanings)
    {
        Unmatched.Add(field.Header);
        context.ReportOnce($"column {Headers.Fold(field.Header)}", () =>
            meanings.Count > 0
                ? DataProblems.ParameterColumn(Place, meanings[0].Name)
                : DataProblems.UnmatchedColumn(Place, field.Header, name, context.Names.Suggestions)
        );
    }
}
