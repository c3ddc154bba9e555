using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>A rule file, with its path inside the pack written with <c>/</c>.</summary>
internal sealed class PackFile(string relativePath, SourceFile source)
{
    public string RelativePath => relativePath;

    public SourceFile Source => source;

    /// <summary>Whether it is the column map of a data folder that is kept inside the pack.</summary>
    public bool BelongsToData =>
        Path.GetFileName(relativePath) == "sources.yaml" && LostNames.SectionIn(source.Text) is null;

    /// <summary>
    /// The file read as a section. It is kept, so that an editor re-reads only the file that changed.
    /// </summary>
    public SectionReading Section => field ??= SectionReader.Read(source, schedule: TopFolder);

    private string TopFolder => relativePath.Split('/') is [var folder, _, ..] ? folder : "";
}
