using System.Xml;
using System.Xml.Linq;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Audit;

/// <summary>The results of golden cases, for people and for CI.</summary>
internal static class GoldenReport
{
    private const int StatusWidth = 8;
    private const int MillisecondPlaces = 3;

    public static void WriteText(GoldenResults results, TextWriter writer)
    {
        foreach (var result in results.Cases)
        {
            writer.WriteLine(StatusOf(result).PadRight(StatusWidth) + TextTable.Printable(result.Name));
            FailureLines(result).ForEach(line => writer.WriteLine(new string(' ', StatusWidth) + line));
        }

        if (results.Coverage is { } coverage)
        {
            WriteCoverage(coverage, writer);
        }

        writer.WriteLine($"\n{results.Cases.Count - results.Failed} passed, {results.Failed} failed");
    }

    public static void WriteJson(GoldenResults results, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteObjects("cases", results.Cases, result =>
            {
                json.WriteString("name", result.Name);
                json.WriteBoolean("passed", result.Passed);
                json.WriteString("failure", result.Passed ? null : string.Join('\n', result.Failures));
            });
            if (results.Coverage is { } coverage)
            {
                json.WriteRows("unreached", GridOf(coverage));
            }
        });

    public static Grid GridOf(GoldenResults results) =>
        new(
            ["case", "result"],
            results.Cases.Select(result => new GridCell[] { result.Name, result.Passed ? "passed" : "failed" })
        );

    public static void WriteJUnit(GoldenResults results, TextWriter writer)
    {
        var packName = TextTable.Printable(results.PackName);
        XAttribute[] counts =
        [
            new("name", packName),
            new("tests", results.Cases.Count),
            new("failures", results.Failed),
        ];
        var suite = new XElement("testsuite", counts, results.Cases.Select(result => TestCase(packName, result)));
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = writer.NewLine };
        using (var xml = XmlWriter.Create(writer, settings))
        {
            new XDocument(new XElement("testsuites", counts, suite)).Save(xml);
        }

        writer.WriteLine();
    }

    private static string StatusOf(GoldenCaseResult result) =>
        result switch
        {
            { Passed: false } => "FAIL",
            { WasUpdated: true } => "updated",
            _ => "ok",
        };

    private static List<string> FailureLines(GoldenCaseResult result) =>
        [.. result.Failures.SelectMany(failure => failure.Split('\n')).Select(TextTable.Printable)];

    private static void WriteCoverage(GoldenCoverage coverage, TextWriter writer)
    {
        var reached = coverage.Total - coverage.Unreached.Count;
        writer.WriteLine($"\nCoverage: {reached} of {coverage.Total} rules, versions and branches reached");
        foreach (var item in coverage.Unreached)
        {
            writer.WriteLine(TextTable.Printable($"{item.Location}: not reached: {item.What}"));
        }
    }

    private static Grid GridOf(GoldenCoverage coverage) =>
        new(
            ["what", "place"],
            coverage.Unreached.Select(item => new GridCell[] { item.What, item.Location.ToString() })
        );

    private static XElement TestCase(string packName, GoldenCaseResult result)
    {
        var element = new XElement(
            "testcase",
            new XAttribute("classname", packName),
            new XAttribute("name", TextTable.Printable(result.Name)),
            new XAttribute("time", Math.Round(result.Time.TotalSeconds, MillisecondPlaces))
        );
        if (!result.Passed)
        {
            var lines = FailureLines(result);
            element.Add(new XElement("failure", new XAttribute("message", lines[0]), string.Join('\n', lines)));
        }

        return element;
    }
}
