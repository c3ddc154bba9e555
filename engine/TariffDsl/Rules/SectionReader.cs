using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

internal sealed record SectionReading(SectionDeclaration? Declaration, IReadOnlyList<Diagnostic> Problems);

/// <summary>Reads one section file, keeping whatever can be read so that one mistake gives one message.</summary>
internal sealed class SectionReader(List<Diagnostic> problems)
{
    private readonly DeclarationReader _declarations = new(problems);
    private bool _datesAreInDoubt;

    public static SectionReading Read(SourceFile file, string schedule)
    {
        var problems = new List<Diagnostic>();
        return new SectionReading(new SectionReader(problems).ReadSection(file, schedule), problems);
    }

    private SectionDeclaration? ReadSection(SourceFile file, string schedule)
    {
        if (YamlReader.Read(file, problems) is not { } root)
        {
            return null;
        }

        if (root is YamlMap map && !map.Entries.Any(entry => RuleKeys.Section.All.Contains(entry.Key.Text)))
        {
            problems.Add(FileProblems.NotASection(root.Span));
            return null;
        }

        _datesAreInDoubt = problems.Count > 0;
        if (YamlFields.Of(root, RuleKeys.Section, problems) is not { } fields)
        {
            return null;
        }

        if (ReadSectionNumber(fields) is not { } id)
        {
            return null;
        }

        var inputs = _declarations.ReadInputs(fields);
        var versions = ReadVersions(fields, id.Text);
        return new SectionDeclaration(
            id,
            fields.Text("title") ?? "",
            schedule,
            DeclarationReader.WordingOf(fields),
            fields.Date("known_through"),
            inputs,
            versions
        )
        {
            DatesAreInDoubt = _datesAreInDoubt || fields.HasUnknownKeys,
        };
    }

    private YamlScalar? ReadSectionNumber(YamlFields fields)
    {
        var id = fields.Scalar("section");
        if (id is not null && (string.IsNullOrWhiteSpace(id.Text) || id.Text.AsSpan().ContainsAny("“”‘’\"")))
        {
            problems.Add(FileProblems.BadValue(id, "a section number", "write it in straight quotes, as in \"6.1.2\""));
        }

        return id;
    }

    private List<VersionDeclaration> ReadVersions(YamlFields fields, string section)
    {
        var versions = fields
            .Items("versions")
            .Select(item => ReadVersion(item, section))
            .OfType<VersionDeclaration>()
            .ToList();
        if (versions.Count > Limits.SectionVersions)
        {
            var what = $"more than {Numbers.Count(Limits.SectionVersions, "version")} of a section";
            problems.Add(FileProblems.PastLimit(versions[Limits.SectionVersions].Span.Location, what));
            _datesAreInDoubt = true;
            return [];
        }

        if (VersionOrder.Check(versions, problems))
        {
            return versions;
        }

        _datesAreInDoubt = true;
        return VersionOrder.OnStandInDays(versions);
    }

    private VersionDeclaration? ReadVersion(YamlNode node, string section)
    {
        if (YamlFields.Of(node, RuleKeys.Version, problems) is not { } fields)
        {
            _datesAreInDoubt = true;
            return null;
        }

        var names = _declarations.ReadNames(fields);
        var before = problems.Count;
        var version = new VersionDeclaration(
            fields.Date("effective") ?? VersionOrder.Undated,
            fields["effective"]?.Span ?? fields.Span,
            fields.Text("source"),
            fields.Text("assumed"),
            fields.Text("about"),
            fields.Text("title"),
            fields.Flag("end")
        )
        {
            Repeals = fields.Scalars("repeal"),
            Names = names,
            Lines = [.. fields.Items("lines").Select(item => ReadLine(item, section)).OfType<LineDeclaration>()],
        };
        _datesAreInDoubt |= fields.HasUnknownKeys || problems.Count > before;
        return version;
    }

    private LineDeclaration? ReadLine(YamlNode node, string section)
    {
        if (YamlFields.Of(node, RuleKeys.Line, problems) is not { } fields)
        {
            return null;
        }

        if (!fields.HasOneOf("charge", "credit") && !fields.HasUnknownKeys)
        {
            problems.Add(FileProblems.WrongShape(fields.Span, "a line", "either a 'charge' or a 'credit'"));
        }

        var way = fields.Choice("on_change", OnChangeWords.All);
        var amount = fields.Scalar("charge") ?? fields.Scalar("credit");
        if (amount is null)
        {
            return null;
        }

        return new LineDeclaration(
            ReadSectionNumber(fields)?.Text.Trim() ?? section,
            amount,
            IsCredit: fields["charge"] is null,
            fields.Text("item") is { Length: > 0 } item ? item : null,
            fields.Text("title"),
            _declarations.Parse(fields.Scalar("recovers")),
            DeclarationReader.WordingOf(fields)
        )
        {
            OnChange = way is null ? null : OnChangeWords.Named(way),
            ExactRounding = fields.Choice("rounding", "each", "exact") == "exact" ? fields.Scalar("rounding") : null,
        };
    }
}
