using System.Text;
using TariffDsl.Data.Csv;
using TariffDsl.Data.Values;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Data.Sources;

/// <summary>
/// Reads <c>sources.yaml</c>. Its form is checked here; its names are checked against the pack where a table uses them.
/// </summary>
internal sealed class SourcesFile(string folder, List<Diagnostic> problems)
{
    private const string Ignore = "ignore";

    private static readonly KeySet EntryKeys = new(
        "an entry of sources.yaml",
        ["files"],
        [
            "sheets",
            "skip",
            "columns",
            "ignore",
            "other_columns",
            "constants",
            "dates",
            "decimal",
            "hour_numbers",
            "midnight",
            "minutes",
            "blank",
            "null",
            "total_rows",
            "encoding",
            "separator",
        ]
    );

    private static readonly KeySet ColumnKeys = new(
        "a column",
        [],
        ["as", "unit", "times", "for", "header_is", "finer_rows"]
    );

    public static IReadOnlyList<string> Names { get; } = ["sources.yaml", "sources.yml"];

    public static bool IsNamed(string path) => Names.Contains(Path.GetFileName(path));

    public static List<SourceEntry> Read(SourceFile? file, string folder, List<Diagnostic> problems)
    {
        var root = file is null ? null : YamlReader.Read(file, problems);
        var items = root switch
        {
            YamlList list => list.Items,
            null or YamlMap { Entries.Count: 0 } or YamlScalar { IsBlank: true } => [],
            var single => [single],
        };
        var reader = new SourcesFile(folder, problems);
        var entries = items.Select(item => YamlFields.Of(item, EntryKeys, problems)).OfType<YamlFields>();
        return [.. entries.Select(reader.ReadEntry)];
    }

    private static T? Choice<T>(YamlFields fields, string key, params string[] words)
        where T : struct, Enum =>
        fields.Choice(key, words) is { } word
            ? Enum.Parse<T>(word.Replace("-", "", StringComparison.Ordinal), ignoreCase: true)
            : null;

    private SourceEntry ReadEntry(YamlFields fields) =>
        new(folder, [.. fields.Scalars("files").Select(pattern => pattern.Text.Replace('\\', '/'))], fields.Span)
        {
            Sheets = [.. fields.Scalars("sheets").Select(pattern => pattern.Text)],
            Skip = fields.Flag("skip"),
            Columns =
            [
                .. fields.Entries("columns").Select(ReadColumn),
                .. fields.Scalars(Ignore).Select(header => new ColumnRule(header, [])),
            ],
            OtherColumns = fields["other_columns"] is { } others ? ReadOthers(others) : null,
            Constants = ReadConstants(fields, "constants"),
            Dates = Choice<DateOrder>(fields, "dates", "day-first", "month-first"),
            Decimal = Choice<DecimalMark>(fields, "decimal", "point", "comma"),
            HourNumbers = Choice<HourNumbers>(fields, "hour_numbers", "clock", "count"),
            Midnight = Choice<MidnightDate>(fields, "midnight", "same-date", "next-date"),
            Minutes = ReadMinutes(fields.Scalar("minutes")),
            Blank = Choice<Absence>(fields, "blank", "zero", "missing", "error"),
            Null = Choice<Absence>(fields, "null", "zero", "missing", "error"),
            TotalRows = Choice<TotalRows>(fields, "total_rows", "skip", "keep"),
            Encoding = ReadEncoding(fields.Scalar("encoding")),
            Separator = ReadSeparator(fields.Scalar("separator")),
        };

    private ColumnRule ReadOthers(YamlNode node)
    {
        var key = new YamlScalar(node.Span, "other_columns", YamlDotNet.Core.ScalarStyle.Plain);
        var rule = ReadColumn(new YamlEntry(key, node));
        var isIgnored = rule.Targets.Count == 0;
        var lacksAs = !isIgnored && rule.Targets[0] == rule.Header;
        var lacksHeaderIs = !isIgnored && rule.HeaderIs.Count == 0;
        if (lacksAs || lacksHeaderIs)
        {
            problems.Add(
                FileProblems.WrongShape(node.Span, "'other_columns'", "'ignore', or a map with 'as' and 'header_is'")
            );
        }

        return rule;
    }

    private ColumnRule ReadColumn(YamlEntry entry)
    {
        switch (entry.Value)
        {
            case YamlScalar { Text: Ignore }:
                return new ColumnRule(entry.Key, []);
            case YamlScalar { IsBlank: false } name:
                return new ColumnRule(entry.Key, [name]);
            case YamlList { Items.Count: > 0 } names when names.Items.All(name => name is YamlScalar):
                return new ColumnRule(entry.Key, [.. names.Items.Cast<YamlScalar>()]);
            case YamlMap map when YamlFields.Of(map, ColumnKeys, problems) is { } fields:
                var targets = fields.Scalars("as");
                return new ColumnRule(entry.Key, targets.Count > 0 ? targets : [entry.Key])
                {
                    Unit = fields.Scalar("unit"),
                    Times = ReadFactor(fields.Scalar("times")),
                    FinerRows = fields.Choice("finer_rows", "average") is null ? null : fields.Scalar("finer_rows"),
                    For = ReadConstants(fields, "for"),
                    HeaderIs = fields.Scalars("header_is"),
                };
            default:
                problems.Add(
                    FileProblems.WrongShape(
                        entry.Key.Span,
                        $"'{entry.Key.Text}'",
                        "a name, a list of names, 'ignore', or a map with 'as'"
                    )
                );
                return new ColumnRule(entry.Key, []);
        }
    }

    private List<Constant> ReadConstants(YamlFields fields, string key)
    {
        var constants = new List<Constant>();
        foreach (var (name, value) in fields.Entries(key))
        {
            if (value is YamlScalar { IsBlank: false } scalar)
            {
                constants.Add(new Constant(name, scalar.Text.Trim()));
            }
            else
            {
                problems.Add(FileProblems.WrongShape(name.Span, $"'{name.Text}'", "a single value"));
            }
        }

        return constants;
    }

    private decimal ReadFactor(YamlScalar? text)
    {
        if (text is null)
        {
            return 1;
        }

        var isFactor = Numbers.TryParseExact(text.Text, out var factor) && factor != 0;
        return isFactor ? factor : Refuse<decimal>(text, "a factor", "write a number such as 1000 or -1");
    }

    private RowMinutes? ReadMinutes(YamlScalar? text)
    {
        if (text is null or { Text: "uneven" })
        {
            return text is null ? null : RowMinutes.Uneven;
        }

        return DateText.Whole(text.Text) is int minutes and > 0 && NodaTime.NodaConstants.MinutesPerHour % minutes == 0
            ? new RowMinutes(minutes)
            : Refuse<RowMinutes>(text, "a length of rows", "write minutes that divide an hour, such as 15, or uneven");
    }

    private Encoding? ReadEncoding(YamlScalar? name)
    {
        if (name is null)
        {
            return null;
        }

        return TextEncodings.Named(name.Text)
            ?? Refuse<Encoding>(name, "an encoding", "write a name such as windows-1250 or shift_jis");
    }

    private char? ReadSeparator(YamlScalar? mark) =>
        mark?.Text switch
        {
            null => null,
            "tab" => '\t',
            [var only] when SourceSettings.CanSeparate(only) => only,
            _ => Refuse<char?>(mark, "a separator", "write tab, or one punctuation mark in quotes"),
        };

    private T? Refuse<T>(YamlScalar value, string expected, string remedy)
    {
        problems.Add(FileProblems.BadValue(value, expected, remedy));
        return default;
    }
}
