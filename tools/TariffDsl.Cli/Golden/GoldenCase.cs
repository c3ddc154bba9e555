using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Cli.Golden;

/// <summary>A folder with a <c>case.yaml</c>: a run, and what it is expected to give.</summary>
/// <param name="Folder">The case's folder.</param>
/// <param name="Options">The run.</param>
/// <param name="Data">The data's folders or files.</param>
/// <param name="Names">The names whose values are expected; empty if a statement is.</param>
/// <param name="Places">The decimal places to which values are compared; null for all.</param>
/// <param name="Error">Text that a refusal must contain, if one is expected.</param>
/// <param name="Warnings">Texts that the run's notices must contain.</param>
internal sealed record GoldenCase(
    string Folder,
    RunOptions Options,
    IReadOnlyList<string> Data,
    IReadOnlyList<string> Names,
    int? Places,
    string? Error,
    IReadOnlyList<string> Warnings
)
{
    public const string FileName = "case.yaml";

    private static readonly KeySet Keys = new(
        "a case",
        ["period"],
        ["about", "data", "only", "billing", "as_of", "set", "where", "eval", "places", "error", "warnings"]
    );

    /// <summary>The cases under a pack's tests folder, by their paths within it, in order.</summary>
    public static List<string> Find(string testsFolder) =>
        !Directory.Exists(testsFolder)
            ? []
            :
            [
                .. Directory
                    .EnumerateFiles(testsFolder, FileName, SearchOption.AllDirectories)
                    .Select(file => Path.GetRelativePath(testsFolder, Path.GetDirectoryName(file)!).Replace('\\', '/'))
                    .Order(StringComparer.Ordinal),
            ];

    /// <exception cref="TariffException">The case file is wrong.</exception>
    public static GoldenCase Read(string folder)
    {
        var (problems, path) = (new List<Diagnostic>(), Path.Combine(folder, FileName));
        var root = PackSource.ReadFile(path, path, problems) is { } file ? YamlReader.Read(file, problems) : null;
        var found =
            root is not null && YamlFields.Of(root, Keys, problems) is { } fields
                ? Read(folder, fields, problems)
                : null;
        return problems.Count == 0 ? found! : throw new TariffException(problems);
    }

    /// <summary>The file that holds a name's expected values, or with no name the expected statement.</summary>
    public string ExpectedPath(string? name) =>
        name is not null
        && Path.Combine(Folder, "expected", name + ".csv") is var own
        && (Names.Count > 1 || File.Exists(own))
            ? own
            : Path.Combine(Folder, "expected.csv");

    private static GoldenCase Read(string folder, YamlFields fields, List<Diagnostic> problems)
    {
        var options = new RunOptions(fields.Text("period") ?? "")
        {
            Billing =
                fields.Choice("billing", "monthly", "weekly") == "weekly" ? BillingCycle.Weekly : BillingCycle.Monthly,
            Only = Texts("only"),
            Where = Pairs("where"),
            AsOf = fields.Date("as_of") is { } day ? Days.ToDate(day) : null,
            Set = Pairs("set"),
        };
        var places = fields.Choice("places", [.. Enumerable.Range(0, 21).Select(number => $"{number}")]);
        var data = fields["data"] is null && Directory.Exists(Path.Combine(folder, "data")) ? ["data"] : Texts("data");
        return new GoldenCase(
            folder,
            options,
            data.ConvertAll(path => Path.Combine(folder, path.Replace('\\', '/'))),
            Texts("eval"),
            places is null ? null : int.Parse(places, null),
            fields.Text("error"),
            Texts("warnings")
        );

        List<string> Texts(string key) => [.. fields.Scalars(key).Select(scalar => scalar.Text.Trim())];

        Dictionary<string, string> Pairs(string key)
        {
            var entries = fields.Entries(key);
            problems.AddRange(
                entries
                    .Where(entry => entry.Value is not YamlScalar)
                    .Select(entry => FileProblems.WrongShape(entry.Key.Span, $"'{entry.Key.Text}'", "a single value"))
            );
            return entries.ToDictionary(entry => entry.Key.Text, entry => (entry.Value as YamlScalar)?.Text ?? "");
        }
    }
}
