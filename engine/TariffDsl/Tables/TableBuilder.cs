using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Time;
using static TariffDsl.Diagnostics.Lookalikes;

namespace TariffDsl.Tables;

/// <summary>
/// Gathers period data for one pack, from any source, and refuses what is given twice. One thread at a time may use it.
/// </summary>
internal sealed class TableBuilder
{
    private const int MostErrors = 50;
    private const int CellsPerSeries = 100;

    private readonly Dictionary<string, DataSeries>?[] _series;
    private readonly Dictionary<string, Spelt>[] _members;
    private readonly Dictionary<string, Spelt>[] _attributes;
    private readonly HashSet<string>[] _listed;

    // Folding a name is slow, and each series names its members again.
    private readonly HashSet<string>[] _accepted;
    private readonly List<Diagnostic> _errors = [];
    private readonly HashSet<string> _refusedMembers = [];
    private readonly List<Diagnostic> _notices = [];
    private int _errorCount;

    public TableBuilder(BoundPack pack)
    {
        Pack = pack;
        _series = new Dictionary<string, DataSeries>?[pack.Symbols.Count];
        _members = [.. pack.Dimensions.Select(StatedMembersOf)];
        _listed = [.. pack.Dimensions.Select(_ => new HashSet<string>())];
        _accepted = [.. pack.Dimensions.Select(_ => new HashSet<string>())];
        _attributes = [.. pack.Attributes.Select(_ => new Dictionary<string, Spelt>())];
    }

    public BoundPack Pack { get; }

    public Origins Origins { get; init; } = new();

    public CellStore Store { get; } = new();

    public AssumedHours AssumedHours { get; } = new();

    /// <summary>Whether there are so many errors that reading on would tell the user nothing new.</summary>
    public bool HasEnoughErrors => _errorCount >= MostErrors;

    /// <summary>
    /// An error makes <see cref="Build"/> fail; a warning or a note goes with the data into every run.
    /// </summary>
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
        var accepted = _accepted[dimension.Ordinal];
        if (accepted.Contains(member) || dimension.StatedMembers.Contains(member))
        {
            return true;
        }

        var known = _members[dimension.Ordinal];
        var folded = Fold(member);
        var spelt = known.GetValueOrDefault(folded) ?? LookalikeInRules(dimension, member);
        if (spelt?.Text == member)
        {
            return true;
        }

        if (spelt is null && dimension.Allows(member))
        {
            known.Add(folded, new Spelt(member, origin));
            accepted.Add(member);
            return true;
        }

