namespace TariffDsl.Data.Files.GreenButton;

/// <summary>What one Green Button document holds, before its parts are tied together.</summary>
internal sealed class Feed(DataFile file)
{
    public DataFile File => file;

    public List<UsagePoint> Points { get; } = [];

    public List<MeterReading> Meters { get; } = [];

    public List<ReadingType> Types { get; } = [];

    public List<IntervalBlock> Blocks { get; } = [];

    /// <summary>The currencies that its summaries of bills state, as ISO 4217 numbers.</summary>
    public HashSet<int> SummaryCurrencies { get; } = [];

    public SourceLocation At(int line) => new(file.Name, line);
}

/// <summary>The Atom entry around a resource, which gives it its title and its links.</summary>
internal sealed class Entry
{
    public string Title { get; set; } = "";

    public string Id { get; set; } = "";

    public string Self { get; set; } = "";

    public string Up { get; set; } = "";

    public List<string> Related { get; } = [];

    public bool HasLinks => Self.Length > 0 || Up.Length > 0 || Related.Count > 0;
}

/// <summary>A part of a document, and where it starts.</summary>
internal abstract class Resource
{
    public required Entry Entry { get; init; }

    public required int Line { get; init; }

    /// <summary>Its place among the document's resources, since a whole document may be one line.</summary>
    public required int Order { get; init; }
}

internal sealed class UsagePoint : Resource;

/// <summary>One channel of a usage point. It holds nothing, but ties blocks to their type.</summary>
internal sealed class MeterReading : Resource;

internal sealed class ReadingType : Resource
{
    public required Measure Measure { get; init; }
}

internal sealed class IntervalBlock : Resource
{
    public Period Interval { get; set; }

    public List<Reading> Readings { get; } = [];

    /// <summary>The readings that are marked as other than measured.</summary>
    public List<QualityMark> Marks { get; } = [];

    /// <summary>How many readings state a quality of their own, which overrules that of their type.</summary>
    public int RatedCount { get; set; }
}

internal readonly record struct QualityMark(int Line, string Word);

/// <summary>A start in seconds since 1970 UTC, and a length in seconds, as far as they are given.</summary>
internal readonly record struct Period(long? Start, int? Seconds);

/// <summary>One reading. Millions are held at once, so what it lacks is marked by values that no file can give.</summary>
internal readonly record struct Reading(int Line, int Seconds, long Start, decimal Value, long Cost)
{
    public const int NoLength = -1;
    public const long NoStart = -1;
    public const long NoCost = long.MinValue;
    public const decimal NoValue = decimal.MinValue;

    public long End => Start + Seconds;

    public bool IsTimed => Start != NoStart && Seconds != NoLength;
}
