using System.Text.RegularExpressions;
using CsCheck;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Rules;

namespace TariffDsl.Tests.Comparison;

/// <summary>Makes random edits to a made-up pack, and holds the diff to what settling both packs shows.</summary>
public partial class NoChangeIsMissedTests
{
    private static readonly string[][] Swaps =
    [
        ["+", "-", "*", "/"],
        ["charge", "credit"],
        ["Share", "Margin", "1", "(1 - Share)"],
        ["Base", "Local", "Pooled"],
        ["\"North\"", "\"South\""],
        ["sum", "max", "avg", "min"],
        ["M-1", "M", "M-2"],
        ["2020-01-01", "2023-12-01", "2024-01-01", "2024-01-16", "2024-02-01"],
        ["0.80", "0.8", "0.72", "0.1", "2", "3", "5", "10"],
        ["10 + 5", "(10 + 5)", "15"],
        ["5 - 1", "(5 - 1)", "(5 + 1)"],
        ["zonal", "local"],
    ];

    // Every pack that one swap makes of the made-up one.
    private static readonly Edit[] Edits =
    [
        .. from file in Diffs.Source.Files.Index().Skip(1)
        from swap in Swaps
        from old in swap
        from match in Regex.Matches(file.Item.Source.Text, $@"(?<![\w.""-]){Regex.Escape(old)}(?![\w.-])")
        from @new in swap.Except([old])
        select new Edit(file.Index, match.Index, old, @new),
    ];

    [Fact]
    public void An_edit_that_changes_a_line_is_reported_as_affecting_it()
    {
        var old = Diffs.Bind(Diffs.Source);
        var before = Settle(old)!;
        var exercised = 0;

        // A seed fixes only the first sample, so the one sample holds every case.
        var amendment = Gen.Int[0, Edits.Length - 1].Select(i => Edits[i]).Array[1, 2].Select(Gen.Bool);
        amendment.Array[200].Sample(amendments => Array.ForEach(amendments, Try), seed: "0000000000a1", iter: 1);

        exercised.ShouldBeGreaterThan(40);

        void Try((Edit[] Edits, bool Renames) amendment)
        {
            var analysis = PackBinder.Analyze(Apply(amendment.Edits, amendment.Renames));
            if (analysis is not { Errors: [], Pack: { } pack } || Settle(pack) is not { } after)
            {
                return;
            }

            var differing = before.Except(after).Concat(after.Except(before));
            var moved = differing.Select(line => line.Section).Distinct().ToList();
            moved.ShouldBeSubsetOf(LinesReported(old, pack), string.Join(' ', amendment.Edits.AsEnumerable()));
            exercised += Math.Min(1, moved.Count);
        }
    }

    private static IEnumerable<string> LinesReported(BoundPack old, BoundPack @new)
    {
        var diff = PackComparer.Compare(new Side(old, null, "old"), new Side(@new, null, "new"), Diffs.Today);
        return diff.Changes.Where(change => change.CanChangeResults).SelectMany(change => change.Reach.Lines);
    }

    private static PackSource Apply(Edit[] edits, bool renames)
    {
        var file = -1;
        return Diffs.Rewrite(Diffs.Source, text =>
        {
            file++;
            foreach (var edit in edits.Where(edit => edit.File == file).OrderByDescending(edit => edit.At))
            {
                text = text.Remove(edit.At, edit.Old.Length).Insert(edit.At, edit.New);
            }

            return renames ? Names().Replace(text, "New$0") : text;
        });
    }

    // What each customer pays on each line in each month; null if the pack cannot settle the data.
    private static HashSet<(int Month, string Party, string Section, string Item, decimal Amount)>? Settle(
        BoundPack bound
    )
    {
        var pack = new RulePack(bound);
        var data = pack.NewData()
            .SetAttribute("site", "Mill", "zone", "North")
            .SetAttribute("site", "Farm", "zone", "South");
        foreach (var (i, month) in "2023-10 2023-11 2023-12 2024-01 2024-02 2024-03".Split(' ').Index())
        {
            data.Add("Cost", month, 1000 + i)
                .Add("Load", $"{month}-03", 70 + i, "A", "Mill")
                .Add("Load", $"{month}-03", 20, "A", "Farm")
                .Add("Load", $"{month}-20", 31 * i, "B", "Farm");
        }

        try
        {
            var lines = pack.Settle(data.Build(), new RunOptions("2023-12-01..2024-03-31")).Lines;
            return
            [
                .. lines
                    .GroupBy(line => (line.End.Month, line.Party, line.Section, line.Item), line => line.Amount)
                    .Select(same => (same.Key.Month, same.Key.Party, same.Key.Section, same.Key.Item, same.Sum())),
            ];
        }
        catch (TariffException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\b(Base|Local|Pool|Use|Share|Margin)\b")]
    private static partial Regex Names();

    private sealed record Edit(int File, int At, string Old, string New);
}
