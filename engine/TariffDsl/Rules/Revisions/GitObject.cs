using System.Globalization;

namespace TariffDsl.Rules.Revisions;

/// <summary>What a path in a revision leads to, once links are followed.</summary>
internal sealed record GitObject(string Id, bool IsFolder, long Size)
{
    /// <summary>Reads an answer of <c>cat-file --batch-check</c>; null if the path leads nowhere.</summary>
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
