using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Time;
using static TariffDsl.Diagnostics.Lookalikes;

namespace TariffDsl.Tables;

/// <summary>Gathers period data for one pack, from any source, and refuses what is given twice. One thread at a time may use it.</summary>
internal sealed class TableBuilder
{
    private const int MostErrors = 50;
    private const int CellsPerSeries = 100;

    private readonly Dictionary<string, DataSeries>?[] _series;
    private readonly Dictionary<string, Spelt>[] _members;
    private readonly Dictionary<string, Spelt>[] _attributes;
    private readonly HashSet<string>[] _listed;
    private readonly List<Diagnostic> _errors = [];
    private readonly HashSet<string> _refusedMembers = [];
    private readonly List<Diagnostic> _notices = [];
    private int _errorCount;

    public TableBuilder(BoundPack pack)
    {
        Pack = pack;
        _series = new Dictionary<string, DataSeries>?[pack.Symbols.Count];
        _members =
        [
            .. pack.Dimensions.Select(dimension =>
                dimension.StatedMembers.DistinctBy(Fold).ToDictionary(Fold, member => new Spelt(member, -1))
            ),
        ];
        _listed = [.. pack.Dimensions.Select(_ => new HashSet<string>())];
        _attributes = [.. pack.Attributes.Select(_ => new Dictionary<string, Spelt>())];
    }

    public BoundPack Pack { get; }

    public Origins Origins { get; } = new();

    public CellStore Store { get; } = new();

    /// <summary>Whether there are so many errors that reading on would tell the user nothing new.</summary>
    public bool HasEnoughErrors => _errorCount >= MostErrors;

    /// <summary>An error makes <see cref="Build"/> fail; a warning or a note goes with the data into every run.</summary>
    public void Report(Diagnostic problem)
    {
        if (problem.Severity != Severity.Error)
        {
            _notices.Add(problem);
        }
        else if (_errorCount++ < MostErrors)
        {
            _errors.Add(problem);
        }
    }

    /// <summary>Makes a member known. False if it is refused, which is reported the first time.</summary>
    public bool AddMember(Dimension dimension, string member, RowId origin)
    {
        member = dimension.Spellings.Resolve(member);
        if (dimension.StatedMembers.Contains(member))
        {
            return true;
        }

        var (known, folded) = (_members[dimension.Ordinal], Fold(member));
        var spelt = known.GetValueOrDefault(folded)
            ?? (Among(dimension.ComparedNames, member) is { } compared ? new Spelt(compared, -1) : null);
        if (
            spelt is not null
                ? spelt.Text == member
                : dimension.Allows(member) && known.TryAdd(folded, new Spelt(member, origin))
        )
        {
            return true;
        }

        if (_refusedMembers.Add($"{dimension.Name} {member}"))
        {
            Report(
                spelt is null
                    ? TableProblems.UnknownMember(member, dimension, Origins.Locate(origin))
                    : TableProblems.Lookalike(
                        dimension.Name,
                        member,
                        spelt.Text,
                        Origins.Locate(origin),
                        spelt.Origin < 0 ? null : Origins.Locate(spelt.Origin)
                    )
            );
        }

        return false;
    }

    /// <summary>Notes that a member is named with no time, and so exists in every billing period.</summary>
    public void ListMember(Dimension dimension, string member) =>
        _listed[dimension.Ordinal].Add(dimension.Spellings.Resolve(member));

    /// <summary>The series to add a name's values to, for members in the order of its dimensions; null if one is refused.</summary>
    public DataSeries? SeriesFor(Symbol symbol, IReadOnlyList<string> members, RowId origin)
    {
        members = OwnNames(symbol, members);
        var (table, key) = (_series[symbol.Ordinal] ??= [], ParameterCell.KeyOf(members));
        if (
            !table.TryGetValue(key, out var series)
            && symbol.Dimensions.Select((dimension, i) => AddMember(dimension, members[i], origin)).All(added => added)
        )
        {
            Store.Charge(CellsPerSeries);
            table[key] = series = new DataSeries(symbol, [.. members], Store, Pack.Calendar);
        }

        return series;
    }

    /// <summary>Reports that a row gives a time that <paramref name="earlierOrigin"/> already gave.</summary>
    public void ReportRepeat(DataSeries series, string time, RowId origin, RowId earlierOrigin, string? remedy = null)
    {
        var (at, first) = (Origins.Locate(origin), Origins.Locate(earlierOrigin));

        // A repeated row repeats each of its columns, but is one mistake.
        if (
            _errors is not [.., var last]
            || last.Location != at
            || !last.Message.EndsWith(first.ToString(), StringComparison.Ordinal)
        )
        {
            var members = series.Symbol.Dimensions.Select((dimension, i) => $"{dimension.Name} {series.Members[i]}");
            Report(
                TableProblems.RepeatedRow(
                    $"{series.Symbol.Name} for {string.Join(", ", members.Append(time))}",
                    at,
                    first,
                    remedy
                )
            );
        }
    }

