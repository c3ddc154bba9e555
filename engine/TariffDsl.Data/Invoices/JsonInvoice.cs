using System.Text;
using System.Text.Json;
using TariffDsl.Data.Files;

namespace TariffDsl.Data.Invoices;

/// <summary>Reads the JSON of a statement or of a resettlement as a table, whose rows keep their line numbers.</summary>
internal sealed class JsonInvoice
{
    private readonly string _path;
    private readonly string _currency;
    private readonly List<string> _columns = [];
    private readonly List<Row> _rows = [];
    private bool _hasList;

    private JsonInvoice(string path, string currency)
    {
        _path = path;
        _currency = currency;
    }

    public static bool IsNamed(string path) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && File.Exists(path);

    /// <summary>Null if the list of lines is empty, and so has no columns.</summary>
    /// <exception cref="TariffException">The file is other JSON, or none, or is in another currency.</exception>
    public static RawTable? Read(string path, string currency)
    {
        var invoice = new JsonInvoice(path, currency);
        try
        {
            // Reading it as text first takes off a byte order mark, and allows for UTF-16.
            invoice.ReadObject(Encoding.UTF8.GetBytes(File.ReadAllText(path)));
        }
        catch (JsonException failure)
        {
            throw invoice.Refusal((int)(failure.LineNumber ?? -1) + 1, "it is cut short, or is not well formed");
        }
        catch (InvalidOperationException)
        {
            throw invoice.Refusal(0, "it holds text that is not Unicode");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new TariffException(DataProblems.Unreadable(path, failure.Message));
        }

        return invoice.ToTable();
    }

    private static Cell CellOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => Cell.OfStored(value.GetString()!),
            JsonValueKind.Number => new Cell(value.GetRawText(), CellKind.Number),
            JsonValueKind.Null => Cell.Blank,
            _ => new Cell("neither text nor a number", CellKind.Fault),
        };

    private StreamedTable? ToTable()
    {
        if (!_hasList)
        {
            throw Refusal(0, "it has no list of 'lines' or 'adjustments'");
        }

        var header = new Row(0, [.. _columns.Select(Cell.Of)]);
        return _rows.Count == 0 ? null : new StreamedTable(_path, sheet: null, _rows.Prepend(header));
    }

    private void ReadObject(byte[] text)
    {
        var json = new Utf8JsonReader(text);
        while (json.Read())
        {
            if (json is not { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
            {
                continue;
            }

            var name = json.GetString();
            json.Read();
            if (name is "lines" or "adjustments" && json.TokenType == JsonTokenType.StartArray)
            {
                ReadList(ref json, text);
            }
            else if (name == "currency" && json.TokenType == JsonTokenType.String && json.GetString() != _currency)
            {
                var at = new SourceLocation(_path);
                throw new TariffException(InvoiceProblems.WrongUnit(at, json.GetString()!, _currency));
            }
        }
    }

    private void ReadList(ref Utf8JsonReader json, byte[] text)
    {
        if (_hasList)
        {
            throw Refusal(0, "it has two lists of lines");
        }

        _hasList = true;
        var line = 1;
        var counted = 0;
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            var start = (int)json.TokenStartIndex;
            line += text.AsSpan(counted..start).Count((byte)'\n');
            counted = start;
            _rows.Add(RowOf(JsonElement.ParseValue(ref json), line));
        }
    }

    private Row RowOf(JsonElement element, int line)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw Refusal(line, "a line is not an object");
        }

        var cells = new Dictionary<string, Cell>();
        foreach (var property in element.EnumerateObject())
        {
            if (!cells.TryAdd(property.Name, CellOf(property.Value)))
            {
                throw Refusal(line, $"a line has {DataProblems.Quote(property.Name)} twice");
            }
        }

        _columns.AddRange([.. cells.Keys.Except(_columns)]);
        return new Row(line, [.. _columns.Select(column => cells.GetValueOrDefault(column, Cell.Blank))]);
    }

    private TariffException Refusal(int line, string why) =>
        new(InvoiceProblems.NotOurJson(new SourceLocation(_path, line), why));
}
