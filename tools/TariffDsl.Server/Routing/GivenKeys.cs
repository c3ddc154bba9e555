using System.Text.Json;

namespace TariffDsl.Server.Routing;

/// <summary>The keys that a request gave, by their proper names. Each is one that its route takes, given once.</summary>
internal sealed class GivenKeys
{
    // Flags of the commands that would let a request reach past the server's bounds.
    private static readonly Dictionary<string, string> NotOffered = new()
    {
        ["allowscripts"] = "the server never runs a pack's C# functions; use the command for that",
        ["rules"] = "the pack is chosen when starting 'tariff serve'",
        ["out"] = "save the answer's body",
        ["record"] = "use the command 'tariff run --record'",
    };

    private readonly Dictionary<string, JsonElement> _values = [];

    /// <exception cref="RefusedRequestException">A key is unknown, repeated or missing.</exception>
    public GivenKeys(IReadOnlyList<Key> keys, IEnumerable<KeyValuePair<string, JsonElement>> written)
    {
        foreach (var (name, value) in written)
        {
            var key = keys.FirstOrDefault(key => key.IsCalled(name)) ?? throw Unknown(name, keys);
            if (value.ValueKind != JsonValueKind.Null && !_values.TryAdd(key.Name, value))
            {
                throw ServerProblems.RepeatedKey(key.Name);
            }
        }

        if (keys.FirstOrDefault(key => key.IsRequired && this[key] is null) is { } missing)
        {
            throw ServerProblems.Needs($"the key '{missing.Name}'", missing.Description);
        }
    }

    /// <summary>Null if it was left out, or given as null.</summary>
    public JsonElement? this[Key key] => _values.TryGetValue(key.Name, out var value) ? value : null;

    private static RefusedRequestException Unknown(string name, IReadOnlyList<Key> keys) =>
        NotOffered.TryGetValue(Key.Fold(name), out var remedy)
            ? ServerProblems.NotOffered(name, remedy)
            : ServerProblems.UnknownKey(name, [.. keys.Select(key => key.Name)]);
}
