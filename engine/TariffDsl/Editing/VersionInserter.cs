using TariffDsl.Diagnostics;

namespace TariffDsl.Editing;

/// <summary>Finds where a version's text goes in its section's file, in the style of what is around it.</summary>
internal sealed class VersionInserter
{
    private readonly SourceFile _file;
    private readonly LineLayout _layout;
    private readonly Outline _versions;
    private readonly int _step;
    private readonly List<Insertion> _insertions = [];

    public VersionInserter(SourceFile file)
    {
        _file = file;
        _layout = new LineLayout(file);
        _versions = Outline.Of(file).ValueOf("versions")!;
        _step = _layout.StepIn(_versions);
    }

    public TextEdit Insert(NewVersion version)
    {
        // Only a rule in force can be amended, so there is always a version on the day or before it.
        var latest = _versions.Parts[version.Section.Versions.Count(other => other.Effective <= version.Day) - 1];
        if (version.Joined is null)
        {
            var date = new NewEntry("effective", new NewText(version.Day.ToString()));
            var source = new NewEntry("source", new NewText(version.Source));
            AddVersionAfter(latest, new NewMap([date, source, .. version.Rules()]));
        }
        else
        {
            CommentOnSource(latest, version);
            Merge(latest, version.Rules(), Level.Version);
        }

        return new TextEdit(_file.Text, _insertions);
    }

    private static string NameIn(string head) => head.Split('[')[0].Trim();

    private void AddVersionAfter(Outline previous, NewMap version)
    {
        var text = new YamlText(_step);
        if (_versions.IsInline)
        {
            _insertions.Add(AfterComma(text, previous).Inline(version).At(previous.End));
            return;
        }

        var dash = _layout.ColumnOf(_layout.DashOf(previous));
        var keys = previous.IsInline ? dash + 2 : Math.Max(dash + 2, _layout.ColumnOf(previous.Parts[0].Start));
        var hasGaps = _versions.Parts.Count > 1 && _layout.HasGapAbove(_layout.DashOf(_versions.Parts[^1]));
        text.Raw(hasGaps ? "\n" : "").NewLine(dash).Raw("-".PadRight(keys - dash)).Block(version.Entries, keys);
        _insertions.Add(text.At(_layout.EndOfLines(previous, dash)));
    }

    // An item goes on a line of its own if the one before it does.
    private YamlText AfterComma(YamlText text, Outline previous)
    {
        var column = _layout.ColumnOf(previous.Start);
        return column == _layout.IndentAt(previous.Start) ? text.Raw(",").NewLine(column) : text.Raw(", ");
    }

    // A version has one source, which also stands for the rules that it stated before.
    private void CommentOnSource(Outline joined, NewVersion version)
    {
        if (version.Joined!.Source?.Trim() == version.Source)
        {
            return;
        }

        var first = _versions.IsInline ? joined.Start : _layout.DashOf(joined);
        var names = string.Join(", ", version.Changes.Select(change => change.Symbol.Name).Distinct());
        var comment = new YamlText(_step).Raw(new string(' ', _layout.IndentAt(first)));
        comment.Raw($"# Source of the change to {names}: ").Scalar(new NewText(version.Source), isInBrackets: false);
        _insertions.Add(comment.Raw("\n").At(_layout.StartOfLineAt(first)));
    }

    /// <summary>Adds entries to a map. Those whose keys it has go inside what it has for them.</summary>
    private void Merge(Outline map, List<NewEntry> entries, Level level)
    {
        if (!map.IsMap || map.IsShared)
        {
            var reason = map.IsShared ? "is shared through a YAML anchor" : "has a key with nothing under it";
            throw AmendProblems.CannotPlace(_file, $"line {_file.LineOf(map.Start) + 1} {reason}");
        }

        var added = new List<NewEntry>();
        foreach (var entry in entries)
        {
            var name = entry.Key.Text;
            var stated = level == Level.Rules ? map.ValueOf(key => NameIn(key) == NameIn(name)) : map.ValueOf(name);
            if (stated is null)
            {
                added.Add(entry);
            }
            else
            {
                MergeInto(stated, entry, level);
            }
        }

        Append(map, added);
    }

    private void MergeInto(Outline stated, NewEntry entry, Level level)
    {
        if (entry.Value is not NewMap inner)
        {
            throw AmendProblems.CannotPlace(_file, $"line {_file.LineOf(stated.Start) + 1} states {entry.Key.Text}");
        }

        if (level != Level.Rules)
        {
            Merge(stated, inner.Entries, level == Level.Version ? Level.Rules : Level.Cells);
            return;
        }

        // Either side may have its cells under a key, as a table with wording does.
        var cells = stated.ValueOf(key => key is "values" or "value" or "rows") ?? stated;
        var newCells = inner.Entries is [{ Key: { Text: "values", Change: null }, Value: NewMap values }]
            ? values
            : inner;
        Merge(cells, newCells.Entries, Level.Cells);
    }

    private void Append(Outline map, List<NewEntry> entries)
    {
        if (entries.Count == 0)
        {
            return;
        }

        var text = new YamlText(_step);
        if (map.IsInline)
        {
            var isEmpty = map.Parts.Count == 0;
            _insertions.Add(
                text.Raw(isEmpty ? "" : ", ").Inline(entries).At(isEmpty ? map.End - 1 : map.Parts[^1].End)
            );
            return;
        }

        var column = _layout.ColumnOf(map.Parts[0].Start);
        _insertions.Add(text.NewLine(column).Block(entries, column).At(_layout.EndOfLines(map, column - 1)));
    }

    /// <summary>What the keys of a map are.</summary>
    private enum Level
    {
        Version,
        Rules,
        Cells,
    }
}
