using TariffDsl.Auditing.Golden;

namespace TariffDsl;

/// <summary>A statement, and the record that can prove it. Nothing has been written yet.</summary>
public sealed class RecordedRun
{
    private readonly string _path;

    internal RecordedRun(Statement statement, string json, string path)
    {
        Statement = statement;
        Json = json;
        _path = Path.GetFullPath(path);
    }

    /// <summary>What the run settled.</summary>
    public Statement Statement { get; }

    /// <summary>The record. Its paths hold only in the folder that it was made for.</summary>
    public string Json { get; }

    /// <summary>Writes the record to the path that it was made for, whole or not at all.</summary>
    /// <exception cref="TariffException">The file cannot be written.</exception>
    public void Save() => ExpectedFile.Replace(_path, Json);
}
