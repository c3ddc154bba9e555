using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>The keys that one kind of YAML map may have, and what to call it in a message.</summary>
internal sealed record KeySet(string Owner, IReadOnlyList<string> Required, IReadOnlyList<string> Optional)
{
    public IReadOnlyList<string> All { get; } = [.. Required, .. Optional];
}

/// <summary>Reads the values of a YAML map with known keys. Whatever is wrong is reported once and read as null.</summary>
internal sealed class YamlFields
{
    private readonly YamlMap _map;
    private readonly List<Diagnostic> _problems;

    private YamlFields(YamlMap map, List<Diagnostic> problems) => (_map, _problems) = (map, problems);

    public SourceSpan Span => _map.Span;

    /// <summary>Whether a key was unknown, so that something the author meant to say is missing.</summary>
    public bool HasUnknownKeys { get; private init; }

    public YamlNode? this[string key] => _map[key];

    public static YamlFields? Of(YamlNode node, KeySet keys, List<Diagnostic> problems)
    {
        if (node is not YamlMap map)
        {
            problems.Add(
                FileProblems.NotAMap(node, node.Span, keys.Owner, $"a map with keys such as '{keys.All[0]}:'")
            );
            return null;
        }

        var before = problems.Count;
        ReportUnknownKeys(map, keys, problems);
        var fields = new YamlFields(map, problems) { HasUnknownKeys = problems.Count > before };

        // A misspelt key is one mistake, not an unknown key and a missing one.
        if (!fields.HasUnknownKeys && keys.Required.Where(key => map[key] is null).ToList() is [_, ..] missing)
        {
            problems.Add(FileProblems.MissingKeys(map.Span, keys.Owner, missing));
        }

        return fields;
    }

    public YamlScalar? Scalar(string key)
    {
        if (_map[key] is { } node and not YamlScalar { IsBlank: false })
        {
            _problems.Add(
                node is YamlScalar ? FileProblems.NoValue(KeySpan(key), key) : FileProblems.NotSingle(KeySpan(key), key)
            );
            return null;
        }

        var isCutShort =
            HasUnknownKeys
            && _map.Entries.SkipWhile(entry => entry.Key.Text != key).ElementAtOrDefault(1) is { IsTailOfText: true };
        return isCutShort ? null : _map[key] as YamlScalar;
    }

    public string? Text(string key) => Scalar(key)?.Text.Trim();

    public Day? Date(string key)
    {
        if (Scalar(key) is not { } scalar)
        {
            return null;
        }

        var day = Day.Parse(scalar.Text);
        if (day is null)
        {
            _problems.Add(FileProblems.BadDate(scalar));
        }

        return day;
    }

    /// <summary>The value, if it is one of the choices.</summary>
    public string? Choice(string key, params string[] choices)
    {
        var scalar = Scalar(key);
        if (scalar is null || choices.Contains(scalar.Text))
        {
            return scalar?.Text;
        }

        _problems.Add(FileProblems.BadValue(scalar, $"a value of '{key}'", $"write {string.Join(" or ", choices)}"));
        return null;
    }

    public bool Flag(string key) =>
        _map[key] is YamlScalar scalar && bool.TryParse(scalar.Text, out var flag)
            ? flag
            : Choice(key, "true", "false") == "true";

    public IReadOnlyList<YamlEntry> Entries(string key) =>
        Collection<YamlMap>(key, "a map of 'name: value' entries")?.Entries ?? [];

    public IReadOnlyList<YamlNode> Items(string key) =>
        Collection<YamlList>(key, "a list, each item starting with '- '")?.Items ?? [];

    /// <summary>A list of single values; one value by itself counts as a list of one.</summary>
    public IReadOnlyList<YamlScalar> Scalars(string key)
    {
        var items = _map[key] is YamlScalar { IsBlank: false } single ? [single] : Items(key);
        _problems.AddRange(
            items
                .Where(item => item is not YamlScalar)
                .Select(item => FileProblems.WrongShape(item.Span, $"each item of '{key}'", "a single value"))
        );
        return [.. items.OfType<YamlScalar>()];
    }

    // Unknown keys in a row that look like no known one are a single block in the wrong place.
    private static void ReportUnknownKeys(YamlMap map, KeySet keys, List<Diagnostic> problems)
    {
        for (var i = 0; i < map.Entries.Count && problems.Count <= Limits.RuleErrors; i++)
        {
            var (entry, previous) = (map.Entries[i], i > 0 ? map.Entries[i - 1] : null);
            if (keys.All.Contains(entry.Key.Text))
            {
                continue;
            }

            var meant = entry.IsTailOfText ? null : Spelling.Nearest(entry.Key.Text, keys.All);
            if (meant is not null)
            {
                problems.Add(FileProblems.MisspeltKey(entry.Key, keys.Owner, meant));
            }
            else if (previous is null || keys.All.Contains(previous.Key.Text))
            {
                problems.Add(
                    entry.IsTailOfText ? FileProblems.CommaInBraces(entry.Key, keys.All)
                    : previous is { Value: YamlScalar { IsBlank: true } }
                        ? FileProblems.NotIndented(entry.Key, keys.Owner, previous.Key.Text)
                    : FileProblems.UnknownKey(entry.Key, keys.Owner, keys.All)
                );
            }
        }
    }

    private T? Collection<T>(string key, string expected)
        where T : YamlNode
    {
        if (_map[key] is not (null or T or YamlScalar { IsBlank: true }))
        {
            _problems.Add(FileProblems.NotAMap(_map[key]!, KeySpan(key), $"'{key}'", expected));
        }

        return _map[key] as T;
    }

    private SourceSpan KeySpan(string key) => _map.Entries.First(entry => entry.Key.Text == key).Key.Span;
}
