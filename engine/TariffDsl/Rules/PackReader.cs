using System.Globalization;
using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>Reads <c>pack.yaml</c>.</summary>
internal static class PackReader
{
    public const int Format = 1;

    private const int UsualDecimals = 2;
    private const int MostDecimals = 6;

    private static readonly KeySet AttributeKeys = new(
        "an attribute",
        ["type"],
        ["values", "default", "aliases", "known", "near_miss"]
    );

    public static PackDeclaration? Read(SourceFile file, List<Diagnostic> problems)
    {
        if (YamlReader.Read(file, problems) is not { } root)
        {
            return null;
        }

        // A newer format may have keys that this one lacks; listing them would hide the one real problem.
        var stated = (root as YamlMap)?["format"];
        if (stated is YamlScalar { IsBlank: false } format && format.Text != $"{Format}")
        {
            problems.Add(FileProblems.UnknownFormat(format, Format));
            return null;
        }

        var before = problems.Count;
        var fields = YamlFields.Of(root, RuleKeys.Pack, problems);
        var pack = fields is null ? null : ReadPack(fields, problems);
        return problems.Count > before ? null : pack;
    }

    private static PackDeclaration? ReadPack(YamlFields fields, List<Diagnostic> problems)
    {
        _ = fields.Scalar("format");
        var name = fields.Text("name");
        var currency = ReadName(fields.Scalar("currency"), problems);
        var party = fields.Scalar("party");
        var zone = ReadZone(fields.Scalar("time_zone"), problems);
        var weekStarts = ReadWeekday(fields.Scalar("week_starts"), problems);
        var intervals = ReadInterval(fields["interval"], problems);
        var decimals = ReadDecimals(fields.Scalar("decimals"), problems);
        var about = fields.Text("about");
        var dimensions = fields
            .Entries("dimensions")
            .Select(entry => ReadDimension(entry, problems))
            .OfType<DimensionDeclaration>()
            .ToList();
        var isStrict = fields.Flag("strict");
        var facts = PackFactsReader.Read(fields, problems);
        if (name is null || zone is null || currency is null || party is null)
        {
            return null;
        }

        if (intervals is not null && !TariffCalendar.CanBeCutInto(zone, intervals.Minutes))
        {
            var expected = $"a zone whose clock changes are whole intervals of {intervals.Minutes} minutes";
            problems.Add(
                FileProblems.BadValue(fields.Scalar("time_zone")!, expected, "use another length of interval")
            );
        }

        var calendar = new TariffCalendar(zone, weekStarts, intervals);
        return new PackDeclaration(name, about, calendar, currency.Text, party, dimensions)
        {
            IsStrict = isStrict,
            Decimals = decimals,
            Facts = facts,
        };
    }

    private static IntervalSize? ReadInterval(YamlNode? node, List<Diagnostic> problems)
    {
        var fields = node is null ? null : YamlFields.Of(node, RuleKeys.Interval, problems);
        var minutes = fields?.Choice("minutes", [.. IntervalSize.AllowedMinutes.Select(length => $"{length}")]);
        var index = ReadName(fields?.Scalar("index"), problems);
        if (minutes is null || index is null)
        {
            return null;
        }

        // Loops write m, q and y for the month, quarter and year.
        if (Grains.FromLetter(index.Text) is not null || index.Text is "m" or "q" or "y")
        {
            problems.Add(
                FileProblems.BadValue(index, "free to stand for an interval", "use another letter, such as i")
            );
        }

        return new IntervalSize(int.Parse(minutes, CultureInfo.InvariantCulture), index.Text);
    }

    private static int ReadDecimals(YamlScalar? stated, List<Diagnostic> problems)
    {
        if (stated is null)
        {
            return UsualDecimals;
        }

        var isWhole = int.TryParse(stated.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var places);
        if (!isWhole || places > MostDecimals)
        {
            problems.Add(FileProblems.BadValue(stated, "a number of places", $"write 0 to {MostDecimals}"));
        }

        return places;
    }

    private static DateTimeZone? ReadZone(YamlScalar? id, List<Diagnostic> problems)
    {
        if (id is null)
        {
            return null;
        }

        var zones = DateTimeZoneProviders.Tzdb;
        var zone = zones.GetZoneOrNull(id.Text);
        if (zone is null)
        {
            var remedy = Spelling.Suggest(id.Text, zones.Ids, "use an IANA name, such as Europe/Paris");
            problems.Add(
                FileProblems.BadValue(id, "a time zone", remedy).FixedBy(Fix.Respell(id.Span, id.Text, zones.Ids))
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

        var isWord = name.Text.All(char.IsLetter);
        if (isWord && Enum.TryParse(name.Text, ignoreCase: true, out IsoDayOfWeek day) && day != IsoDayOfWeek.None)
        {
            return day;
        }

        problems.Add(FileProblems.BadValue(name, "a day of the week", "write its English name, such as Monday"));
        return IsoDayOfWeek.Monday;
    }

    private static DimensionDeclaration? ReadDimension(YamlEntry entry, List<Diagnostic> problems)
    {
        if (ReadName(entry.Key, problems) is not { } name)
        {
            return null;
        }

        var fields = YamlFields.Of(entry.Value, RuleKeys.Dimension, problems);
        if (fields is null || ReadName(fields.Scalar("index"), problems) is not { } index)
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

        var misplaced = AttributeKeys.Optional.FirstOrDefault(option =>
            option != "default" && fields[option] is not null
        );
        if (type.Text != "text" && misplaced is not null)
        {
            problems.Add(
                FileProblems.BadValue(
                    type,
                    $"a type that takes '{misplaced}'",
                    "only text does; a dimension lists its own members and aliases"
                )
            );
        }

        if (type.Text != "date" && fields["default"] is not null)
        {
            problems.Add(FileProblems.BadValue(type, "a type that takes 'default'", "only date does"));
        }

        return new AttributeDeclaration(name, type)
        {
            Default = type.Text == "date" ? fields.Date("default") : null,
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
