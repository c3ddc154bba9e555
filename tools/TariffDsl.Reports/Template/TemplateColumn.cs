namespace TariffDsl.Reports.Template;

/// <summary>
/// A column of an empty table, with what someone needs to know to fill it in. <c>Choices</c> is empty unless it takes
/// only those.
/// </summary>
internal sealed record TemplateColumn(
    string Name,
    string Description,
    bool IsNumber = false,
    string Unit = "",
    string IfMissing = "",
    string Section = ""
)
{
    public IReadOnlyList<string> Choices { get; init; } = [];
}
