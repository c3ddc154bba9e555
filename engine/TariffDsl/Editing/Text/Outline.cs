using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TariffDsl.Editing;

/// <summary>Where a piece of a sound YAML file starts and ends. An alias is where it is written, and has no parts.</summary>
internal sealed class Outline
{
    private readonly List<Outline> _parts = [];

    private Outline(Parser parser, string text)
    {
        var first = parser.Consume<ParsingEvent>();
        Start = (int)first.Start.Index;
        End = Math.Max(Start, text.AsSpan(0, Math.Min((int)first.End.Index, text.Length)).TrimEnd(" \t\n").Length);
        Text = (first as Scalar)?.Value;
        IsMap = first is MappingStart;
        IsShared = first is AnchorAlias or NodeEvent { Anchor.IsEmpty: false };
        IsInline = first is MappingStart { Style: MappingStyle.Flow } or SequenceStart { Style: SequenceStyle.Flow };
        if (first is MappingStart or SequenceStart)
        {
            ReadParts(parser, text);
        }
    }

    public int Start { get; }

    /// <summary>Just past its last character; comments and blank lines after that are no part of it.</summary>
    public int End { get; private set; }

    /// <summary>Null unless it is a scalar.</summary>
    public string? Text { get; }

    public bool IsMap { get; }

    /// <summary>Whether it is written in brackets.</summary>
    public bool IsInline { get; }

    /// <summary>Whether it is an alias or has an anchor, so that it may stand in other places too.</summary>
    public bool IsShared { get; }

    /// <summary>A list's items, or a map's keys and values by turns.</summary>
    public IReadOnlyList<Outline> Parts => _parts;

    public static Outline Of(SourceFile file)
    {
        var parser = new Parser(new StringReader(HiddenCharacters.Mask(file.Text)));
        parser.Consume<StreamStart>();
        parser.Consume<DocumentStart>();
        return new Outline(parser, file.Text);
    }

    /// <summary>The value of a map's first key that matches.</summary>
    public Outline? ValueOf(Func<string, bool> matches) =>
        IsMap ? _parts.Chunk(2).FirstOrDefault(entry => entry[0].Text is { } key && matches(key))?[1] : null;

    public Outline? ValueOf(string key) => ValueOf(other => other == key);

    private void ReadParts(Parser parser, string text)
    {
        while (parser.Current is not (MappingEnd or SequenceEnd))
        {
            _parts.Add(new Outline(parser, text));
        }

        var closing = parser.Consume<ParsingEvent>();
        End = IsInline ? (int)closing.Start.Index + 1 : _parts[^1].End;
    }
}
