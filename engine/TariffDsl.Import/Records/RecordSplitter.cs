using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using TariffDsl.Data.Csv;

namespace TariffDsl.Import.Records;

/// <summary>
/// Cuts JSON into records: alone, in a list, under <c>items</c>, or one after another. A broken record costs only
/// itself, so long as the start of the next can be told.
/// </summary>
internal sealed class RecordSplitter(JsonText text)
{
    /// <summary>A list of the API's replies, each with its list of items, is as deep as records lie.</summary>
    private const int DeepestList = 2;

    private const int MostFaults = 1000;

    private readonly List<FoundRecord> _found = [];

    // Past this, no object can be a reply, so none need be read twice.
    private readonly int _lastItems = text.Between(0, text.Length).Span.LastIndexOf("\"items\""u8);

    private int _faults;
    private int _place;

    /// <summary>The place after a fault that ends the reading. It lies past the end that sound text reaches.</summary>
    private int Stopped => text.Length + 1;

    private bool IsAtEnd => _place >= text.Length;

    public static List<FoundRecord> Split(string file, ReadOnlyMemory<byte> utf8)
    {
        var text = new JsonText(file, utf8);
        var start = text.PastSpace(0);
        if (start < text.Length && text[start] is not ((byte)'{' or (byte)'['))
        {
            return [FoundRecord.Of(RecordProblems.NotJson(file))];
        }

        var found = new RecordSplitter(text).ReadAll();
        return found.Count > 0 ? found : [FoundRecord.Of(RecordProblems.NoRecords(file))];
    }

    private List<FoundRecord> ReadAll()
    {
        for (SkipSpace(); !IsAtEnd; SkipSpace())
        {
            ReadValue(depth: 0);
            _ = Take(',');
        }

        return _found;
    }

    private void ReadValue(int depth)
    {
        if (depth < DeepestList && text[_place] == '[')
        {
            ReadList(depth + 1);
        }
        else if (depth < DeepestList && _place < _lastItems && ItemsOfReply() is { } items)
        {
            _place = items;
            ReadList(depth + 1);
            SkipRestOfReply();
        }
        else
        {
            ReadRecord(depth);
        }
    }

    private void ReadList(int depth)
    {
        _place++;
        var isClosed = Take(']');
        while (!isClosed && !HasStopped())
        {
            ReadValue(depth);
            _ = Take(',');
            isClosed = Take(']');
        }
    }

    private void SkipRestOfReply()
    {
        _ = Take(',');
        while (!Take('}') && !HasStopped())
        {
            SkipKeyOrValue();
            _ = Take(',') || Take(':');
        }
    }

    private void SkipKeyOrValue()
    {
        var extent = text.Measure(_place);
        var next = (char)text[text.PastSpace(extent.End)];
        var isStrayRecord =
            text[_place] == '{' && text.Between(0, _place).Span.TrimEnd(" \t\r\n"u8) is not [.., (byte)':'];
        if (extent.Fault is null && !isStrayRecord && next is ':' or ',' or '}')
        {
            _place = extent.End;
        }
        else
        {
            Break(_place, extent.Fault ?? "the list of items has ended, but more follows", resumeAt: null);
        }
    }

    /// <summary>Whether the text has ended inside a list, which is reported unless a fault has explained it.</summary>
    private bool HasStopped()
    {
        if (_place == text.Length)
        {
            Report(RecordProblems.BrokenJson(text.LocationOf(_place - 1), JsonText.CutShort, losesRest: false));
            _place = Stopped;
        }

        return IsAtEnd;
    }

    private void ReadRecord(int depth)
    {
        var start = _place;
        var extent = text.Measure(start);
        if (extent.Fault is not null)
        {
            SkipBroken(start, extent, nextLine: depth == 0 ? NextOfLines(start) : null);
            return;
        }

        _place = extent.End;
        var at = text.LocationOf(start);
        var json = AsUtf8(text.Between(start, extent.End));
        if (text[start] != '{')
        {
            Report(RecordProblems.NotARecord(at));
        }
        else if (ErrorReply.In(json) is { } reply)
        {
            Report(RecordProblems.ErrorReply(at, reply));
        }
        else
        {
            _found.Add(FoundRecord.Of(new RawRecord(at, json)));
        }
    }

    private void SkipBroken(int start, JsonExtent extent, int? nextLine)
    {
        var ranIntoNextLine = extent.End >= nextLine;
        if (ranIntoNextLine)
        {
            Break(start, JsonText.CutShort, nextLine);
        }
        else
        {
            Break(extent.End, extent.Fault!, nextLine ?? text.PastBrackets(start));
        }
    }

    private static ReadOnlyMemory<byte> AsUtf8(ReadOnlyMemory<byte> json) =>
        Utf8.IsValid(json.Span) ? json : Encoding.UTF8.GetBytes(TextEncodings.Decode(json.Span));

    /// <summary>The next line, if the file seems to have a record to a line.</summary>
    private int? NextOfLines(int start)
    {
        var next = text.PastSpace(text.NextLine(start));
        return text[next] == '{' && text[next - 1] == '\n' ? next : null;
    }

    /// <summary>Where the list starts, if the value here is an object with a list of <c>items</c>.</summary>
    private int? ItemsOfReply()
    {
        var reader = new Utf8JsonReader(text.Between(_place, text.Length).Span);
        try
        {
            var isObject = reader.Read() && reader.TokenType == JsonTokenType.StartObject;
            while (isObject && reader.Read() && IsKeyOfReply(ref reader))
            {
                var isItems = reader.ValueTextEquals("items"u8);
                if (reader.Read() && isItems && reader.TokenType == JsonTokenType.StartArray)
                {
                    return _place + (int)reader.TokenStartIndex;
                }

                reader.Skip();
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // It is reported when the value is read as a record.
        }

        return null;
    }

    private static bool IsKeyOfReply(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.PropertyName && !reader.ValueTextEquals("label"u8);

    private void Break(int place, string fault, int? resumeAt)
    {
        var linesFollow = resumeAt is null && text.PastSpace(text.NextLine(place)) < text.Length;
        var recordsFollow = resumeAt is null && text.Between(_place, text.Length).Span.Count("\"label\""u8) > 1;
        _place = resumeAt ?? Stopped;
        Report(RecordProblems.BrokenJson(text.LocationOf(place), fault, linesFollow || recordsFollow));
    }

    private void Report(Diagnostic problem)
    {
        _found.Add(FoundRecord.Of(problem));
        if (++_faults == MostFaults && !IsAtEnd)
        {
            Break(_place, "it has too many faults to be a file of records", resumeAt: null);
        }
    }

    private void SkipSpace() => _place = IsAtEnd ? _place : text.PastSpace(_place);

    private bool Take(char mark)
    {
        SkipSpace();
        var isThere = text[_place] == mark;
        _place += isThere ? 1 : 0;
        SkipSpace();
        return isThere;
    }
}
