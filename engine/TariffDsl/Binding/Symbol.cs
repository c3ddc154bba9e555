using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Binding;

internal enum SymbolKind
{
    Input,

    /// <summary>A parameter or a formula: a version may turn one into the other.</summary>
    Value,
    Function,
    Check,
}

/// <summary>A pack-wide name. Its indexes and unit hold in every version; only its definition changes.</summary>
internal sealed class Symbol(
    int ordinal,
    string name,
    SymbolKind kind,
    IReadOnlyList<Dimension> dimensions,
    Grain? grain,
    string? timeIndex
)
{
    public int Ordinal => ordinal;

    public string Name => name;

    public SymbolKind Kind => kind;

    public IReadOnlyList<Dimension> Dimensions => dimensions;

    /// <summary>Null if it has no time index.</summary>
    public Grain? Grain => grain;

    /// <summary>The letter of its time index, if it has one.</summary>
    public string? TimeIndex => timeIndex;

    /// <summary>Oldest first, never overlapping. An input has exactly one.</summary>
    public List<Definition> Definitions { get; } = [];

    /// <summary>A number, unless it is a parameter that holds a date or text.</summary>
    public BoundType Type { get; set; } = BoundType.Number;

    public Unit Unit { get; set; } = Unit.None;

    /// <summary>Whether it adds up over time.</summary>
    public bool IsFlow { get; set; }

    /// <summary>Whether its editor wrote <c>kind: flow</c>, for it or for a power that it is built from.</summary>
    public bool IsStatedFlow { get; set; }

    /// <summary>The lengths of time in its unit, as stated or as inferred.</summary>
    public TimeUnit Time { get; set; } = TimeUnit.None;

    /// <summary>Whether it is zero wherever the tables behind it have no rows.</summary>
    public bool IsSparse { get; set; }

    /// <summary>Whether working it out can stop a run, as a division or required data can.</summary>
    public bool CanFail { get; set; } = true;

    /// <summary>
    /// Whether it has no party index but adds over the parties, so that no party can work it out alone.
    /// </summary>
    public bool IsMarketTotal { get; set; }

    /// <summary>
    /// Whether a cut-off quotient may lie behind it; null until that is first asked. It is boxed so that threads may race
    /// to set it.
    /// </summary>
    public StrongBox<bool>? MayBeCutOff { get; set; }

    /// <summary>Whether period data may hold its values: inputs and formulas, but not parameters.</summary>
    public bool TakesData =>
        kind == SymbolKind.Input
        || (kind == SymbolKind.Value && Definitions.Any(definition => definition is FormulaDefinition));

    /// <summary>The name as it is declared, such as <c>Load[c,s,h]</c>.</summary>
    public string Signature => Write(name, dimensions, timeIndex);

    /// <summary>The letters of its indexes, with that of its time last.</summary>
    public IEnumerable<string> Indexes => IndexesOf(dimensions, timeIndex);

    public static string Write(string name, IEnumerable<Dimension> dimensions, string? timeIndex)
    {
        var indexes = string.Join(',', IndexesOf(dimensions, timeIndex));
        return indexes.Length > 0 ? $"{name}[{indexes}]" : name;
    }

    public Definition? On(Day day) => Definitions.Find(definition => definition.Life.Contains(day));

    /// <summary>Where a dimension stands among its indexes; -1 if it is not one of them.</summary>
    public int PositionOf(Dimension dimension)
    {
        for (var position = 0; position < dimensions.Count; position++)
        {
            if (dimensions[position] == dimension)
            {
                return position;
            }
        }

        return -1;
    }

    public override string ToString() => name;

    private static IEnumerable<string> IndexesOf(IEnumerable<Dimension> dimensions, string? timeIndex)
    {
        var letters = dimensions.Select(dimension => dimension.Index);
        return timeIndex is null ? letters : letters.Append(timeIndex);
    }
}
