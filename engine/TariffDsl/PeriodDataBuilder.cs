using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl;

/// <summary>Builds <see cref="PeriodData"/> from values in memory. One thread at a time may use it.</summary>
public sealed class PeriodDataBuilder
{
    private readonly BoundPack _pack;
    private TableBuilder? _tables;
    private int _entries;

    internal PeriodDataBuilder(BoundPack pack)
    {
        _pack = pack;
        _tables = new TableBuilder(pack);
    }

    private TableBuilder Tables => _tables ?? throw new InvalidOperationException("The data has already been built.");

    /// <summary>
    /// Adds a value of an input, or supplies one of a formula. Problems are reported together by <see cref="Build"/>.
    /// </summary>
    /// <param name="name">The input or formula.</param>
    /// <param name="time">
    /// An hour such as <c>2030-11-03T01:00-05:00</c>, a day, a month, a quarter, a year, or <c>first..last</c> days;
    /// null for all time.
    /// </param>
    /// <param name="value">The value, in the name's own unit.</param>
    /// <param name="members">A member for each of the name's dimensions, in their order.</param>
    public PeriodDataBuilder Add(string name, string? time, decimal value, params string[] members)
    {
        var origin = NextOrigin();
        var symbol = _pack.Find(name);
        var extent = time is null ? Extent.Always : TimeText.ParseAny(time, symbol?.Grain, _pack.Calendar);
        if (symbol is not { TakesData: true })
        {
            RefuseName(name, origin);
        }
        else if (members.Length != symbol.Dimensions.Count || (time is null && symbol.IsFlow))
        {
            RefuseIndexes(symbol, origin);
        }
        else if (extent is null)
        {
            RefuseTime(time, origin);
        }
        else if (Tables.SeriesFor(symbol, members, origin) is { } series)
        {
            Store(series, extent.Value, value, origin);
        }

        return this;
    }

    /// <summary>Gives an attribute of a member, such as a site's region. A date is written <c>2030-11-03</c>.</summary>
    public PeriodDataBuilder SetAttribute(string dimension, string member, string attribute, string value)
    {
        var origin = NextOrigin();
        var found = _pack.DimensionNamed(dimension)?.Attributes.Find(known => known.Name == attribute);
        if (found is null)
        {
            var message = $"'{dimension}' is not a dimension with an attribute '{attribute}'";
            Refuse(origin, message, "check the pack's dimensions");
            return this;
        }

        Tables.SetAttribute(found, member, value, origin);
        Tables.ListMember(found.Owner, member);
        return this;
    }

    /// <summary>Finishes the data. The builder cannot be used again.</summary>
    /// <exception cref="TariffException">
    /// An entry was wrong or repeated. Entries are numbered from 1, as they were added.
    /// </exception>
    public PeriodData Build()
    {
        var tables = Tables;
        _tables = null;
        return new PeriodData(tables.Build());
    }

    internal void AddMember(Dimension dimension, string member)
    {
        Tables.AddMember(dimension, member, NextOrigin());
        Tables.ListMember(dimension, member);
    }

    private RowId NextOrigin()
    {
        _entries++;
        return Tables.Origins.Reserve("entry", _entries, 1);
    }

    private void Store(DataSeries series, Extent time, decimal value, RowId origin)
    {
        var packed = Tables.Store.Pack(value);
        var earlier = series.Add(time, packed, origin);
        if (earlier is not null)
        {
            Tables.ReportRepeat(series, time.Label(_pack.Calendar), origin, earlier.Value);
        }
    }

    private void RefuseName(string name, RowId origin)
    {
        var known = _pack.Symbols.Where(symbol => symbol.TakesData).Select(symbol => symbol.Name);
        var remedy = Spelling.Suggest(name, known, "check the pack's names");
        Refuse(origin, $"'{name}' is not an input or a formula", remedy);
    }

    private void RefuseIndexes(Symbol symbol, RowId origin) =>
        Refuse(
            origin,
            $"these indexes do not fit {symbol.Signature}",
            "give a member for each dimension, and a time for a flow"
        );

    private void RefuseTime(string? time, RowId origin) =>
        Refuse(
            origin,
            $"'{time}' is not one hour or a run of days in this pack's time zone",
            $"write it like {TimeText.Example(Grain.Hour, _pack.Calendar)} or 2030-11"
        );

    private void Refuse(RowId origin, string message, string remedy) =>
        Tables.Report(TableProblems.BadEntry(message, remedy, Tables.Origins.Locate(origin)));
}
