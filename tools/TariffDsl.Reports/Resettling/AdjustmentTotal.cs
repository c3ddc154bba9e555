namespace TariffDsl.Reports.Resettling;

/// <summary>Some adjustments added up. A cause is null if it is unknown for any of them.</summary>
internal sealed record AdjustmentTotal(string Name, decimal Billed, decimal Now, decimal? FromRules, decimal Interest)
{
    public string Title { get; private init; } = "";

    public decimal Amount => Now - Billed;

    public decimal? FromData => Amount - FromRules;

    /// <summary>What changes hands: the amount with its interest.</summary>
    public decimal Due => Amount + Interest;

    public static AdjustmentTotal Of(Adjustment line) =>
        new(line.Party, line.Billed, line.Now, line.FromRules, line.Interest);

    public static AdjustmentTotal Of(string name, IReadOnlyList<Adjustment> lines)
    {
        var areCausesKnown = lines.All(line => line.FromRules is not null);
        return new AdjustmentTotal(
            name,
            lines.Sum(line => line.Billed),
            lines.Sum(line => line.Now),
            areCausesKnown ? lines.Sum(line => line.FromRules) : null,
            lines.Sum(line => line.Interest)
        );
    }

    public static AdjustmentTotal OfSection(string section, IReadOnlyList<Adjustment> lines) =>
        Of(section, lines) with
        {
            Title = lines.Select(line => line.Title).LastOrDefault(title => title.Length > 0) ?? "",
        };
}
