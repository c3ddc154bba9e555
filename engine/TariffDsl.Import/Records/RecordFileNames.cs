using TariffDsl.Data.Files;

namespace TariffDsl.Import.Records;

/// <summary>Decides by its name whether a file in a folder or a zip may hold records.</summary>
internal sealed class RecordFileNames
{
    private static readonly string[] Endings = [".JSON", ".JSONL", ".NDJSON", ".ZIP", ".GZ"];

    private readonly List<string> _passedOver = [];

    /// <summary>The files that were not admitted, and are neither litter nor prose.</summary>
    public IReadOnlyList<string> PassedOver => _passedOver;

    public bool Admits(string path)
    {
        var name = Path.GetFileName(path);
        if (DataFile.IsLitter(name) || DataFile.IsProse(name))
        {
            return false;
        }

        var isAdmitted = Endings.Contains(Path.GetExtension(name).ToUpperInvariant());
        if (!isAdmitted)
        {
            _passedOver.Add(path);
        }

        return isAdmitted;
    }
}
