namespace TariffDsl.Server.Routing;

internal enum KeyKind
{
    Text,
    Date,
    Integer,
    Flag,

    /// <summary>A list of texts, or one text.</summary>
    List,

    /// <summary>An object of texts and numbers, or a list of <c>NAME=VALUE</c>, or one such text.</summary>
    Pairs,

    /// <summary>Any JSON, which the route reads itself.</summary>
    Json,
}

/// <summary>An option of a route. <c>as_of</c> is also found as <c>asOf</c> and <c>as-of</c>.</summary>
internal sealed record Key(string Name, KeyKind Kind, string Description)
{
    public static Key Frame { get; } =
        new("frame", KeyKind.Flag, "Answer with the short-lived url of the HTML report, for a sandboxed frame.");

    public bool IsRequired { get; init; }

    /// <summary>The only texts that it may be; any, if this is empty.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public IReadOnlyList<string> OtherNames { get; init; } = [];

    public bool IsCalled(string written) => OtherNames.Prepend(Name).Any(name => Fold(name) == Fold(written));

    /// <summary>What the spellings of one name have in common.</summary>
    public static string Fold(string name) => name.Replace("_", "").Replace("-", "").ToLowerInvariant();
}
