using System.Text.RegularExpressions;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Editing;

public partial class ManualTests
{
    [Fact]
    public void The_manual_lists_every_code_and_no_other()
    {
        var sources = Files("engine", "*.cs").Concat(Files("tools", "*.cs")).Select(File.ReadAllText);

        Codes(File.ReadAllLines(Repository.PathOf("docs/diagnostics.md")).Where(line => line.StartsWith('|')))
            .ShouldBe(Codes(sources));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var broken =
            from page in Files("docs", "*.md").Concat(Files("examples", "*.md")).Append(Repository.PathOf("README.md"))
            from link in Link().Matches(File.ReadAllText(page))
            let target = link.Groups["file"].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page)!, link.Groups["file"].Value)
            let heading = link.Groups["heading"].Value.Replace('-', ' ')
            where
                !Path.Exists(target)
                || (
                    heading.Length > 0
                    && !File.ReadLines(target)
                        .Any(line => line.EndsWith($"# {heading}", StringComparison.OrdinalIgnoreCase))
                )
            select $"{page}: {link.Value}";

        broken.ShouldBeEmpty();
    }

    private static string[] Files(string folder, string pattern) =>
        Directory.GetFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories);

    private static List<string> Codes(IEnumerable<string> texts) =>
        [.. texts.SelectMany(text => Code().Matches(text)).Select(code => code.Value).Distinct().Order()];

    [GeneratedRegex(@"TD\d{4}")]
    private static partial Regex Code();

    [GeneratedRegex(@"\]\((?<file>[^):#]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex Link();
}
