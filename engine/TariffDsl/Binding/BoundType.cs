using TariffDsl.Time;

namespace TariffDsl.Binding;

internal enum TypeKind
{
    /// <summary>Something already reported; it fits everywhere, which stops a cascade.</summary>
    Error,
    Number,
    Condition,
    Text,
    Member,
    Time,
}

/// <summary>What an expression stands for. Units are checked apart from types, by <see cref="UnitChecker"/>.</summary>
internal sealed record BoundType(TypeKind Kind, Grain Grain = Grain.Hour, Dimension? Dimension = null)
{
    public static BoundType Error { get; } = new(TypeKind.Error);

    public static BoundType Number { get; } = new(TypeKind.Number);

    public static BoundType Condition { get; } = new(TypeKind.Condition);

    public static BoundType Text { get; } = new(TypeKind.Text);

    public static BoundType Date { get; } = Time(Grain.Day);

    public static BoundType Time(Grain grain) => new(TypeKind.Time, grain);

    public static BoundType Member(Dimension dimension) => new(TypeKind.Member, Dimension: dimension);

    public override string ToString() =>
        Kind switch
        {
            TypeKind.Text => "text",
            TypeKind.Member => WithArticle(Dimension!.Name),
            TypeKind.Time => WithArticle(Grain.Noun()),
            _ => WithArticle(Kind.ToString().ToLowerInvariant()),
        };

    private static string WithArticle(string noun) =>
        (noun == "hour" || "aeio".Contains(noun[0]) ? "an " : "a ") + noun;
}
