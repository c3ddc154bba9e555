using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Import.Comparing;

/// <summary>A tariff as far as it could be read.</summary>
/// <param name="Heading">What is known of it, with its problems if there is no pack.</param>
/// <param name="Pack">Its rules; null if they are broken, or are not wanted.</param>
internal sealed record LoadedTariff(ComparedTariff Heading, BoundPack? Pack)
{
    /// <summary>Whether its utility, sector and dates could be read, so that what it leaves out is really absent.</summary>
    public bool HasFacts { get; init; } = true;

    public static LoadedTariff Unreadable(ComparedTariff heading, IReadOnlyList<Diagnostic> problems) =>
        new(heading with { Problems = problems }, Pack: null) { HasFacts = false };
}

/// <summary>A tariff that was found, and can be read when its turn comes.</summary>
internal abstract record Candidate(SourceLocation Source)
{
    /// <summary>What to call it if nothing better can be read.</summary>
    public virtual string FallbackId => Path.GetFileName(Path.TrimEndingDirectorySeparator(Source.File));

    public abstract LoadedTariff Load(TariffFilter filter);
}

/// <summary>A file or record that could not even be opened.</summary>
internal sealed record LostCandidate(SourceLocation Source, Diagnostic Problem) : Candidate(Source)
{
    public override LoadedTariff Load(TariffFilter filter) =>
        LoadedTariff.Unreadable(new ComparedTariff(FallbackId, Source), [Problem]);
}

/// <summary>A pack's folder.</summary>
internal sealed record PackCandidate(SourceLocation Source) : Candidate(Source)
{
    public override string FallbackId =>
        Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(Source.File)));

    public override LoadedTariff Load(TariffFilter filter)
    {
        var heading = new ComparedTariff(FallbackId, Source);
        var analysis = PackBinder.Analyze(PackSource.FromFolder(Source.File));
        if (analysis.Pack is not { } pack)
        {
            return LoadedTariff.Unreadable(heading, analysis.Errors);
        }

        heading = heading with
        {
            Name = pack.Name,
            Utility = pack.Facts.Utility,
            Sector = pack.Facts.Sector,
            Currency = pack.Currency,
            Problems = analysis.Errors,
        };
        if (analysis.Errors.Count > 0)
        {
            return new LoadedTariff(heading, Pack: null);
        }

        var first = pack.Lines.Min(line => (Day?)line.Life.First);
        heading = heading with
        {
            Effective = first > Day.Earliest ? first?.Date : null,
            KnownThrough = LastKnownDay(pack)?.Date,
        };
        return new LoadedTariff(heading, pack);
    }

    // One section whose text is held only so far does not end a tariff whose other sections go on.
    private static Day? LastKnownDay(BoundPack pack)
    {
        var last = pack.Lines.Max(line => (Day?)LastKnownDay(line));
        return last < Day.Latest ? last : null;
    }

    private static Day LastKnownDay(LineRule line) =>
        Day.Earlier(line.Life.Last, line.Section.Declaration.KnownThrough ?? Day.Latest);
}
