using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>Reads <c>pack.yaml</c>.</summary>
internal static class PackReader
{
    public const int Format = 1;

    private static readonly KeySet AttributeKeys = new(
        "an attribute",
        ["type"],
        ["values", "aliases", "known", "near_miss"]
    );

    public static PackDeclaration? Read(SourceFile file, List<Diagnostic> problems)
    {
        if (YamlReader.Read(file, problems) is not { } root)
        {
            return null;
        }

        // A newer format may have keys that this one lacks; listing them would hide the one real problem.
        if (root is YamlMap map && map["format"] is YamlScalar { IsBlank: false } format && format.Text != $"{Format}")
        {
            problems.Add(FileProblems.UnknownFormat(format, Format));
            return null;
        }

        var before = problems.Count;
        if (YamlFields.Of(root, RuleKeys.Pack, problems) is not { } fields)
        {
            return null;
        }

        _ = fields.Scalar("format");
        var (name, currency, party) = (
            fields.Text("name"),
            ReadName(fields.Scalar("currency"), problems),
            fields.Scalar("party")
        );
        var (zone, weekStarts, about) = (
            ReadZone(fields.Scalar("time_zone"), problems),
            ReadWeekday(fields.Scalar("week_starts"), problems),
            fields.Text("about")
        );
        var dimensions = fields
            .Entries("dimensions")
            .Select(entry => ReadDimension(entry, problems))
            .OfType<DimensionDeclaration>()
            .ToList();
        var isStrict = fields.Flag("strict");
        return problems.Count > before || name is null || zone is null || currency is null || party is null
            ? null
            : new PackDeclaration(name, about, new TariffCalendar(zone, weekStarts), currency.Text, party, dimensions)
            {
                IsStrict = isStrict,
            };
    }

    private static DateTimeZone? ReadZone(YamlScalar? id, List<Diagnostic> problems)
    {
        var zone = id is null ? null : DateTimeZoneProviders.Tzdb.GetZoneOrNull(id.Text);
        if (id is not null && zone is null)
        {
            problems.Add(
                FileProblems.BadValue(
                    id,
                    "a time zone",
                    Spelling.Suggest(id.Text, DateTimeZoneProviders.Tzdb.Ids, "use an IANA name, such as Europe/Paris")
                )
            );
        }

        return zone;
    }

    private static IsoDayOfWeek ReadWeekday(YamlScalar? name, List<Diagnostic> problems)
    {
        if (name is null)
        {
            return IsoDayOfWeek.Monday;
        }

        if (
            !name.Text.All(char.IsLetter)
            || !Enum.TryParse(name.Text, ignoreCase: true, out IsoDayOfWeek day)
            || day == IsoDayOfWeek.None
        )
        {
            problems.Add(FileProblems.BadValue(name, "a day of the week", "write its English name, such as Monday"));
            return IsoDayOfWeek.Monday;
        }

        return day;
    }

    private static DimensionDeclaration? ReadDimension(YamlEntry entry, List<Diagnostic> problems)
    {
        if (
            ReadName(entry.Key, problems) is not { } name
            || YamlFields.Of(entry.Value, RuleKeys.Dimension, problems) is not { } fields
            || ReadName(fields.Scalar("index"), problems) is not { } index
        )
        {
            return null;
        }

        var attributes = fields
            .Entries("attributes")
            .Select(attribute => ReadAttribute(attribute, problems))
            .OfType<AttributeDeclaration>()
            .ToList();
        return new DimensionDeclaration(
            name,
            index,
            fields.Text("about"),
            fields["members"] is null ? null : fields.Scalars("members"),
            attributes
        )
        {
            Spellings = SpellingsReader.Read(fields, problems),
        };
    }

    private static AttributeDeclaration? ReadAttribute(YamlEntry entry, List<Diagnostic> problems)
    {
        if (entry.Value is YamlMap map)
        {
            return ReadLongAttribute(entry.Key, YamlFields.Of(map, AttributeKeys, problems)!, problems);
        }

        if (entry.Value is not YamlScalar { IsBlank: false } type)
        {
            problems.Add(
                FileProblems.WrongShape(entry.Key.Span, "an attribute's type", "a dimension's name, text or date")
            );
            return null;
        }

        return ReadName(entry.Key, problems) is { } name ? new AttributeDeclaration(name, type) : null;
    }

    private static AttributeDeclaration? ReadLongAttribute(YamlScalar key, YamlFields fields, List<Diagnostic> problems)
    {
        if (ReadName(key, problems) is not { } name || fields.Scalar("type") is not { } type)
        {
            return null;
        }

        if (
            type.Text != "text"
            && AttributeKeys.Optional.FirstOrDefault(option => fields[option] is not null) is { } misplaced
        )
        {
            problems.Add(
                FileProblems.BadValue(
                    type,
                    $"a type that takes '{misplaced}'",
                    "only text does; a dimension lists its own members and aliases"
                )
            );
        }

        return new AttributeDeclaration(name, type)
        {
            Spellings = SpellingsReader.Read(fields, problems),
            Values = fields["values"] is null ? null : fields.Scalars("values"),
        };
    }

    private static YamlScalar? ReadName(YamlScalar? scalar, List<Diagnostic> problems)
    {
        if (scalar is null || (Tokens.IsName(scalar.Text) && char.IsLetter(scalar.Text[0])))
        {
            return scalar;
        }

        problems.Add(FileProblems.BadValue(scalar, "a name", "use letters, digits and _, starting with a letter"));
        return null;
    }
}