    /// <summary>Sets an attribute. A date is given as <c>yyyy-MM-dd</c>. The same value may be given any number of times.</summary>
    public void SetAttribute(DimensionAttribute attribute, string member, string value, RowId origin)
    {
        member = attribute.Owner.Spellings.Resolve(member);
        value = (attribute.Type.Dimension?.Spellings ?? attribute.Spellings).Resolve(value);
        if (attribute.Type == BoundType.Date && Day.Parse(value) is null)
        {
            Report(
                TableProblems.BadEntry(
                    $"'{value}' is not a date, as {attribute.Name} must be",
                    Syntax.Tokens.DateRemedy,
                    Origins.Locate(origin)
                )
            );
        }
        else if (Among(attribute.ComparedTexts, value) is { } compared)
        {
            Report(TableProblems.Lookalike(attribute.Name, value, compared, Origins.Locate(origin), first: null));
        }
        else if (!attribute.Allows(value))
        {
            if (_refusedMembers.Add($"{attribute.Owner.Name}.{attribute.Name} {value}"))
            {
                Report(TableProblems.UnknownValue(value, attribute, Origins.Locate(origin)));
            }
        }
        else if (
            AddMember(attribute.Owner, member, origin)
            && (attribute.Type.Dimension is not { } target || AddMember(target, value, origin))
        )
        {
            var values = _attributes[attribute.Ordinal];
            if (
                !values.TryAdd(member, new Spelt(value, origin))
                && values[member] is var earlier
                && earlier.Text != value
            )
            {
                Report(
                    TableProblems.AttributeClash(
                        attribute,
                        member,
                        value,
                        earlier.Text,
                        Origins.Locate(origin),
                        Origins.Locate(earlier.Origin)
                    )
                );
            }
        }
    }

    /// <exception cref="TariffException">Any error was reported.</exception>
    public DataTables Build()
    {
        var series = _series.SelectMany(table => table?.Values.AsEnumerable() ?? []).ToList();
        foreach (var one in series)
        {
            if (one.FindOverlap() is var (longer, shorter))
            {
                ReportRepeat(
                    one,
                    shorter.Extent.Label(Pack.Calendar),
                    shorter.Origin,
                    longer.Origin,
                    $"that row covers {longer.Extent.Label(Pack.Calendar)}: give each time once, at one grain"
                );
            }
        }

        foreach (var nearMiss in FindNearMisses())
        {
            Report(nearMiss);
        }

        if (_errors.Count > 0)
        {
            var more = new Diagnostic(
                Severity.Note,
                "TD0300",
                $"stopped after {Numbers.Count(MostErrors, "error")}; there may be more"
            );
            throw new TariffException(HasEnoughErrors ? [.. _errors, more] : _errors);
        }

        var members = Pack.Dimensions.Select(dimension =>
            _members[dimension.Ordinal]
                .Values.Select(spelt => spelt.Text)
                .Union(dimension.StatedMembers)
                .Order(StringComparer.Ordinal)
                .ToArray()
        );
        return new DataTables(Pack, Origins, [.. members], _attributes, series, _notices) { ListedMembers = _listed };
    }

    private static IReadOnlyList<string> OwnNames(Symbol symbol, IReadOnlyList<string> members) =>
        symbol.Dimensions.Any(dimension => dimension.Spellings.Aliases.Count > 0)
            ? [.. symbol.Dimensions.Select((dimension, i) => dimension.Spellings.Resolve(members[i]))]
            : members;

    private IEnumerable<Diagnostic> FindNearMisses() =>
        [
            .. Pack.Dimensions.SelectMany(dimension =>
                NearMisses.Find(
                    dimension.Name,
                    _members[dimension.Ordinal].Values,
                    dimension.NamesInRules(),
                    dimension.Spellings,
                    Origins
                )
            ),
            .. Pack
                .Attributes.Where(attribute => attribute.Type == BoundType.Text)
                .SelectMany(attribute =>
                    NearMisses.Find(
                        attribute.Name,
                        _attributes[attribute.Ordinal].Values,
                        attribute.TextsInRules(),
                        attribute.Spellings,
                        Origins
                    )
                ),
        ];
}

/// <summary>Text from data, and the row that first gave it.</summary>
internal sealed record Spelt(string Text, RowId Origin);
