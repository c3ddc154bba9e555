using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace TariffDsl.Import.Urdb;

/// <summary>A value in a record, with the name by which a refusal points to it.</summary>
internal readonly record struct Field(string Name, JsonElement Value, SourceLocation Place)
{
    private const int LongestShown = 60;
    private const decimal Largest = 1_000_000_000_000m;
    private const long LastSecond = 7_258_118_399; // The end of 2199.

    /// <summary>Whether the value says nothing: null, or an empty text or list.</summary>
    public bool IsBlank =>
        Value.ValueKind switch
        {
            JsonValueKind.Null => true,
            JsonValueKind.String => Value.ValueEquals(""u8),
            JsonValueKind.Array => Value.GetArrayLength() == 0,
            _ => false,
        };

    /// <summary>Whether the value is one of the huge numbers, such as 1e38, that stand for no limit.</summary>
    public bool IsEndless =>
        Value.ValueKind == JsonValueKind.Number
        && (!Value.TryGetDecimal(out var number) || number >= Largest)
        && JsonMarshal.GetRawUtf8Value(Value)[0] != '-';

    /// <summary>Any value, as words for a reader.</summary>
    public string Words() => PlainText.Of(WordsOf(Value));

    public string Text() =>
        Value.ValueKind is JsonValueKind.Array or JsonValueKind.Object ? throw Refusal("write it as text") : Words();

    public decimal Number()
    {
        const NumberStyles Style = NumberStyles.Float;
        var number = 0m;
        var isNumber = Value.ValueKind switch
        {
            JsonValueKind.Number => decimal.TryParse(
                JsonMarshal.GetRawUtf8Value(Value),
                Style,
                CultureInfo.InvariantCulture,
                out number
            ),
            JsonValueKind.String => decimal.TryParse(
                Value.GetString(),
                Style,
                CultureInfo.InvariantCulture,
                out number
            ),
            _ => false,
        };
        return isNumber && Math.Abs(number) < Largest
            ? number
            : throw Refusal("write a number of at most 12 whole digits, such as 0.125");
    }

    public decimal NotNegative() => Number() is >= 0 and var number ? number : throw Refusal("it cannot be below zero");

    public int Whole(int greatest, string remedy)
    {
        var number = Number();
        return decimal.IsInteger(number) && number >= 0 && number <= greatest ? (int)number : throw Refusal(remedy);
    }

    public bool Flag() =>
        Words().ToUpperInvariant() switch
        {
            "TRUE" or "1" => true,
            "FALSE" or "0" => false,
            _ => throw Refusal("write true or false"),
        };

    /// <summary>The day of a Unix stamp, or of a written date. Stamps are American midnights or mornings, so their day in UTC is meant.</summary>
    public DateOnly Day()
    {
        var text = Words();
        if (
            long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
            && seconds <= LastSecond
        )
        {
            return DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(seconds));
        }

        var date = text.Split('T', ' ')[0];
        var isDate = DateOnly.TryParseExact(
            date,
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var day
        );
        return isDate && day.Year is >= 1970 and < 2200
            ? day
            : throw Refusal("write seconds since 1970, or a date such as 2018-06-01, before 2200");
    }

    /// <summary>The choice that the text names, whatever its case.</summary>
    public T OneOf<T>(IReadOnlyDictionary<string, T> choices) =>
        choices.TryGetValue(Words(), out var choice)
            ? choice
            : throw Refusal($"write one of: {string.Join(", ", choices.Keys)}");

    public List<Field> Items()
    {
        if (Value.ValueKind != JsonValueKind.Array)
        {
            throw Refusal("write a list");
        }

        var items = new List<Field>(Value.GetArrayLength());
        foreach (var item in Value.EnumerateArray())
        {
            items.Add(new Field($"{Name}[{items.Count}]", item, Place));
        }

        return items;
    }

    public List<Field> Months()
    {
        var items = Items();
        return items.Count == MonthSet.InYear
            ? items
            : throw WrongLength(items.Count, "give 12, from January to December");
    }

    public TariffException WrongLength(int count, string remedy) =>
        UrdbProblems.BadField(Place, Name, $"has {count} {(count == 1 ? "entry" : "entries")}", remedy);

    public TariffException Refusal(string remedy)
    {
        var shown = PlainText.Of(Value.GetRawText());
        var cut = shown.Length > LongestShown ? PlainText.Of(shown[..LongestShown]) + "…" : shown;
        return UrdbProblems.BadField(Place, Name, $"is {cut}", remedy);
    }

    private static string WordsOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Array => string.Join("; ", value.EnumerateArray().Select(WordsOf)),
            JsonValueKind.Object => string.Join(
                ", ",
                value.EnumerateObject().Select(pair => $"{pair.Name} = {WordsOf(pair.Value)}")
            ),
            _ => value.GetRawText(),
        };
}
