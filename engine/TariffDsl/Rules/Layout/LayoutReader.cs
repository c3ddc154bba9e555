using TariffDsl.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace TariffDsl.Rules.Layout;

/// <summary>
/// Reads valid YAML as it was written, and gives each comment to an entry. It works on tokens, since the parser's events
/// do not say where a dash or a comma stands.
/// </summary>
internal sealed class LayoutReader
{
    private readonly SourceFile _file;
    private readonly List<Token> _tokens;
    private readonly CommentQueue _comments;
    private int _next;

    private LayoutReader(SourceFile file)
    {
        var tokens = YamlTokens.Of(file, withComments: false);
        _file = file;
        _comments = new CommentQueue(file, tokens);
        _tokens = tokens.FindAll(token => token is not StreamStart && !CommentQueue.IsMarker(token));
    }

    private Token Next => _tokens[_next];

    /// <summary>Where the next thing stands that a comment could belong to.</summary>
    private int NextOffset
    {
        get
        {
            var at = _tokens.FindIndex(_next, token => token is not (BlockEnd or FlowEntry));
            return _tokens[at] is StreamEnd ? _file.Text.Length : StartOf(_tokens[at]);
        }
    }

    /// <summary>Reads a file whose document is a map.</summary>
    public static WrittenCollection Read(SourceFile file)
    {
        var reader = new LayoutReader(file);
        var root = (WrittenCollection)reader.ReadNode(Place.File, outerColumn: 0);
        return root with { Below = [.. root.Below, .. reader._comments.TakeBefore(file.Text.Length)] };
    }

    private static int StartOf(Token token) => (int)token.Start.Index;

    private bool Skip<T>()
        where T : Token
    {
        var isNext = Next is T;
        _next += isNext ? 1 : 0;
        return isNext;
    }

    private string? ReadAnchor() => Next is Anchor anchor && Skip<Anchor>() ? $"&{anchor.Value}" : null;

    private WrittenNode ReadNode(Place place, int outerColumn)
    {
        var anchor = ReadAnchor();
        return ReadContent(place, outerColumn) with { Anchor = anchor };
    }

    private WrittenNode ReadContent(Place place, int outerColumn)
    {
        switch (Next)
        {
            case Scalar scalar:
                _next++;
                return WrittenScalars.Read(scalar, _file.Text, place);
            case AnchorAlias alias:
                _next++;
                return new WrittenText([$"*{alias.Value}"]);
            case FlowMappingStart or FlowSequenceStart:
                return ReadFlow(place);
            case BlockMappingStart or BlockSequenceStart:
                return ReadBlock(place, outerColumn);
            default:
                return WrittenText.Nothing;
        }
    }

    private WrittenCollection ReadBlock(Place place, int outerColumn)
    {
        var isMap = _tokens[_next++] is BlockMappingStart;
        var column = _comments.ColumnOf(StartOf(Next));
        var entries = new List<WrittenEntry>();
        while (!Skip<BlockEnd>())
        {
            entries.Add(isMap ? ReadPair(place, column) : ReadItem(place, column));
        }

        // A comment that is lined up with the entries, and not with what follows, is about them.
        var isLast = column > outerColumn && column > _comments.ColumnOf(NextOffset);
        return new WrittenCollection(isMap, IsFlow: false, entries)
        {
            Below = isLast ? _comments.TakeInColumn(column, before: NextOffset) : [],
        };
    }

    /// <summary>Reads a list whose dashes stand right under its key. No token opens or closes it.</summary>
    private WrittenCollection ReadUnindentedList(Place place, int column)
    {
        var entries = new List<WrittenEntry>();
        while (Next is BlockEntry)
        {
            entries.Add(ReadItem(place, column));
        }

        return new WrittenCollection(IsMap: false, IsFlow: false, entries);
    }

