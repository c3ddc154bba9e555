using TariffDsl.Queries;

namespace TariffDsl;

/// <summary>Looks into data that has been read, and into a statement that has been settled.</summary>
public static class Inspections
{
    /// <summary>Says what some data holds, and which period it is most likely meant for.</summary>
    public static DataSurvey Survey(this PeriodData data) => DataSurveyor.Of(data.Tables);

    /// <summary>Explains one of a statement's own lines, without settling again.</summary>
    public static Explanation Explain(this Statement statement, StatementLine line, ExplainOptions detail)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(detail.Terms, 1);
        return new RunExplainer(statement.Calculation, focus: null, detail.Terms).Of(line);
    }
}
