namespace TariffDsl.Data.Files.Parquet;

/// <summary>The wording of the problems that only Parquet files have (TD0390 to TD0392).</summary>
internal static class ParquetProblems
{
    public static Diagnostic DamagedColumn(SourceLocation at, string column, string detail) =>
        new(
            Severity.Error,
            "TD0390",
            $"column {DataProblems.Quote(column)} is damaged at or after this row ({DataProblems.Printable(detail)})",
            at,
            "fetch the file again, or have it written again"
        );

    public static Diagnostic FolderDisagrees(SourceLocation at, FolderValue folder, string cell) =>
        new(
            Severity.Error,
            "TD0391",
            $"this row has {DataProblems.Quote(cell)} for {DataProblems.Quote(folder.Name)}, "
                + $"but its folder says {DataProblems.Quote(folder.Text)}",
            at,
            "move the file to the folder that it belongs in, or rename the folder"
        );

    public static Diagnostic NoLibrary(string file) =>
        new(
            Severity.Error,
            "TD0392",
            "the library that reads Parquet cannot be loaded on this computer",
            new SourceLocation(file),
            "save the table as CSV"
        );
}
