using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Mistakes;

/// <summary>
/// A case is one section, or a folder of files; all are made up. In a bad one, the file with the mistake starts with
/// the message and the remedy as two comments, and «marks» the place.
/// </summary>
public class MistakeTests
{
    private static readonly string Root = Repository.PathOf("tests/TariffDsl.Tests/Mistakes");

    public static TheoryData<string> Bad => CasesIn("bad");

    public static TheoryData<string> Good => CasesIn("good");

    [Theory]
    [MemberData(nameof(Bad))]
    public void One_mistake_gives_one_message_at_its_place(string name)
    {
        var files = Read(name);
        var (path, marked) = files.Single(file => file.Value.Spans.Count > 0);
        var header = marked.Text.Split('\n');

        Analyze(files)
            .Select(problem =>
                $"{problem.Location?.File}:{Marked.PlaceOf(problem)} "
                + $"# {problem.Severity.ToString().ToLowerInvariant()} "
                + $"{problem.Code}: {problem.Message} # {problem.Remedy}"
            )
            .ShouldBe([$"{path}:{marked.Places.Single()} {header[0]} {header[1]}"]);
    }

    [Theory]
    [MemberData(nameof(Good))]
    public void Sound_rules_give_no_message(string name) => Analyze(Read(name)).ShouldBeEmpty();

    [Fact]
    public void Independent_mistakes_come_in_one_pass_in_reading_order()
    {
        var first = Marked.Parse(
            """
            section: "1"
            title: Energy charge
            inputs:
              Load[c,h]: { unit: kWh }
              Price[h]: { unit: EUR/kWh }
              Peak[c,M]: { unit: kW, kind: «max» }
            versions:
              - effective: 2020-01-01
                «sorce»: Order 1
                formulas:
                  Unclosed: 1 + «(»2 * 3
                  Unknown[c,P]: «Laod»[c,P] + «North»
                  Mixed[c,h]: Load[c,h] «+» Price[h]
                  AddedUp[P]: «Price[P]»
                  Circle: «Circle» + 1
                  Innocent[c,P]: Unclosed + Unknown[c,P] + Mixed[c,P] + Peak[c,Y] + Circle + Fee
              - effective: «2019-01-01»
                formulas:
                  Late: «Missing»
            """
        );
        var second = Marked.Parse(
            "section: \"2\"\ntitle: Fees«:» all\nversions:\n  - effective: 2020-01-01\n"
                + "    parameters:\n      Fee: 5 EUR\n"
        );

        var problems = PackBinder.Analyze(Packs.Source(first.Text, second.Text)).Diagnostics;

        problems.Select(Marked.PlaceOf).ShouldBe([.. first.Places, .. second.Places]);
        problems.Select(problem => problem.Section).Distinct().ShouldBe(["1 (Energy charge)", "2"]);
    }

    [Fact]
    public void A_slip_in_the_layout_of_any_line_gives_one_message_within_a_line_of_it()
    {
        var lines = File.ReadAllLines(Path.Combine(Root, "good/plain.yaml"));
        Func<string, string>[] slips =
        [
            line => " " + line,
            line => line.StartsWith(' ') ? line[1..] : line,
            line => "\t" + line.TrimStart(),
            line => line.Remove(line.IndexOf(':'), 1),
            line => line.Contains(": ") ? line.Remove(line.IndexOf(": ", StringComparison.Ordinal) + 1, 1) : line,
            line => line.Replace("- ", "-"),
            line => line.Replace(" }", ""),
        ];

        var noisy =
            from number in Enumerable.Range(0, lines.Length)
            from slip in slips
            let text = string.Join('\n', lines.Select((line, i) => i == number ? slip(line) : line)) + "\n"
            let errors = PackBinder.Analyze(Packs.Source(text)).Errors
            where
                errors.Count > 1
                || errors.Any(error =>
                    Math.Abs(error.Location!.Line - 1 - number) > 1 || error.Message.Contains("While")
                )
            select $"{slip(lines[number])}\n{string.Join('\n', errors)}";

        noisy.ShouldBeEmpty();
    }

    private static TheoryData<string> CasesIn(string folder) =>
        [
            .. Directory
                .GetFileSystemEntries(Path.Combine(Root, folder))
                .Select(path => $"{folder}/{Path.GetFileName(path)}"),
        ];

    private static Dictionary<string, Marked> Read(string name)
    {
        var path = Path.Combine(Root, name);
        var files = (
            Directory.Exists(path) ? Directory.GetFiles(path, "*", SearchOption.AllDirectories) : [path]
        ).ToDictionary(file => Path.GetFileName(file), file => Marked.Parse(File.ReadAllText(file)));
        files.TryAdd(PackSource.ManifestName, Marked.Parse(Packs.Manifest));
        return files;
    }

    private static IReadOnlyList<Diagnostic> Analyze(Dictionary<string, Marked> files) =>
        PackBinder
            .Analyze(
                new PackSource(
                    "case",
                    [.. files.Select(file => new PackFile(file.Key, new SourceFile(file.Key, file.Value.Text)))]
                )
            )
            .Diagnostics;
}
