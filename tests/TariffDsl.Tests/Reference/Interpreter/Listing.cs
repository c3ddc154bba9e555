namespace TariffDsl.Tests.Reference;

/// <summary>A name's values, and the cells that the rules leave without one.</summary>
internal sealed record Listing(Dictionary<Cell, Fraction> Values, List<Cell> Undefined)
{
    /// <summary>A listing may leave out zeros, and is refused if undefined cells are then all that it has.</summary>
    public bool MayBeRefused => Undefined.Count > 0 && Values.Values.All(value => value.IsZero);
}
