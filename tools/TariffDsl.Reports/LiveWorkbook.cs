using TariffDsl.Reports.Excel.Workable;

namespace TariffDsl.Reports;

/// <summary>Some values with all that they are worked out from, ready to be written as live formulas.</summary>
public sealed class LiveWorkbook
{
    internal LiveWorkbook(WorkModel model) => Model = model;

    /// <summary>How many of its rows hold a formula.</summary>
    public int FormulaCount => Model.Lines.Count(line => line.Formula is not null);

    /// <summary>How many of its rows hold a value that a reader can change.</summary>
    public int ValueCount => Model.Lines.Count - FormulaCount;

    /// <summary>Warnings and notes about the run behind it.</summary>
    public IReadOnlyList<Diagnostic> Notices => Model.Notices;

    internal WorkModel Model { get; }
}
