using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>The keys that one kind of YAML map may have, and what to call it in a message.</summary>
internal sealed record KeySet(string Owner, IReadOnlyList<string> Required, IReadOnlyList<string> Optional)
{
    public IReadOnlyList<string> All { get; } = [.. Required, .. Optional];
}

/// <summary>
/// Reads the values of a YAML map with known keys. Whatever is wrong is reported once and read as null.
/// </summary>
internal sealed class YamlFields
{
    private readonly YamlMap _map;
    private readonly List<Diagnostic> _problems;

    private YamlFields(YamlMap map, List<Diagnostic> problems)
    {
        _map = map;
        _problems = problems;
    }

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
        var missing = keys.Required.Where(key => map[key] is null).ToList();
        if (missing.Count > 0 && !fields.HasUnknownKeys)
        {
            problems.Add(FileProblems.MissingKeys(map.Span, keys.Owner, missing));
        }

        return fields;
    }

    /// <summary>Whether exactly one of two keys is given.</summary>
    public bool HasOneOf(string key, string other) => (_map[key] is null) != (_map[other] is null);

    public YamlScalar? Scalar(string key)
    {
        switch (_map[key])
        {
            case null:
                return null;
            case YamlScalar { IsBlank: true }:
                _problems.Add(FileProblems.NoValue(KeySpan(key), key));
                return null;
            case YamlScalar scalar:
                return IsCutShortByComma(key) ? null : scalar;
            default:
                _problems.Add(FileProblems.NotSingle(KeySpan(key), key));
                return null;
        }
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

        var problem = FileProblems.BadValue(scalar, $"a value of '{key}'", $"write {string.Join(" or ", choices)}");
        _problems.Add(problem.FixedBy(Fix.Respell(scalar.Span, scalar.Text, choices)));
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
        foreach (var item in items.Where(item => item is not YamlScalar))
        {
            _problems.Add(FileProblems.WrongShape(item.Span, $"each item of '{key}'", "a single value"));
        }

        return [.. items.OfType<YamlScalar>()];
    }

    private static void ReportUnknownKeys(YamlMap map, KeySet keys, List<Diagnostic> problems)
    {
        YamlEntry? previous = null;
        foreach (var entry in map.Entries.TakeWhile(_ => problems.Count <= Limits.RuleErrors))
        {
            if (CheckKey(entry, previous, keys) is { } problem)
            {
                problems.Add(problem);
            }

            previous = entry;
        }
    }

    private static Diagnostic? CheckKey(YamlEntry entry, YamlEntry? previous, KeySet keys)
    {
        if (keys.All.Contains(entry.Key.Text))
        {
            return null;
        }

        if (!entry.IsTailOfText && Spelling.Nearest(entry.Key.Text, keys.All) is { } meant)
        {
            return FileProblems
                .MisspeltKey(entry.Key, keys.Owner, meant)
                .FixedBy(Fix.Respell(entry.Key.Span, entry.Key.Text, keys.All));
        }

        // Unknown keys in a row that look like no known one are a single block in the wrong place.
        if (previous is not null && !keys.All.Contains(previous.Key.Text))
        {
            return null;
        }

        if (entry.IsTailOfText)
        {
            return FileProblems.CommaInBraces(entry.Key, keys.All);
        }

        return previous is { Value: YamlScalar { IsBlank: true } }
            ? FileProblems.NotIndented(entry.Key, keys.Owner, previous.Key.Text)
            : FileProblems.UnknownKey(entry.Key, keys.Owner, keys.All);
    }

    private bool IsCutShortByComma(string key)
    {
        if (!HasUnknownKeys)
        {
            return false;
        }

        var next = _map.Entries.SkipWhile(entry => entry.Key.Text != key).ElementAtOrDefault(1);
        return next is { IsTailOfText: true };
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
