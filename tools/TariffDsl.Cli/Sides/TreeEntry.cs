using System.Globalization;

namespace TariffDsl.Cli.Sides;

/// <summary>A file, link or submodule in a revision, with its path inside the pack.</summary>
internal sealed record TreeEntry(string Mode, string Id, long Size, string Path)
{
    public bool IsLink => Mode == "120000";

    public bool IsSubmodule => Mode == "160000";

    /// <summary>Reads a line of <c>ls-tree --long</c>: 'mode type id size', a tab, and the path. A submodule's size is '-'.</summary>
    public static TreeEntry Parse(string line, string folder)
    {
        var parts = line.Split('\t', 2);
        var fields = parts[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var size = fields[3] == "-" ? 0 : long.Parse(fields[3], CultureInfo.InvariantCulture);
        return new TreeEntry(fields[0], fields[2], size, folder + parts[1]);
    }
}

/// <summary>What a path in a revision leads to, once links are followed.</summary>
internal sealed record GitObject(string Id, bool IsFolder, long Size)
{
    /// <summary>Reads an answer of <c>cat-file --batch-check</c>; null if the path leads nowhere in the revision.</summary>
    public static GitObject? Parse(string answer)
    {
        var fields = answer.Split(' ');
        if (fields is not [var id, "tree" or "blob", var size] || !id.All(char.IsAsciiHexDigit))
        {
            return null;
        }

        return new GitObject(id, IsFolder: fields[1] == "tree", long.Parse(size, CultureInfo.InvariantCulture));
    }
}
