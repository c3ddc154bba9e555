using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// One value: a name, its members and a time. The grain is coarser than the name's own where a flow is added up;
/// for a name with no time index, it is the time at which the name is read.
/// </summary>
internal sealed record Cell(Symbol Symbol, Key Key, Grain Grain, Slot Slot)
{
    /// <summary>Its indexes as column names and values. A name with no time index has no time among them.</summary>
    public List<KeyValuePair<string, string>> Indexes(DataTables data)
    {
        var members = data.NamesOf(Symbol, Key);
        var indexes = Symbol.Dimensions.Select(dimension => dimension.Name).Zip(members, KeyValuePair.Create).ToList();
        if (Symbol.Grain is not null)
        {
            indexes.Add(KeyValuePair.Create(Grain.Noun(), data.Pack.Calendar.Label(Grain, Slot)));
        }

        return indexes;
    }

    /// <summary>For messages: <c>Load for customer A, hour 2030-01-01T00:00+01:00</c>.</summary>
    public string Describe(DataTables data) =>
        Indexes(data) is { Count: > 0 } indexes ? $"{Symbol.Name} for {Describe(indexes)}" : Symbol.Name;

    public static string Describe(IEnumerable<KeyValuePair<string, string>> indexes) =>
        string.Join(", ", indexes.Select(index => $"{index.Key} {index.Value}"));
}
