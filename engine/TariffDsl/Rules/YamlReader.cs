using TariffDsl.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TariffDsl.Rules;

/// <summary>Turns a YAML file into nodes with positions, refusing repeated keys and runaway aliases.</summary>
internal sealed class YamlReader
{
    private readonly SourceFile _file;
    private readonly Parser _parser;
    private readonly List<Diagnostic> _problems = [];
    private readonly Dictionary<string, (YamlNode Node, int Size)> _anchors = [];
    private int _nodes;
    private int _aliasedNodes;

    private YamlReader(SourceFile file)
    {
        _file = file;
        _parser = new Parser(new StringReader(HiddenCharacters.Mask(file.Text)));
    }

    private int Position => (int)(_parser.Current?.End.Index ?? 0);

    /// <summary>The file's one document; null, with a problem added, if it is not YAML.</summary>
    public static YamlNode? Read(SourceFile file, List<Diagnostic> problems)
    {
        if ((YamlTraps.FindInvisible(file) ?? HiddenCharacters.FindDisguise(file)) is { } invisible)
        {
            problems.Add(invisible);
            return null;
        }

        // What was noted before the parser gave up may only be the same slip, misread.
        var reader = new YamlReader(file);
        try
        {
            var root = reader.ReadDocument();
            problems.AddRange(reader._problems);
            return root;
        }
        catch (YamlException failure)
        {
            var offset = Math.Max((int)failure.End.Index, reader.Position);
            problems.Add(YamlTraps.Explain(file, offset, failure.Message));
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet's scanner reports a few malformed inputs this way, without a position.
            problems.Add(YamlTraps.Explain(file, reader.Position, "this cannot be read"));
        }
        catch (TariffException failure)
        {
            problems.AddRange(failure.Diagnostics);
        }

        return null;
    }

    private YamlNode ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
        {
            return new YamlMap(new SourceSpan(_file, 0, 0), []);
        }

        var root = ReadNode(1);
        _parser.Consume<DocumentEnd>();
        return _parser.Accept<DocumentStart>(out var second)
            ? throw new TariffException(FileProblems.SecondDocument(SpanOf(second)))
            : root;
    }

    private YamlNode ReadNode(int depth)
    {
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Resolve(alias);
        }

        var start = _parser.Consume<NodeEvent>();
        RefuseIfNotAllowed(start, depth);
        var before = _nodes++;
        YamlNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart => ReadList(start, depth),
            _ => ReadMap(start, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = (node, _nodes - before);
        }

        return node;
    }

    private void RefuseIfNotAllowed(NodeEvent start, int depth)
    {
        if (depth > Limits.YamlDepth)
        {
            throw PastLimit(start, $"YAML nested more than {Limits.YamlDepth} deep");
        }

        if (_nodes >= Limits.YamlNodes)
        {
            throw PastLimit(start, $"more than {Numbers.Count(Limits.YamlNodes, "value")} in one file");
        }

        if (!start.Tag.IsEmpty)
        {
            throw new TariffException(FileProblems.Tagged(SpanOf(start)));
        }
    }

    private YamlNode Resolve(AnchorAlias alias)
    {
        if (!_anchors.TryGetValue(alias.Value.Value, out var anchored))
        {
            throw new TariffException(FileProblems.UnknownAlias(SpanOf(alias)));
        }

        _nodes += anchored.Size;
        _aliasedNodes += anchored.Size;
        if (_aliasedNodes > Limits.YamlAliasedNodes)
        {
            throw PastLimit(
                alias,
                $"aliases that stand for more than {Numbers.Count(Limits.YamlAliasedNodes, "value")}"
            );
        }

        return anchored.Node;
    }

    private YamlScalar ReadScalar(Scalar scalar)
    {
        var span = SpanOf(scalar);
        return new YamlScalar(span, HiddenCharacters.Unmask(scalar.Value, scalar.Style, span), scalar.Style);
    }

    private YamlList ReadList(NodeEvent start, int depth)
    {
        var items = new List<YamlNode>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new YamlList(SpanOf(start), items);
    }

    private YamlMap ReadMap(NodeEvent start, int depth)
    {
        var entries = new List<YamlEntry>();
        var seen = new Dictionary<string, YamlScalar>();
        var dashIsMissing = false;
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var entry = ReadEntry(depth + 1);
            var key = entry.Key;
            if (seen.TryAdd(key.Text, key))
            {
                entries.Add(entry);
            }
            else if (!dashIsMissing && !entry.IsTailOfText)
            {
                // An item's first key, given again, starts the next item: the keys after it repeat for the same reason.
                var first = entries[0].Key;
                dashIsMissing = key.Text == first.Text && FollowsDash(first);
                _problems.Add(FileProblems.RepeatedKey(key.Span, key.Text, seen[key.Text].Span, dashIsMissing));
            }
        }

        return new YamlMap(entries.Count > 0 ? entries[0].Key.Span : SpanOf(start), entries);
    }

    private YamlEntry ReadEntry(int depth)
    {
        var key = ReadNode(depth);
        var value = ReadNode(depth);
        return key is YamlScalar scalar
            ? new YamlEntry(scalar, value)
            : throw new TariffException(FileProblems.WrongShape(key.Span, "a key", "plain text"));
    }

    private bool FollowsDash(YamlNode node) => _file.Text.AsSpan(0, node.Span.Start).TrimEnd().EndsWith("-");

    private TariffException PastLimit(ParsingEvent at, string what) =>
        new(FileProblems.PastLimit(SpanOf(at).Location, what));

    private SourceSpan SpanOf(ParsingEvent item)
    {
        var start = Math.Min((int)item.Start.Index, _file.Text.Length);
        var end = Math.Clamp((int)item.End.Index, start, _file.Text.Length);
        return new SourceSpan(_file, start, end - start);
    }
}
