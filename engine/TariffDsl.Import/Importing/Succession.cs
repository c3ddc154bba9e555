namespace TariffDsl.Import.Importing;

/// <summary>The records of each pack, oldest first, and what there is to say of the grouping.</summary>
internal sealed record PackGroups(List<List<SourcedRecord>> Packs, List<Diagnostic> Notices);

/// <summary>Finds the records that supersede one another, and which of them can be versions of one pack.</summary>
internal sealed class Succession
{
    private readonly List<SourcedRecord> _records;
    private readonly Dictionary<string, SourcedRecord> _byLabel;
    private readonly ILookup<string, SourcedRecord> _successors;

    public Succession(List<SourcedRecord> records)
    {
        _records = records;
        _byLabel = records.ToDictionary(record => record.Label);
        _successors = records
            .Where(record => Predecessor(record) is not null)
            .ToLookup(record => record.Record.Supersedes!);
    }

    /// <summary>A pack for each record, with an offer to join those that could be.</summary>
    public PackGroups Apart()
    {
        var chains = Joined().Packs.FindAll(pack => pack.Count > 1);
        List<Diagnostic> offer = chains.Count > 0 ? [ImportProblems.CouldJoin(chains)] : [];
        return new PackGroups(_records.ConvertAll<List<SourcedRecord>>(record => [record]), offer);
    }

    /// <summary>A pack for each chain. Records that are linked in any other way stay apart.</summary>
    public PackGroups Joined()
    {
        var groups = new PackGroups([], []);
        var seen = new HashSet<string>();
        foreach (var record in _records.Where(record => !seen.Contains(record.Label)))
        {
            var family = FamilyOf(record, seen);
            if (ObstacleIn(family) is { } obstacle)
            {
                groups.Notices.Add(ImportProblems.NotJoined(family, obstacle));
                groups.Packs.AddRange(family.ConvertAll<List<SourcedRecord>>(member => [member]));
            }
            else
            {
                groups.Packs.Add([.. family.OrderBy(member => member.Record.StartDate)]);
            }
        }

        return groups;
    }

    // A record that names itself supersedes nothing.
    private SourcedRecord? Predecessor(SourcedRecord record) =>
        record.Record.Supersedes is { } label && label != record.Label ? _byLabel.GetValueOrDefault(label) : null;

    private List<SourcedRecord> FamilyOf(SourcedRecord record, HashSet<string> seen)
    {
        List<SourcedRecord> family = [record];
        seen.Add(record.Label);
        for (var next = 0; next < family.Count; next++)
        {
            var linked = _successors[family[next].Label].Append(Predecessor(family[next])).OfType<SourcedRecord>();
            family.AddRange(linked.Where(other => seen.Add(other.Label)));
        }

        return family;
    }

    private string? ObstacleIn(List<SourcedRecord> family)
    {
        if (family.Count == 1)
        {
            return null;
        }

        if (family.Find(record => _successors[record.Label].Count() > 1) is { } fork)
        {
            return ImportProblems.Fork(fork.Label);
        }

        if (family.TrueForAll(record => Predecessor(record) is not null))
        {
            return ImportProblems.Circle;
        }

        if (family.Find(record => record.Record.StartDate is null) is { } undated)
        {
            return ImportProblems.Undated(undated.Label);
        }

        var early = family.Find(record => record.Record.StartDate <= Predecessor(record)?.Record.StartDate);
        return early is null ? null : ImportProblems.NotLater(early.Label, Predecessor(early)!.Label);
    }
}
