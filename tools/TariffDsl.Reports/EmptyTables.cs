using TariffDsl.Reports.Template;

namespace TariffDsl.Reports;

/// <summary>The tables that someone has to fill in before some sections can be settled.</summary>
public sealed class EmptyTables
{
    internal EmptyTables(DataTemplate template) => Template = template;

    /// <summary>The name of each table.</summary>
    public IReadOnlyList<string> Names => [.. Template.Tables.Select(table => table.Name)];

    internal DataTemplate Template { get; }
}
