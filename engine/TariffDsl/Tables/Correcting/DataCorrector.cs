using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Tables.Correcting;

/// <summary>
/// Lays corrections over some data, which stays as it is. Only the series that they touch are made anew; the result
/// shares all the others.
/// </summary>
internal sealed class DataCorrector(DataTables data)
{
    /// <summary>Takes the corrections. Their rows are numbered on from the data's.</summary>
    public TableBuilder Builder { get; } = new(data.Pack) { Origins = data.Origins.Copy() };

    /// <param name="source">What to call the corrections if they turn out to hold nothing.</param>
    /// <exception cref="TariffException">A correction is refused.</exception>
    public DataTables Build(string source)
    {
        var pack = data.Pack;
        List<Diagnostic> ofMembers = [.. pack.Dimensions.SelectMany(CheckNewMembers)];
        var given = Builder.AllSeries();
        given.ForEach(series => series.Flush());
        Builder.ReplaceSeries(new SeriesCorrector(data, given, Builder).Correct);
        var changed = Builder.Build();

        Dictionary<string, Spelt>[] attributes = [.. pack.Attributes.Select(one => ValuesOf(one, changed))];
        var list = new CorrectionList(changed, attributes);
        List<Diagnostic> notices = [.. data.Notices, .. changed.Notices.Where(IsNews), .. ofMembers];
        if (list.Count > 0)
        {
            notices.Add(CorrectionProblems.Listing(list));
        }
        else if (ofMembers.Count == 0)
        {
            notices.Add(CorrectionProblems.Empty(source));
        }

        string[][] members = [.. pack.Dimensions.Select(one => MembersOf(one, changed))];
        List<DataSeries> series = [.. pack.Symbols.SelectMany(symbol => SeriesOf(symbol, changed))];
        return new DataTables(pack, changed.Origins, members, attributes, series, notices)
        {
            ListedMembers = [.. pack.Dimensions.Select(one => ListedMembersOf(one, changed))],
            Corrections = [.. data.Corrections, list],
        };
    }

    private bool IsNews(Diagnostic notice) =>
        notice.Code != TableProblems.NearMissCode || data.Notices.All(other => other.Message != notice.Message);

    private string[] MembersOf(Dimension dimension, DataTables changed) =>
        [.. data.MembersOf(dimension).Union(changed.MembersOf(dimension)).Order(StringComparer.Ordinal)];

    private HashSet<string> ListedMembersOf(Dimension dimension, DataTables changed) =>
        [.. data.ListedMembersOf(dimension), .. changed.ListedMembersOf(dimension)];

    private IEnumerable<DataSeries> SeriesOf(Symbol symbol, DataTables changed)
    {
        var own = changed.Of(symbol);
        return data.Of(symbol).Values.Where(IsUntouched).Concat(own.Values);

        bool IsUntouched(DataSeries series) =>
            own.Count == 0 || changed.KeyOf(symbol, series.Members) is not { } key || !own.ContainsKey(key);
    }

    private Dictionary<string, Spelt> ValuesOf(DimensionAttribute attribute, DataTables changed)
    {
        var values = new Dictionary<string, Spelt>(data.ValuesOf(attribute));
        foreach (var (member, value) in changed.ValuesOf(attribute))
        {
            values[member] = value with { Replaced = values.GetValueOrDefault(member) };
        }

        return values;
    }

    /// <summary>A misspelt name would be billed beside the member that it was meant to correct.</summary>
    private List<Diagnostic> CheckNewMembers(Dimension dimension)
    {
        var given = Builder.MembersOf(dimension).Where(one => data.FindMember(dimension, one.Text) is null);
        List<Spelt> added = [.. given.OrderBy(one => one.Origin)];
        if (added.Count == 0)
        {
            return [];
        }

        var known = data.MembersOf(dimension);
        var byFold = known.ToLookup(Lookalikes.Fold);
        var slips = new Slips(known);
        List<Diagnostic> notices = [];
        foreach (var member in added)
        {
            var at = Builder.Origins.Locate(member.Origin);
            if (byFold[Lookalikes.Fold(member.Text)].FirstOrDefault() is { } twin)
            {
                Builder.Report(CorrectionProblems.Lookalike(dimension, member.Text, twin, at));
            }
            else if (notices.Count < CorrectionProblems.MostListed && slips.Near(member.Text).ToList() is [var meant])
            {
                notices.Add(CorrectionProblems.NearMiss(dimension, member.Text, meant, at));
            }
        }

        return [.. notices, CorrectionProblems.NewMembers(dimension, added, Builder.Origins)];
    }
}
