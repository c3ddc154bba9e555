using System.Text.Json;

namespace TariffDsl.Import.Records;

/// <summary>Where a JSON value ends, or else where and why it breaks.</summary>
internal readonly record struct JsonExtent(int End, string? Fault);

/// <summary>A file's UTF-8 text, with the steps that find its values. Places are offsets in bytes.</summary>
internal sealed class JsonText(string file, ReadOnlyMemory<byte> bytes)
{
    public const string CutShort = "it is cut short";

    private int _countedTo;
    private int _line = 1;

    public int Length => bytes.Length;

    /// <summary>Zero past the end.</summary>
    public byte this[int place] => place < Length ? bytes.Span[place] : (byte)0;

    public ReadOnlyMemory<byte> Between(int start, int end) => bytes[start..end];

    public SourceLocation LocationOf(int place)
    {
        var passed = bytes.Span[Math.Min(place, _countedTo)..Math.Max(place, _countedTo)].Count((byte)'\n');
        _line += place < _countedTo ? -passed : passed;
        _countedTo = place;
        return new SourceLocation(file, _line);
    }

    public int PastSpace(int place) =>
        bytes.Span[place..].IndexOfAnyExcept(" \t\r\n"u8) is >= 0 and var gap ? place + gap : Length;

    /// <summary>The start of the next line, or the end of the text.</summary>
    public int NextLine(int place) =>
        bytes.Span[place..].IndexOf((byte)'\n') is >= 0 and var gap ? place + gap + 1 : Length;

    /// <summary>Reads through the value that starts at a place.</summary>
    public JsonExtent Measure(int start)
    {
        // Told that more may come, the reader tells text that is cut short from text that is wrong.
        var reader = new Utf8JsonReader(bytes.Span[start..], isFinalBlock: false, state: default);
        try
        {
            return reader.Read() && reader.TrySkip()
                ? new JsonExtent(start + (int)reader.BytesConsumed, null)
                : new JsonExtent(Math.Max(start, Length - 1), CutShort);
        }
        catch (JsonException fault)
        {
            return new JsonExtent(LinesOn(start, fault.LineNumber ?? 0), FirstSentence(fault.Message));
        }
    }

    /// <summary>The end of a broken object or list, if its brackets still pair up.</summary>
    public int? PastBrackets(int start)
    {
        var closers = new Stack<byte>();
        for (var place = start; place < Length; place++)
        {
            switch (this[place])
            {
                case (byte)'{' or (byte)'[':
                    closers.Push(this[place] == '{' ? (byte)'}' : (byte)']');
                    break;
                case (byte)'}' or (byte)']' when !closers.TryPop(out var closer) || closer != this[place]:
                    return null;
                case (byte)'"':
                    place = ClosingQuote(place);
                    break;
            }

            if (closers.Count == 0)
            {
                return place > start ? place + 1 : null;
            }
        }

        return null;
    }

    private static string FirstSentence(string message)
    {
        var end = message.IndexOf(". ", StringComparison.Ordinal);
        var sentence = end < 0 ? message : message[..end];
        return char.ToLowerInvariant(sentence[0]) + sentence[1..];
    }

    private int ClosingQuote(int opening)
    {
        var place = opening + 1;
        while (place < Length && this[place] != '"')
        {
            place += this[place] == '\\' ? 2 : 1;
        }

        return Math.Min(place, Length - 1);
    }

    private int LinesOn(int place, long lines)
    {
        for (var line = 0; line < lines; line++)
        {
            place = NextLine(place);
        }

        return place;
    }
}
