using System.Text.Json;
using static TariffDsl.Data.DataProblems;

namespace TariffDsl.Auditing.Recording;

/// <summary>A value in a record that knows its place, such as <c>files[2].sha256</c>, and refuses a wrong shape.</summary>
internal sealed class RecordValue(JsonElement json, string file, string place)
{
    public RecordValue this[string key] => Find(key) ?? throw Damaged($"has no '{key}'");

    /// <summary>Null if the key is absent or null.</summary>
    public RecordValue? Find(string key)
    {
        Require(JsonValueKind.Object, "an object");
        return json.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null
            ? Child(key, value)
            : null;
    }

    /// <summary>Refuses any other key, since what it asks for would not be done.</summary>
    public RecordValue WithKeys(params string[] keys) =>
        Entries().Keys.Except(keys).FirstOrDefault() is { } unknown
            ? throw Damaged($"has the unknown key {Quote(unknown)}")
            : this;

    public Dictionary<string, RecordValue> Entries()
    {
        Require(JsonValueKind.Object, "an object");
        var entries = new Dictionary<string, RecordValue>();
        foreach (var property in json.EnumerateObject())
        {
            if (!entries.TryAdd(property.Name, Child(property.Name, property.Value)))
            {
                throw Damaged($"has the key {Quote(property.Name)} twice");
            }
        }

        return entries;
    }

    public List<RecordValue> Items()
    {
        Require(JsonValueKind.Array, "a list");
        return [.. json.EnumerateArray().Select((item, index) => new RecordValue(item, file, $"{place}[{index}]"))];
    }

    public string Text()
    {
        Require(JsonValueKind.String, "text");
        return json.GetString()!;
    }

    public string Text(Func<string, bool> isSound, string expected) =>
        isSound(Text()) ? Text() : throw Damaged($"is not {expected}");

    public decimal Number()
    {
        Require(JsonValueKind.Number, "a number");
        return json.TryGetDecimal(out var number) ? number : throw Damaged("is too large");
    }

    public T Choice<T>()
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(RecordWriter.Word);
        return choices[Text(choices.ContainsKey, string.Join(" or ", choices.Keys))];
    }

    public TariffException Damaged(string fault) =>
        new(RecordProblems.Damaged(new SourceLocation(file), $"{(place is "" ? "it" : Quote(place))} {fault}"));

    private RecordValue Child(string key, JsonElement value) => new(value, file, place is "" ? key : $"{place}.{key}");

    private void Require(JsonValueKind kind, string expected)
    {
        if (json.ValueKind != kind)
        {
            throw Damaged($"is not {expected}");
        }
    }
}
