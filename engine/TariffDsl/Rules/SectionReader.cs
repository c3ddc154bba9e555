using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Rules;

internal sealed record SectionReading(SectionDeclaration? Declaration, IReadOnlyList<Diagnostic> Problems);

/// <summary>Reads one section file, keeping whatever can be read so that one mistake gives one message.</summary>
internal sealed class SectionReader(List<Diagnostic> problems)
{
    private static readonly Day Undated = Day.Earliest - 1;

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
        if (
            YamlFields.Of(root, RuleKeys.Section, problems) is not { } fields
            || ReadSectionNumber(fields) is not { } id
        )
        {
            return null;
        }

        var inputs = ReadEach(fields, "inputs", ReadInput).ToList();
        var versions = InOrder([
            .. fields.Items("versions").Select(item => ReadVersion(item, id.Text)).OfType<VersionDeclaration>(),
        ]);
        return new SectionDeclaration(
            id,
            fields.Text("title") ?? "",
            schedule,
            WordingOf(fields),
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

    // Versions with a wrong date are still checked: the fullest is taken for the first, and the others follow it on stand-in days.
    private List<VersionDeclaration> InOrder(List<VersionDeclaration> versions)
    {
        if (versions.Count > Limits.SectionVersions)
        {
            problems.Add(
                FileProblems.PastLimit(
                    versions[Limits.SectionVersions].Span.Location,
                    $"more than {Numbers.Count(Limits.SectionVersions, "version")} of a section"
                )
            );
            _datesAreInDoubt = true;
            return [];
        }

        var dated = versions.FindAll(version => version.Effective != Undated);
        if (
            Enumerable.Range(0, dated.Count).FirstOrDefault(i => i > 0 && dated[i].Effective <= dated[i - 1].Effective)
            is > 0
                and var late
        )
        {
            problems.Add(
                FileProblems.VersionOutOfOrder(
                    dated[late].Span,
                    dated[late].Effective.ToString(),
                    dated[late - 1].Effective.ToString()
                )
            );
        }
        else if (dated.Count == versions.Count)
        {
            return versions;
        }

        _datesAreInDoubt = true;
        var (fullest, day) = (versions.MaxBy(version => version.Names.Count), Day.Earliest - 1);
        return
        [
            .. versions
                .OrderBy(version => !ReferenceEquals(version, fullest))
                .Select(
                    (version, i) =>
                        version with
                        {
                            Effective = day =
                                Day.Earlier(Day.Later(version.Effective, day + 1), Day.Latest - versions.Count + i),
                        }
                ),
        ];
    }

    private IEnumerable<T> ReadEach<T>(YamlFields fields, string key, Func<YamlEntry, T?> read)
        where T : NamedDeclaration
    {
        foreach (var entry in fields.Entries(key).TakeWhile(_ => problems.Count <= Limits.RuleErrors))
        {
            var before = problems.Count;
            if (read(entry) is { } declaration)
            {
                yield return problems.Count > before
                    ? (T)((NamedDeclaration)declaration with { IsFaulty = true })
                    : declaration;
            }
        }
    }

    private static Wording WordingOf(YamlFields? fields) =>
        new(fields?.Text("about"), fields?.Text("cites"), fields?.Text("reading"));

    private static bool? IsFlow(YamlFields? fields) =>
        fields?.Choice("kind", "flow", "level") is { } kind ? kind == "flow" : null;

    private static bool MissingIsZero(YamlFields? fields) => fields?.Choice("missing", "zero", "error") == "zero";

    private InputDeclaration? ReadInput(YamlEntry entry)
    {
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        var fields = entry.Value is YamlScalar { IsBlank: true }
            ? null
            : YamlFields.Of(entry.Value, RuleKeys.Input, problems);
        if (entry.Value is YamlScalar { IsBlank: true })
        {
            problems.Add(
                FileProblems.WrongShape(entry.Key.Span, "an input", "followed by its unit, as in { unit: MWh }")
            );
        }

        return new InputDeclaration(
            head,
            WordingOf(fields),
            fields?.Scalar("unit"),
            IsFlow(fields),
            MissingIsZero(fields)
        )
        {
            Bounds = BoundsReader.Read(fields, problems),
        };
    }

    private VersionDeclaration? ReadVersion(YamlNode node, string section)
    {
        if (YamlFields.Of(node, RuleKeys.Version, problems) is not { } fields)
        {
            _datesAreInDoubt = true;
            return null;
        }

        NamedDeclaration[] names =
        [
            .. ReadEach(fields, "parameters", ReadParameter),
            .. ReadEach(fields, "formulas", ReadFormula),
            .. ReadEach(fields, "functions", ReadFunction),
            .. ReadEach(fields, "checks", ReadCheck),
        ];
        var before = problems.Count;
        var version = new VersionDeclaration(
            fields.Date("effective") ?? Undated,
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

    private ParameterDeclaration? ReadParameter(YamlEntry entry)
    {
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        // A table's keys are members, so only 'value' or 'values' marks the long form of one.
        var isLongForm =
            entry.Value is YamlMap { Entries: var entries }
            && entries.Any(inner =>
                head.Indexes.Count > 0
                    ? inner.Key.Text is "value" or "values"
                    : Spelling.Nearest(inner.Key.Text, RuleKeys.Parameter.All) is not null
            );
        if (entry.Value is not YamlMap map || !isLongForm)
        {
            var problem =
                entry.Value is not YamlMap table ? null
                : head.Indexes.Count == 0 ? FileProblems.TableWithoutIndex(head.NameSpan, head.Name.Text)
                : (table["unit"] ?? table["about"] ?? table["cites"]) is not null
                    ? FileProblems.CellsBesideKeys(entry.Key.Span)
                : null;
            problems.AddRange(problem is null ? [] : [problem]);
            return problem is null
                ? new ParameterDeclaration(head, Wording.None, entry.Value, null, false, false)
                : null;
        }

        var fields = YamlFields.Of(map, RuleKeys.Parameter, problems)!;
        if ((fields["value"] is null) == (fields["values"] is null) && !fields.HasUnknownKeys)
        {
            problems.Add(
                FileProblems.WrongShape(entry.Key.Span, "a parameter", "either a 'value' or a table of 'values'")
            );
        }

        var value = fields.HasUnknownKeys ? null : fields["value"] ?? fields["values"];
        return new ParameterDeclaration(
            head,
            WordingOf(fields),
            value,
            fields.Scalar("unit"),
            MissingIsZero(fields),
            fields.Flag("output")
        );
    }

    private FormulaDeclaration? ReadFormula(YamlEntry entry)
    {
        var (fields, formula) = ReadShortOrLong(entry, RuleKeys.Formula);
        return ReadHead(entry.Key) is { } head
            ? new FormulaDeclaration(
                head,
                WordingOf(fields),
                formula,
                fields?.Scalar("unit"),
                IsFlow(fields),
                fields?.Flag("output") ?? false
            )
            {
                Bounds = BoundsReader.Read(fields, problems),
            }
            : null;
    }

    private CheckDeclaration? ReadCheck(YamlEntry entry)
    {
        var (fields, condition) = ReadShortOrLong(entry, RuleKeys.Check);
        var severity = fields?.Choice("severity", "error", "warning");
        return ReadHead(entry.Key) is { } head
            ? new CheckDeclaration(
                head,
                WordingOf(fields),
                condition,
                severity == "warning" ? Severity.Warning : Severity.Error,
                fields?.Text("message")
            )
            {
                StatesSeverity = severity is not null,
            }
            : null;
    }

    private (YamlFields? Fields, FormulaText? Formula) ReadShortOrLong(YamlEntry entry, KeySet keys)
    {
        if (entry.Value is YamlScalar { IsBlank: true })
        {
            problems.Add(FileProblems.WrongShape(entry.Key.Span, $"'{entry.Key.Text}'", "followed by a formula"));
            return (null, null);
        }

        var fields = entry.Value is YamlScalar ? null : YamlFields.Of(entry.Value, keys, problems);
        return (fields, Parse(entry.Value as YamlScalar ?? fields?.Scalar(keys.Required[0])));
    }

    private FunctionDeclaration? ReadFunction(YamlEntry entry)
    {
        if (
            ReadHead(entry.Key) is not { } head
            || YamlFields.Of(entry.Value, RuleKeys.Function, problems) is not { } fields
        )
        {
            return null;
        }

        var arguments = new List<ArgumentDeclaration>();
        foreach (var argument in fields.Entries("arguments"))
        {
            if (!Tokens.IsName(argument.Key.Text) || argument.Value is not YamlScalar { IsBlank: false } unit)
            {
                problems.Add(
                    FileProblems.WrongShape(
                        argument.Key.Span,
                        "an argument",
                        "a name and its unit, as in 'principal: USD'"
                    )
                );
                return null;
            }

            arguments.Add(new ArgumentDeclaration(argument.Key, unit));
        }

        return new FunctionDeclaration(
            head,
            WordingOf(fields),
            arguments,
            fields.Scalar("returns"),
            fields.Scalar("csharp")
        );
    }

    private LineDeclaration? ReadLine(YamlNode node, string section)
    {
        if (YamlFields.Of(node, RuleKeys.Line, problems) is not { } fields)
        {
            return null;
        }

        if ((fields["charge"] is null) == (fields["credit"] is null) && !fields.HasUnknownKeys)
        {
            problems.Add(FileProblems.WrongShape(fields.Span, "a line", "either a 'charge' or a 'credit'"));
        }

        var way = fields.Choice("on_change", OnChangeWords.All);
        return (fields.Scalar("charge") ?? fields.Scalar("credit")) is { } amount
            ? new LineDeclaration(
                ReadSectionNumber(fields)?.Text.Trim() ?? section,
                amount,
                fields["charge"] is null,
                fields.Text("item") is { Length: > 0 } item ? item : null,
                fields.Text("title"),
                Parse(fields.Scalar("recovers")),
                WordingOf(fields)
            )
            {
                OnChange = way is null ? null : OnChangeWords.Named(way),
            }
            : null;
    }

    private Head? ReadHead(YamlScalar key)
    {
        if (
            FormulaGrammar.Read(key.Text).Syntax is NameSyntax name
            && name.Indexes.All(index => index is NameSyntax { Indexes: [] })
        )
        {
            return new Head(key, name.Name, [.. name.Indexes.Select(index => ((NameSyntax)index).Name)]);
        }

        problems.Add(
            FileProblems.BadValue(
                key,
                "a name with its indexes",
                "write it like Charge[c,P], with no spaces in the name"
            )
        );
        return null;
    }

    private FormulaText? Parse(YamlScalar? source)
    {
        if (source is null)
        {
            return null;
        }

        var (syntax, error) = FormulaGrammar.Read(source.Text);
        if (syntax is null)
        {
            problems.Add(FileProblems.BadSyntax(source, error!));
            return null;
        }

        return new FormulaText(source, syntax);
    }
}
