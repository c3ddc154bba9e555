using TariffDsl.Evaluation;
using TariffDsl.Reports.Browsing;

namespace TariffDsl.Reports;

// JSON for a program that shows results piece by piece. Its amounts are text, ready to be shown.
public static partial class Report
{
    /// <summary>Writes a statement with its totals by party and by kind of line, as JSON.</summary>
    public static void WriteOverview(Statement statement, Stream stream) => OverviewJson.Write(statement, stream);

    /// <summary>Writes one figure with its own parts, as JSON.</summary>
    /// <exception cref="TariffException">A part cannot be worked out. Nothing has been written.</exception>
    public static void WriteStep(Explanation figure, Stream stream)
    {
        Calculation.Run(() => figure.Parts);
        StepJson.Write(figure, stream);
    }

    /// <summary>Writes the first few of some figures unopened, with their count and their notices, as JSON.</summary>
    public static void WriteFigures(ExplainedFigures explained, int most, Stream stream) =>
        StepJson.Write(explained, most, stream);

    /// <summary>Writes what some data holds, as JSON.</summary>
    public static void WriteSurvey(DataSurvey survey, Stream stream) => DataJson.Write(survey, stream);

    /// <summary>Writes the columns of empty tables with their units and descriptions, as JSON.</summary>
    public static void WriteGuide(EmptyTables tables, Stream stream) => DataJson.Write(tables.Template, stream);

    /// <summary>Writes rows of data files, as JSON.</summary>
    public static void WriteRows(IReadOnlyList<QuotedRow> rows, Stream stream) => DataJson.Write(rows, stream);
}
