using System.Text;
using TariffDsl.Import.Packs.Drafts;

namespace TariffDsl.Import.Packs;

/// <summary>Writes one section's file. Each version after the first states only what changes.</summary>
internal sealed class SectionWriter(Heading heading, IReadOnlyList<VersionDraft> versions)
{
    private const int VersionIndent = 4;
    private const int RuleIndent = 6;
    private const int BodyIndent = 8;

    private static readonly Input[] InputOrder =
    [
        Input.Use,
        Input.Export,
        Input.Reactive,
        Input.SystemPeak,
        Input.ExtraMeters,
    ];

    private readonly StringBuilder _yaml = new();
    private readonly List<SectionDraft> _drafts =
    [
        .. versions.Select(version => version.Find(heading) ?? new SectionDraft(heading, version)),
    ];

    /// <summary>The file's text. It declares the inputs that it reads and that no earlier file has declared.</summary>
    public string Write(HashSet<Input> declared)
    {
        _yaml.Line(0, $"section: \"{heading.Number}\"");
        _yaml.Line(0, $"title: {heading.Title}");
        if (versions[^1].Record.EndDate is { } end && end >= versions[^1].Effective)
        {
            _yaml.Line(0, $"known_through: {Words.Date(end)}");
        }

        AppendInputs([
            .. InputOrder.Where(input => _drafts.Exists(draft => draft.Inputs.Contains(input)) && declared.Add(input)),
        ]);
        _yaml.Line(0, "versions:");
        var before = new SectionDraft(heading, versions[0]);
        foreach (var draft in _drafts)
        {
            AppendVersion(new Amendment(before, draft));
            before = draft;
        }

        return _yaml.ToString();
    }

    private void AppendInputs(List<Input> inputs)
    {
        if (inputs.Count > 0)
        {
            _yaml.Line(0, "inputs:");
        }

        foreach (var input in inputs)
        {
            var form = input == Input.Use && versions.Any(version => version.LooksBack) ? Input.UseWithHistory : input;
            _yaml.Line(2, $"{form.Reference}: {{ {form.Keys} }}");
        }
    }

    private void AppendVersion(Amendment amendment)
    {
        var needsCheck = NeedsUseCheck(amendment.After);
        if (amendment.IsEmpty && !needsCheck)
        {
            return;
        }

        AppendCitation(amendment.After);
        if (amendment.Repealed.Count > 0)
        {
            _yaml.Line(
                VersionIndent,
                $"repeal: [{string.Join(", ", amendment.Repealed.Select(name => $"\"{name}\""))}]"
            );
        }

        foreach (var kind in amendment.Rules.GroupBy(rule => rule.Kind).OrderBy(kind => kind.Key))
        {
            _yaml.Line(VersionIndent, $"{kind.Key.ToString().ToLowerInvariant()}:");
            foreach (var rule in kind)
            {
                AppendRule(rule);
            }
        }

        AppendLines(amendment.Lines);
        if (needsCheck)
        {
            AppendUseCheck();
        }
    }

    private void AppendCitation(SectionDraft draft)
    {
        var record = draft.Version.Record;
        _yaml.Line(2, $"- effective: {Words.Date(draft.Version.Effective)}");
        if (record.StartDate is null)
        {
            _yaml.Line(VersionIndent, "assumed: The record has no startdate, so it is taken to hold for any data");
        }

        _yaml.AppendText(VersionIndent, "source:", $"{record.Utility ?? "OpenEI"}, URDB record {record.Label}");
        if (draft.Comments is { } comments)
        {
            _yaml.AppendText(VersionIndent, "about:", comments);
        }
    }

    private void AppendRule(Rule rule)
    {
        _yaml.Line(RuleIndent, rule.Value is null ? $"{rule.Reference}:" : $"{rule.Reference}: {rule.Value}");
        foreach (var line in rule.Body)
        {
            _yaml.Line(BodyIndent, line);
        }

        var indent = BodyIndent;
        if (LacksMembersAtTimes(rule))
        {
            _yaml.Line(BodyIndent, "missing: zero");
            _yaml.Line(BodyIndent, "values:");
            indent += 2;
        }

        foreach (var cell in rule.Cells)
        {
            _yaml.Line(indent, $"{cell.Member}: {cell.Value}");
        }
    }

    // A dimension lists the bands of all versions, and a version prices only its own.
    private bool LacksMembersAtTimes(Rule table) =>
        table.Dimension is { } dimension
        && _drafts
            .SelectMany(draft => draft.Rules)
            .Any(rule => rule.Name == table.Name && rule.Cells.Count < versions[0].Vocabulary.Members[dimension].Count);

    private void AppendLines(IReadOnlyList<Line> lines)
    {
        if (lines.Count > 0)
        {
            _yaml.Line(VersionIndent, "lines:");
        }

        foreach (var line in lines)
        {
            // Both sides of an amendment must be fit to split, or neither is.
            var onChange = line.OnChange
                ?? _drafts.SelectMany(draft => draft.Lines).Select(other => other.OnChange).Max(StringComparer.Ordinal);
            string?[] cells =
            [
                line.Heading is { } own ? $"section: \"{own.Number}\", title: {own.Title}" : null,
                $"{(line.IsCredit ? "credit" : "charge")}: {line.Name}",
                line.Item is null ? null : $"item: {line.Item.Name}",
                onChange is null ? null : $"on_change: {onChange}",
            ];
            _yaml.Line(RuleIndent, $"- {{ {string.Join(", ", cells.OfType<string>())} }}");
        }
    }

    // Once a ratchet lets earlier hours be missing, a check must require those of the bill itself, from the first version on.
    private bool NeedsUseCheck(SectionDraft draft) =>
        draft.Version == versions[0]
        && versions.Any(version => version.LooksBack)
        && versions[0]
            .Sections.Where(section => section.Inputs.Contains(Input.Use))
            .MinBy(section => section.Heading.Number, StringComparer.Ordinal) == draft;

    private void AppendUseCheck()
    {
        _yaml.Line(VersionIndent, "checks:");
        _yaml.Line(RuleIndent, "UseIsGiven[a,h]:");
        _yaml.Line(BodyIndent, "require: given(Use[a,h])");
        _yaml.Line(BodyIndent, "message: every hour that is billed needs a row of Use");
    }
}
