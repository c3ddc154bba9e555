using TariffDsl.Queries;

namespace TariffDsl;

/// <summary>How much an explanation holds.</summary>
public sealed record ExplainOptions
{
    /// <summary>How many of a long sum's largest terms become its parts; at least 1.</summary>
    public int Terms { get; init; } = Explainer.DefaultTermsShown;
}
