using TariffDsl.Queries;

namespace TariffDsl;

/// <summary>The least data that reproduces one party's statement. It has been proved by settling it.</summary>
public sealed class PartyExtract
{
    internal PartyExtract(Extract contents) => Contents = contents;

    /// <summary>Whose it is.</summary>
    public string Party => Contents.Party;

    /// <summary>The statement that it reproduces.</summary>
    public Statement Statement => Contents.Statement;

    /// <summary>How many values it holds: the party's own, and the market's totals.</summary>
    public int ValueCount => Contents.Values.Count;

    internal Extract Contents { get; }
}