        RefuseMember(dimension, member, origin, spelt);
        return false;
    }

    /// <summary>Notes that a member is named with no time, and so exists in every billing period.</summary>
    public void ListMember(Dimension dimension, string member) =>
        _listed[dimension.Ordinal].Add(dimension.Spellings.Resolve(member));

    /// <summary>
    /// The series to add a name's values to, for members in the order of its dimensions; null if one is refused.
    /// </summary>
    public DataSeries? SeriesFor(Symbol symbol, IReadOnlyList<string> members, RowId origin)
    {
        members = OwnNames(symbol, members);
        var table = _series[symbol.Ordinal] ??= [];
        var key = ParameterCell.KeyOf(members);
        if (table.TryGetValue(key, out var series))
        {
            return series;
        }

        for (var i = 0; i < symbol.Dimensions.Count; i++)
        {
            if (!AddMember(symbol.Dimensions[i], members[i], origin))
            {
                return null;
            }
        }

        Store.Charge(CellsPerSeries);
        return table[key] = new DataSeries(symbol, [.. members], Store, Pack.Calendar);
    }

    /// <summary>Reports that a row gives a time that <paramref name="earlierOrigin"/> already gave.</summary>
    public void ReportRepeat(DataSeries series, string time, RowId origin, RowId earlierOrigin, string? remedy = null)
    {
        var at = Origins.Locate(origin);
        var first = Origins.Locate(earlierOrigin);

        // A repeated row repeats each of its columns, but is one mistake.
        var isReported =
            _errors is [.., var last]
            && last.Location == at
            && last.Message.EndsWith(first.ToString(), StringComparison.Ordinal);
        if (isReported)
        {
            return;
        }

        var members = series.Symbol.Dimensions.Select((dimension, i) => $"{dimension.Name} {series.Members[i]}");
        var cell = $"{series.Symbol.Name} for {string.Join(", ", members.Append(time))}";
        Report(TableProblems.RepeatedRow(cell, at, first, remedy));
    }

    /// <summary>
    /// Sets an attribute. A date is given as <c>yyyy-MM-dd</c>. The same value may be given any number of times.
    /// </summary>
    public void SetAttribute(DimensionAttribute attribute, string member, string value, RowId origin)
    {
        member = attribute.Owner.Spellings.Resolve(member);
        value = (attribute.Type.Dimension?.Spellings ?? attribute.Spellings).Resolve(value);
        if (!AcceptValue(attribute, value, origin) || !AddMember(attribute.Owner, member, origin))
        {
            return;
        }

        if (attribute.Type.Dimension is { } target && !AddMember(target, value, origin))
        {
            return;
        }

        var values = _attributes[attribute.Ordinal];
        values.TryAdd(member, new Spelt(value, origin));
        var earlier = values[member];
        if (earlier.Text != value)
        {
            var first = Origins.Locate(earlier.Origin);
            Report(TableProblems.AttributeClash(attribute, member, value, earlier.Text, Origins.Locate(origin), first));
        }
    }

    public IEnumerable<Spelt> MembersOf(Dimension dimension) => _members[dimension.Ordinal].Values;

    public List<DataSeries> AllSeries() => [.. _series.SelectMany(table => table?.Values.AsEnumerable() ?? [])];

    /// <summary>Puts another in the place of each series that has rows.</summary>
    public void ReplaceSeries(Func<DataSeries, DataSeries> replace)
    {
        foreach (var series in AllSeries().Where(series => !series.IsEmpty || series.ShortRows is not null))
        {
            _series[series.Symbol.Ordinal]![ParameterCell.KeyOf(series.Members)] = replace(series);
        }
    }

    /// <exception cref="TariffException">Any error was reported.</exception>
    public DataTables Build()
    {
        var series = AllSeries();
        new ShortRowFolder(this).Fold(series);
        series.ForEach(ReportOverlap);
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

        string[][] members = [.. Pack.Dimensions.Select(NamesInOrder)];
        return new DataTables(Pack, Origins, members, _attributes, series, _notices) { ListedMembers = _listed };
    }

    private static Dictionary<string, Spelt> StatedMembersOf(Dimension dimension) =>
        dimension.StatedMembers.DistinctBy(Fold).ToDictionary(Fold, Spelt.FromRules);

    private static Spelt? LookalikeInRules(Dimension dimension, string member) =>
        Among(dimension.ComparedNames, member) is { } compared ? Spelt.FromRules(compared) : null;

    private static IReadOnlyList<string> OwnNames(Symbol symbol, IReadOnlyList<string> members) =>
        symbol.Dimensions.Any(dimension => dimension.Spellings.Aliases.Count > 0)
            ? [.. symbol.Dimensions.Select((dimension, i) => dimension.Spellings.Resolve(members[i]))]
            : members;

    private void RefuseMember(Dimension dimension, string member, RowId origin, Spelt? lookalike)
    {
        if (!_refusedMembers.Add($"{dimension.Name} {member}"))
        {
            return;
        }

        var at = Origins.Locate(origin);
        if (lookalike is null)
        {
            Report(TableProblems.UnknownMember(member, dimension, at));
            return;
        }

        var first = lookalike.IsFromRules ? null : Origins.Locate(lookalike.Origin);
        Report(TableProblems.Lookalike(dimension.Name, member, lookalike.Text, at, first));
    }

    // False if the attribute cannot have the value, which is then reported.
    private bool AcceptValue(DimensionAttribute attribute, string value, RowId origin)
    {
        if (attribute.Type == BoundType.Date && Day.Parse(value) is null)
        {
            var message = $"'{value}' is not a date, as {attribute.Name} must be";
            Report(TableProblems.BadEntry(message, Syntax.Tokens.DateRemedy, Origins.Locate(origin)));
            return false;
        }

        if (Among(attribute.ComparedTexts, value) is { } compared)
        {
            Report(TableProblems.Lookalike(attribute.Name, value, compared, Origins.Locate(origin), first: null));
            return false;
        }

        var isAllowed = attribute.Allows(value);
        if (!isAllowed && _refusedMembers.Add($"{attribute.Owner.Name}.{attribute.Name} {value}"))
        {
            Report(TableProblems.UnknownValue(value, attribute, Origins.Locate(origin)));
        }

        return isAllowed;
    }

    private void ReportOverlap(DataSeries series)
    {
        if (series.FindOverlap() is var (longer, shorter))
        {
            var remedy = $"that row covers {longer.Extent.Label(Pack.Calendar)}: give each time once, at one grain";
            ReportRepeat(series, shorter.Extent.Label(Pack.Calendar), shorter.Origin, longer.Origin, remedy);
        }
    }

    private string[] NamesInOrder(Dimension dimension)
    {
        var given = _members[dimension.Ordinal].Values.Select(spelt => spelt.Text);
        return [.. given.Union(dimension.StatedMembers).Order(StringComparer.Ordinal)];
    }

    private IEnumerable<Diagnostic> FindNearMisses()
    {
        var texts = Pack.Attributes.Where(attribute => attribute.Type == BoundType.Text);
        return Pack.Dimensions.SelectMany(NearMissesOf).Concat(texts.SelectMany(NearMissesOf));
    }

    private IEnumerable<Diagnostic> NearMissesOf(Dimension dimension)
    {
        var given = _members[dimension.Ordinal].Values;
        return NearMisses.Find(dimension.Name, given, dimension.NamesInRules(), dimension.Spellings, Origins);
    }

    private IEnumerable<Diagnostic> NearMissesOf(DimensionAttribute attribute)
    {
        var given = _attributes[attribute.Ordinal].Values;
        return NearMisses.Find(attribute.Name, given, attribute.TextsInRules(), attribute.Spellings, Origins);
    }
}
