namespace TariffDsl.Import.Packs.Drafts;

/// <summary>The names and dimensions that all versions of one pack share.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, string> _shapes = [];
    private readonly OrderedDictionary<Dimension, List<string>> _members = [];

    public IReadOnlyDictionary<Dimension, List<string>> Members => _members;

    /// <summary>A name keeps its indexes and unit in every version, so one that is wanted in another shape gets a number.</summary>
    public string Name(string wanted, string shape)
    {
        var name = wanted;
        for (var number = 2; !_shapes.TryAdd(name, shape) && _shapes[name] != shape; number++)
        {
            name = $"{wanted}{number}";
        }

        return name;
    }

    public void AddMembers(Dimension dimension, IEnumerable<string> members) =>
        _members[dimension] = [.. _members.GetValueOrDefault(dimension, []).Union(members)];
}
