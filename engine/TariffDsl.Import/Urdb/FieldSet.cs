using System.Text.Json;

namespace TariffDsl.Import.Urdb;

/// <summary>The fields of a JSON object. Each is taken as it is read, so that what is left over can be reported.</summary>
internal sealed class FieldSet
{
    private readonly OrderedDictionary<string, Field> _fields = new(StringComparer.OrdinalIgnoreCase);

    public FieldSet(Field owner)
    {
        if (owner.Value.ValueKind != JsonValueKind.Object)
        {
            throw owner.Refusal("write an object, in { }");
        }

        Place = owner.Place;
        var prefix = owner.Name.Length == 0 ? "" : owner.Name + ".";
        foreach (var property in owner.Value.EnumerateObject())
        {
            var name = property.Name;
            var field = new Field(prefix + name, property.Value, Place);
            if (!_fields.TryAdd(name, field) && !JsonElement.DeepEquals(_fields[name].Value, field.Value))
            {
                throw UrdbProblems.BadField(Place, field.Name, "is given twice, with different values", "keep one");
            }
        }
    }

    public SourceLocation Place { get; }

    /// <summary>The fields that say something and that nothing took.</summary>
    public IEnumerable<Field> Untaken => _fields.Values.Where(left => !left.IsBlank);

    public bool Has(string name) => _fields.ContainsKey(name);

    public Field? Take(string name) => _fields.Remove(name, out var field) && !field.IsBlank ? field : null;

    public string? Text(string name) => Take(name)?.Text() is { Length: > 0 } text ? text : null;

    public decimal Number(string name) => Take(name)?.Number() ?? 0;
}
