namespace TariffDsl.Tables;

/// <summary>Text from data, and the row that first gave it; or text that the rules give, which has no row.</summary>
internal sealed record Spelt(string Text, RowId Origin)
{
    private static readonly RowId NoRow = new(-1);

    /// <summary>If it is a correction, the text that it replaced.</summary>
    public Spelt? Replaced { get; init; }

    public bool IsFromRules => Origin == NoRow;

    public static Spelt FromRules(string text) => new(text, NoRow);
}
