using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>Results as JSON. Numbers are written with every digit that they have.</summary>
internal static class JsonReport
{
    private const int FlushBytes = 1 << 16;

    /// <summary>Writes one indented object, and a line end after it.</summary>
    public static void Write(Stream stream, Action<Utf8JsonWriter> properties)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            properties(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void Write(Statement statement, Stream stream) => Write(stream, json =>
        {
            json.WriteString("tariff", statement.Calculation.Pack.Name);
            json.WriteString("period", statement.Calculation.Days.ToString());
            json.WriteString("currency", statement.Currency);
            json.WriteRows("lines", Grid.Of(statement));
            json.WriteObjects("balances", statement.Balances, balance =>
            {
                json.WriteString("section", balance.Section);
                json.WriteString("item", balance.Item);
                json.WriteString("title", balance.Title);
                json.WriteNumberOrNull("owed", balance.Owed);
                json.WriteNumber("recovered", balance.Billed);
                json.WriteNumberOrNull("residue", balance.Residue);
            });
            json.WriteCorrections(statement);
            json.WriteDiagnostics("notices", statement.Notices);
        });

    public static void Write(ValueTable values, Stream stream) => Write(stream, json =>
        {
            json.WriteString("name", values.Name);
            json.WriteString("unit", values.Unit);
            json.WriteRows("values", Grid.Of(values));
            json.WriteDiagnostics("notices", values.Notices);
        });

    public static void Write(IEnumerable<Explanation> explanations, int depth, Stream stream) =>
        Write(stream, json =>
            json.WriteObjects("explanations", explanations, explanation => WriteExplanation(json, explanation, depth))
        );

    /// <summary>Writes a grid as a list with an object for each row.</summary>
    public static void WriteRows(this Utf8JsonWriter json, string name, Grid grid)
    {
        JsonEncodedText[] columns =
        [
            .. grid.Columns.Select(column => JsonEncodedText.Encode(column, json.Options.Encoder)),
        ];
        json.WriteObjects(name, grid.Rows, row =>
        {
            for (var i = 0; i < Math.Min(columns.Length, row.Count); i++)
            {
                var cell = row[i];
                json.WritePropertyName(columns[i]);
                if (cell.Number is null && !cell.IsMoney)
                {
                    json.WriteStringValue(cell.Text);
                }
                else
                {
                    json.WriteRawValue(cell.Number is null ? "null" : cell.Text);
                }
            }
        });
    }

    public static void WriteDiagnostics(this Utf8JsonWriter json, string name, IEnumerable<Diagnostic> diagnostics) =>
        json.WriteObjects(name, diagnostics, diagnostic =>
        {
            json.WriteString("severity", diagnostic.Severity.ToString().ToLowerInvariant());
            json.WriteString("code", diagnostic.Code);
            json.WriteString("message", diagnostic.Message);
            json.WriteString("remedy", diagnostic.Remedy);
            json.WriteString("section", diagnostic.Section);
            WriteLocation(json, diagnostic.Location);
            WriteMarkedLine(json, diagnostic.Location);
            json.WriteTexts("details", diagnostic.Details);
        });

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        texts.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> properties
    )
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            properties(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WriteExplanation(Utf8JsonWriter json, Explanation node, int depth)
    {
        json.WriteString("kind", node.Kind.ToString().ToLowerInvariant());
        json.WriteString("name", node.Name);
        json.WriteStartObject("indexes");
        node.Indexes.DistinctBy(index => index.Key).ToList().ForEach(index => json.WriteString(index.Key, index.Value));
        json.WriteEndObject();
        json.WriteNumber("value", node.Value);
        json.WriteIfAny("text", node.ValueText);
        json.WriteIfAny("formula", node.Formula);
        json.WriteIfAny("working", depth > 0 ? node.Working : null);
        json.WriteIfAny("remark", node.Remark);
        WriteRule(json, node);
        WriteLocation(json, node.Location);
        if (depth > 0)
        {
            json.WriteObjects("parts", node.Parts, part =>
                WriteExplanation(json, part, ExplanationText.DepthBelow(node, part, depth))
            );
            json.WriteNumber("folded_count", node.FoldedCount);
            json.WriteNumberOrNull("folded_total", node.FoldedTotal);
        }
    }

    private static void WriteRule(Utf8JsonWriter json, Explanation node)
    {
        if (node.Rule is not { } rule)
        {
            return;
        }

        json.WriteIfAny("section", rule.Section);
        json.WriteIfAny("version", rule.Version is { } date ? Day.Of(date).ToString() : null);
        json.WriteIfAny("source", rule.Source);
        json.WriteIfAny("assumed", rule.Assumed);
        json.WriteIfAny("about", rule.About);
        json.WriteIfAny("reading", rule.Reading);
    }

    private static void WriteIfAny(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    private static void WriteMarkedLine(Utf8JsonWriter json, SourceLocation? location)
    {
        if (location is { LineText: { } text, Column: > 0 })
        {
            json.WriteString("line_text", text);
            json.WriteNumber("length", location.Length);
        }
    }

    private static void WriteLocation(Utf8JsonWriter json, SourceLocation? location)
    {
        json.WriteString("file", location?.File);
        json.WriteNumberOrNull("line", location?.Line is > 0 ? location.Line : null);
        json.WriteNumberOrNull("column", location?.Column is > 0 ? location.Column : null);
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, decimal? number)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(number is { } known ? Diagnostics.Numbers.Exact(known) : "null");
    }
}
