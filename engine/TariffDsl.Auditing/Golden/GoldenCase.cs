using System.IO.Enumeration;
using TariffDsl.Rules;

namespace TariffDsl.Auditing.Golden;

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

    private const int MostPlaces = 20;

    private static readonly KeySet Keys = new(
        "a case",
        ["period"],
        ["about", "data", "only", "billing", "cycles", "as_of", "set", "where", "eval", "places", "error", "warnings"]
    );

    /// <summary>The file of reading cycles, if the case has one.</summary>
    public string? CyclesPath { get; init; }

    /// <summary>The cases under a pack's tests folder, by their paths within it, in order.</summary>
    public static List<string> Find(string testsFolder)
    {
        if (!Directory.Exists(testsFolder))
        {
            return [];
        }

        var files = Directory.EnumerateFiles(testsFolder, FileName, SearchOption.AllDirectories);
        return [.. files.Select(NameOf).Order(StringComparer.Ordinal)];

        string NameOf(string file) =>
            Path.GetRelativePath(testsFolder, Path.GetDirectoryName(file)!).Replace('\\', '/');
    }

    /// <summary>Those whose paths hold a text, in which <c>*</c> stands for anything. Null finds all.</summary>
    public static List<string> Find(string testsFolder, string? filter)
    {
        var pattern = $"*{filter?.Replace('\\', '/')}*";
        return Find(testsFolder).FindAll(name => FileSystemName.MatchesSimpleExpression(pattern, name));
    }

    /// <exception cref="TariffException">The case file is wrong.</exception>
    public static GoldenCase Read(string folder)
    {
        var problems = new List<Diagnostic>();
        var path = Path.Combine(folder, FileName);
        var file = PackSource.ReadFile(path, path, problems);
        var root = file is null ? null : YamlReader.Read(file, problems);
        var fields = root is null ? null : YamlFields.Of(root, Keys, problems);
        var found = fields is null ? null : Read(folder, fields, problems);
        return problems.Count == 0 ? found! : throw new TariffException(problems);
    }

    /// <summary>The file that holds the expected statement, or the values of the only name.</summary>
    public string ExpectedPath => Path.Combine(Folder, "expected.csv");

    /// <summary>The file that holds a name's expected values.</summary>
    public string ExpectedPathOf(string name)
    {
        var own = Path.Combine(Folder, "expected", name + ".csv");
        return Names.Count > 1 || File.Exists(own) ? own : ExpectedPath;
    }

    private static GoldenCase Read(string folder, YamlFields fields, List<Diagnostic> problems)
    {
        var options = ReadOptions(fields, problems);
        var places = ReadPlaces(fields);
        var data = ReadDataPaths(folder, fields);
        var names = Texts(fields, "eval");
        return new GoldenCase(folder, options, data, names, places, fields.Text("error"), Texts(fields, "warnings"))
        {
            CyclesPath = fields.Text("cycles") is { } cycles ? PathIn(folder, cycles) : null,
        };
    }

    private static RunOptions ReadOptions(YamlFields fields, List<Diagnostic> problems)
    {
        var period = fields.Text("period") ?? "";
        var isWeekly = fields.Choice("billing", "monthly", "weekly") == "weekly";
        return new RunOptions(period)
        {
            Billing = isWeekly ? BillingCycle.Weekly : BillingCycle.Monthly,
            Only = Texts(fields, "only"),
            Where = Pairs(fields, "where", problems),
            AsOf = fields.Date("as_of")?.Date,
            Set = Pairs(fields, "set", problems),
        };
    }

    private static int? ReadPlaces(YamlFields fields)
    {
        var allowed = Enumerable.Range(0, MostPlaces + 1).Select(number => $"{number}");
        return fields.Choice("places", [.. allowed]) is { } places ? int.Parse(places, provider: null) : null;
    }

    private static List<string> ReadDataPaths(string folder, YamlFields fields)
    {
        var usual = Path.Combine(folder, "data");
        if (fields["data"] is null && Directory.Exists(usual))
        {
            return [usual];
        }

        return Texts(fields, "data").ConvertAll(path => PathIn(folder, path));
    }

    private static string PathIn(string folder, string path) => Path.Combine(folder, path.Replace('\\', '/'));

    private static List<string> Texts(YamlFields fields, string key) =>
        [.. fields.Scalars(key).Select(scalar => scalar.Text.Trim())];

    private static Dictionary<string, string> Pairs(YamlFields fields, string key, List<Diagnostic> problems)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var entry in fields.Entries(key))
        {
            if (entry.Value is YamlScalar value)
            {
                pairs.Add(entry.Key.Text, value.Text);
            }
            else
            {
                problems.Add(FileProblems.WrongShape(entry.Key.Span, $"'{entry.Key.Text}'", "a single value"));
            }
        }

        return pairs;
    }
}
