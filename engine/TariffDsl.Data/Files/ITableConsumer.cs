using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files;

/// <summary>What is done with the tables that files hold.</summary>
internal interface ITableConsumer
{
    /// <summary>Whether so much is wrong that reading on is pointless.</summary>
    bool HasEnoughErrors { get; }

    /// <summary>Tells header cells from others, for a file or one of its sheets.</summary>
    Func<string, HeaderWord> Vocabulary(SourceSettings settings);

    void Read(RawTable table, SourceSettings settings);

    void Report(Diagnostic problem);
}
