using System.Text.RegularExpressions;
using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace TariffDsl.Reports.Diff;

/// <summary>
/// Tokens that the two sides share or, if <c>IsChanged</c>, those that stand in one place on each side.
/// </summary>
internal sealed record Stretch(Range Old, Range New, bool IsChanged);

/// <summary>A part of a text, as it was and as it is.</summary>
internal sealed record TextPart(string Old, string New, bool IsChanged);

/// <summary>Finds the parts that differ between two texts or two equations.</summary>
internal static partial class Redline
{
    public static List<TextPart> Of(string before, string after)
    {
        var old = Split(before);
        var @new = Split(after);
        return Of([.. old.Select(token => token.Trim())], [.. @new.Select(token => token.Trim())])
            .ConvertAll(stretch => new TextPart(
                string.Concat(old[stretch.Old]),
                string.Concat(@new[stretch.New]),
                stretch.IsChanged
            ));
    }

    public static List<Stretch> Of(string[] old, string[] @new)
    {
        var stretches = new List<Stretch>();
        var oldEnd = 0;
        var newEnd = 0;
        foreach (var block in ChangedBlocks(old, @new))
        {
            var oldStart = block.DeleteStartA;
            var newStart = block.InsertStartB;

            // A stray comma or operator between two changes is a coincidence, and reads better as part of them.
            if (stretches.Count > 0 && old[oldEnd..oldStart] is [{ Length: 1 }])
            {
                oldStart = stretches[^1].Old.Start.Value;
                newStart = stretches[^1].New.Start.Value;
                stretches.RemoveAt(stretches.Count - 1);
            }
            else
            {
                stretches.Add(new Stretch(oldEnd..oldStart, newEnd..newStart, IsChanged: false));
            }

            oldEnd = block.DeleteStartA + block.DeleteCountA;
            newEnd = block.InsertStartB + block.InsertCountB;
            stretches.Add(new Stretch(oldStart..oldEnd, newStart..newEnd, IsChanged: true));
        }

        return [.. stretches, new Stretch(oldEnd..old.Length, newEnd..@new.Length, IsChanged: false)];
    }

    // The library compares lines, so each token is written as a number on a line of its own.
    private static IList<DiffBlock> ChangedBlocks(string[] old, string[] @new)
    {
        var numbers = old.Union(@new).Index().ToDictionary(token => token.Item, token => token.Index);
        var result = Differ.Instance.CreateDiffs(
            AsLines(old),
            AsLines(@new),
            ignoreWhiteSpace: false,
            ignoreCase: false,
            LineChunker.Instance
        );
        return result.DiffBlocks;

        string AsLines(string[] tokens) => string.Join('\n', tokens.Select(token => numbers[token]));
    }

    private static string[] Split(string text) => [.. Tokens().Matches(text).Select(match => match.Value)];

    // A date, a number, or a name with its indexes is one token, with the space that follows it.
    [GeneratedRegex(@"(\d{4}-\d\d-\d\d|\d+(\.\d+)+|\w+(\[[^\[\]\n]*\])?|[<>=!]=|\.\.|[\uD800-\uDBFF].|\S)\s*")]
    private static partial Regex Tokens();
}
