using TariffDsl.Binding;

namespace TariffDsl.Tables.Correcting;

/// <summary>What one set of corrections did, by name, members and time. It is put into words only when asked.</summary>
internal sealed class CorrectionList
{
    private readonly Origins _origins;
    private readonly List<Correction> _ofAttributes;

    /// <param name="changed">The series that the corrections made, and the attributes that they gave.</param>
    /// <param name="attributes">Every attribute's values, once corrected.</param>
    public CorrectionList(DataTables changed, Dictionary<string, Spelt>[] attributes)
    {
        var pack = changed.Pack;
        _origins = changed.Origins;
        Series =
        [
            .. pack.Symbols.SelectMany(one => changed.Of(one).OrderBy(pair => pair.Key), (_, pair) => pair.Value),
        ];
        _ofAttributes = [.. pack.Attributes.SelectMany(GivenFor)];

        IEnumerable<Correction> GivenFor(DimensionAttribute attribute) =>
            changed
                .ValuesOf(attribute)
                .Keys.Order(StringComparer.Ordinal)
                .Select(member => Describe(attribute, member, attributes[attribute.Ordinal][member]));
    }

    public IReadOnlyList<DataSeries> Series { get; }

    public int Count => Rows.Count() + _ofAttributes.Count;

    public int Added => Rows.Count(row => row.Replaced.Length == 0) + _ofAttributes.Count(one => one.Replaced is []);

    /// <summary>How many say what the data already did.</summary>
    public int Unchanged => Rows.Count(row => !row.IsChange) + _ofAttributes.Count(one => !IsChange(one));

    public IEnumerable<Correction> All => Describe(_ => true).Concat(_ofAttributes);

    public IEnumerable<Correction> Changes => Describe(row => row.IsChange).Concat(_ofAttributes.Where(IsChange));

    private IEnumerable<CorrectedRow> Rows => Series.SelectMany(series => series.Corrections);

    private static bool IsChange(Correction one) => one.Replaced is not [var old] || old.Value != one.Now.Value;

    private IEnumerable<Correction> Describe(Func<CorrectedRow, bool> isWanted) =>
        Series.SelectMany(
            series => series.Corrections.Where(isWanted),
            (series, row) => row.Describe(series, _origins)
        );

    private Correction Describe(DimensionAttribute attribute, string member, Spelt value) =>
        new(
            attribute.Name,
            [KeyValuePair.Create(attribute.Owner.Name, member)],
            ValueOf(value),
            value.Replaced is { } old ? [ValueOf(old)] : []
        );

    private RowValue ValueOf(Spelt value) => new("", value.Text, _origins.Locate(value.Origin));
}
