using System.Globalization;

namespace TariffDsl.Rules.Revisions;

/// <summary>A file, link or submodule in a revision, with its path inside the pack.</summary>
internal sealed record TreeEntry(string Mode, string Id, long Size, string Path)
{
    public bool IsLink => Mode == "120000";

    public bool IsSubmodule => Mode == "160000";

    /// <summary>
    /// Reads a line of <c>ls-tree --long</c>: 'mode type id size', a tab, and the path. A submodule's size is '-'.
    /// </summary>
    public static TreeEntry Parse(string line, string folder)
    {
        var parts = line.Split('\t', 2);
        var fields = parts[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var size = fields[3] == "-" ? 0 : long.Parse(fields[3], CultureInfo.InvariantCulture);
        return new TreeEntry(fields[0], fields[2], size, folder + parts[1]);
    }
}
