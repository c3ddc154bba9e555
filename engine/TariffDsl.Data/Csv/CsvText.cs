using System.Buffers;
using System.Text;
using TariffDsl.Data.Files;

namespace TariffDsl.Data.Csv;

/// <summary>Comma-separated text that is small enough to hold whole, such as a golden case's expected rows.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <param name="name">What a problem calls the text.</param>
    /// <param name="text">The text.</param>
    public static IEnumerable<Row> ReadRows(string name, TextReader text)
    {
        var splitter = new RowSplitter(name, ',');
        var number = 0;
        while (text.ReadLine() is { } line)
        {
            number++;
            if (splitter.Add(Encoding.UTF8.GetBytes(line), number) is { } row)
            {
                yield return row;
            }
        }

        if (splitter.Finish() is { } unclosed)
        {
            yield return unclosed;
        }
    }

    /// <summary>An apostrophe stops a spreadsheet from reading text as a formula. Reading takes it off again.</summary>
    public static string Guarded(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;

    /// <summary>A field as it is written, in quotes if it needs them.</summary>
    public static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
