namespace TariffDsl.Reports;

/// <summary>The form of a report. Each method of <see cref="Report"/> says which ones it writes.</summary>
public enum ReportFormat
{
    /// <summary>Text and tables, lined up for a terminal.</summary>
    Text,

    /// <summary>One table, which a spreadsheet opens without running any of it.</summary>
    Csv,

    /// <summary>One object, with every digit of every number.</summary>
    Json,

    /// <summary>One page that needs no other file.</summary>
    Html,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>Markdown, as for a pull request.</summary>
    Markdown,

    /// <summary>Messages for a code-scanning service.</summary>
    Sarif,

    /// <summary>Test results for a build server.</summary>
    JUnit,
}
