using System.Globalization;
using System.Text.RegularExpressions;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Settlement;

/// <summary>
/// Small inputs that the first release got wrong, each held to the outcomes that its folder calls right.
/// </summary>
public partial class FaultCaseTests
{
    private const int Refused = 2;

    private static readonly string[] Kinds = ["rules", "data", "nyiso"];

    public static TheoryData<string, string> Cases()
    {
        var cases = new TheoryData<string, string>();
        foreach (var kind in Kinds)
        {
            var folders = new DirectoryInfo(Repository.Shared($"faults/{kind}")).GetDirectories();
            foreach (var folder in folders)
            {
                cases.Add(kind, folder.Name);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_case_has_a_right_outcome(string kind, string name)
    {
        var folder = Repository.Shared($"faults/{kind}/{name}");
        var before = File.ReadAllLines(Path.Combine(folder, "gives"));
        var right = File.ReadLines(Path.Combine(folder, "right")).First();

        var result = Tool.Run(ArgumentsOf(folder));

        var isRight = right.Split(" or ").Any(outcome => Has(outcome, result, before));
        isRight.ShouldBeTrue($"Expected {right}, but the exit status is {result.Status}:\n{result.Out}{result.Error}");
    }

    // The command is written to be run in the case's folder. Full paths let it run in this process, which is quicker.
    private static string[] ArgumentsOf(string folder)
    {
        var words = File.ReadAllText(Path.Combine(folder, "cmd")).Trim().Split(' ').Skip(1);
        return [.. words.Select(word => word is "data" or "rules" ? Path.Combine(folder, word) : word)];
    }

    private static bool Has(string outcome, ToolResult result, string[] before)
    {
        if (outcome == "refusal")
        {
            return result.Status == Refused && result.Out.Length == 0 && HasNewMessage("error", result, before);
        }

        if (result.Status != 0)
        {
            return false;
        }

        var rows = result.Lines.Skip(1).ToList();
        return outcome.Split(' ') switch
        {
            ["total", var total] => FiguresOf(result).Sum() == Number(total),
            ["values", var values] => FiguresOf(result).SequenceEqual(values.Split(',').Select(Number)),
            ["lines", var count] => rows.Count == Number(count),
            ["settled"] => rows.Count > 0,
            ["differs"] => rows.Count > 0 && !rows.TrueForAll(before.Contains),
            ["warning" or "note"] => HasNewMessage(outcome, result, before),
            _ => throw new InvalidOperationException($"'{outcome}' is not a known outcome."),
        };
    }

    private static bool HasNewMessage(string severity, ToolResult result, string[] before)
    {
        var oldCodes = CodesOf(severity, string.Join('\n', before));
        return CodesOf(severity, result.Error).Except(oldCodes).Any();
    }

    private static IEnumerable<string> CodesOf(string severity, string messages) =>
        Message()
            .Matches(messages)
            .Where(message => message.Groups["severity"].Value == severity)
            .Select(message => message.Groups["code"].Value);

    // Counted from the end of the row, since a name may hold a comma.
    private static IEnumerable<decimal> FiguresOf(ToolResult result)
    {
        var columns = result.Lines[0].Split(',').ToList();
        var fromEnd = columns.Count - columns.FindIndex(column => column is "amount" or "value");
        return result.Lines.Skip(1).Select(row => Number(row.Split(',')[^fromEnd]));
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<severity>error|warning|note) (?<code>TD\d{4})")]
    private static partial Regex Message();
}
