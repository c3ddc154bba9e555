using System.Text;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>A file's text as it is on disk, with its own encoding, byte-order mark and line ends.</summary>
internal sealed class StoredText
{
    private const char ByteOrderMark = '\uFEFF';

    private readonly Encoding _encoding;
    private readonly string _mark;

    public StoredText(byte[] bytes)
    {
        _encoding = PackSource.EncodingOf(bytes);
        var decoded = _encoding.GetString(bytes);
        Text = decoded.TrimStart(ByteOrderMark);
        _mark = decoded[..^Text.Length];
    }

    public string Text { get; }

    public SourceFile SourceAt(string path) => new(path, Text);

    public byte[] Encode(string text) => _encoding.GetBytes(_mark + text);

    /// <summary>The text with insertions, which are in order. New lines end as the line above them does.</summary>
    public string With(IReadOnlyList<Insertion> insertions)
    {
        var text = Text;
        foreach (var insertion in insertions.Reverse())
        {
            var at = StoredOffset(insertion.Offset);
            text = text.Insert(at, insertion.Text.Replace("\n", LineEndNear(at), StringComparison.Ordinal));
        }

        return text;
    }

    private int StoredOffset(int offset)
    {
        var at = 0;
        for (var counted = 0; counted < offset; counted++)
        {
            at += Text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
        }

        return at;
    }

    private string LineEndNear(int at)
    {
        if (!Text.Contains('\n'))
        {
            return Text.Contains('\r') ? "\r" : "\n";
        }

        var above = Text.AsSpan(0, at).LastIndexOf('\n');
        var nearest = above >= 0 ? above : Text.IndexOf('\n');
        return nearest > 0 && Text[nearest - 1] == '\r' ? "\r\n" : "\n";
    }
}
