using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Template;

/// <summary>An empty table. Its guide has a row about each column.</summary>
internal sealed record TemplateTable(string Name, IReadOnlyList<TemplateColumn> Columns)
{
    public Grid Guide =>
        new(
            ["column", "unit", "if not given", "section", "description"],
            Columns.Select(column =>
                new GridCell[] { column.Name, column.Unit, column.IfMissing, column.Section, column.Description }
            )
        );
}