    private WrittenCollection ReadFlow(Place place)
    {
        var isMap = _tokens[_next++] is FlowMappingStart;
        var entries = new List<WrittenEntry>();
        while (Next is not (FlowMappingEnd or FlowSequenceEnd))
        {
            entries.Add(isMap ? ReadPair(place, column: 0) : ReadFlowItem(place));
            Skip<FlowEntry>();
        }

        var end = StartOf(_tokens[_next++]);
        return new WrittenCollection(isMap, IsFlow: true, entries)
        {
            Below = entries.Count > 0 ? _comments.TakeBefore(end) : [],
        };
    }

    private WrittenEntry ReadFlowItem(Place list)
    {
        if (Next is not Key)
        {
            return ReadItem(list, column: 0);
        }

        // [a: b] is short for [{ a: b }].
        var pair = ReadPair(list.OfItems(), column: 0);
        return new WrittenEntry(Key: null, new WrittenCollection(IsMap: true, IsFlow: true, [pair]));
    }

    private WrittenEntry ReadItem(Place list, int column)
    {
        var first = _next;
        var start = StartOf(Next);
        var head = new WrittenEntry(Key: null, WrittenText.Nothing) { Above = _comments.TakeBefore(start) };
        Skip<BlockEntry>();
        return RequireProgress(ReadValue(head, start, list.OfItems(), column), first);
    }

    private WrittenEntry ReadPair(Place map, int column)
    {
        var first = _next;
        var start = StartOf(Next);
        var above = _comments.TakeBefore(start);
        Skip<Key>();
        var key = ReadNode(map.OfKeys(), column);
        var name = _tokens[_next - 1] is Scalar scalar ? scalar.Value : "";
        var head = new WrittenEntry(key, WrittenText.Nothing) { Above = above, LacksColon = !Skip<Value>() };
        return RequireProgress(ReadValue(head, start, map.OfValue(name), column), first);
    }

    private WrittenEntry RequireProgress(WrittenEntry entry, int first) =>
        _next > first ? entry : throw new YamlException(Next.Start, Next.End, "An entry was expected.");

    private WrittenEntry ReadValue(WrittenEntry head, int start, Place place, int column)
    {
        var anchor = ReadAnchor();
        var entry = Next switch
        {
            FlowMappingStart or FlowSequenceStart => ReadFlowValue(head, start, place),
            BlockMappingStart or BlockSequenceStart => ReadBlockValue(head, start, place, column),
            BlockEntry when head.Key is not null => ReadBlockValue(head, start, place, column),
            _ => ReadScalarValue(head, start, place),
        };
        return entry with { Value = entry.Value with { Anchor = anchor } };
    }

    private WrittenEntry ReadBlockValue(WrittenEntry head, int start, Place place, int column)
    {
        var beside = _comments.TakeBeside(start, before: NextOffset);
        var value = Next is BlockEntry ? ReadUnindentedList(place, column) : ReadBlock(place, column);
        return head with { Value = value, Beside = beside };
    }

    private WrittenEntry ReadFlowValue(WrittenEntry head, int start, Place place)
    {
        var opening = _comments.TakeBeside(start, before: StartOf(_tokens[_next + 1]));
        var value = ReadFlow(place);
        var end = StartOf(_tokens[_next - 1]);

        // Beside the key, the last comment would come before those inside the brackets.
        var mayTakeLast = opening is null && !FlowText.HasComments(value);
        var beside = mayTakeLast ? _comments.TakeBeside(end, before: NextOffset) : opening;
        return head with { Value = value, Beside = beside };
    }

    private WrittenEntry ReadScalarValue(WrittenEntry head, int start, Place place)
    {
        if (Next is not (Scalar or AnchorAlias))
        {
            return head with { Beside = _comments.TakeBeside(start, before: NextOffset) };
        }

        var token = Next;
        var between = _comments.TakeBefore(StartOf(token));
        var value = ReadContent(place, outerColumn: 0);
        var isBlock = token is Scalar scalar && WrittenScalars.IsBlock(scalar);
        var commentLine = isBlock ? StartOf(token) : (int)token.End.Index;
        return head with
        {
            Value = value,
            Above = [.. head.Above, .. between],
            Beside = _comments.TakeBeside(commentLine, before: NextOffset),
        };
    }
}
