using System.Xml;
using System.Xml.Linq;
using TariffDsl.Compilation;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Cli.Golden;

/// <summary>The results of <c>tariff test</c>, for people and for CI. <c>Coverage</c> is null unless it was asked for.</summary>
internal sealed record TestReport(
    string Pack,
    IReadOnlyList<CaseResult> Results,
    (int Total, List<Unreached> Missed)? Coverage
)
{
    public int Failed => Results.Count(result => result.Failures.Count > 0);

    public void WriteText(TextWriter writer)
    {
        foreach (var result in Results)
        {
            writer.WriteLine(
                $"{(result.Failures.Count > 0 ? "FAIL" : result.WasUpdated ? "updated" : "ok"), -8}{TextTable.Printable(result.Name)}"
            );
            foreach (var line in result.Failures.SelectMany(failure => failure.Split('\n')))
            {
                writer.WriteLine($"        {TextTable.Printable(line)}");
            }
        }

        if (Coverage is var (total, missed))
        {
            writer.WriteLine($"\nCoverage: {total - missed.Count} of {total} rules, versions and branches reached");
            missed.ForEach(item => writer.WriteLine(TextTable.Printable($"{item.Location}: not reached: {item.What}")));
        }

        writer.WriteLine($"\n{Results.Count - Failed} passed, {Failed} failed");
    }

    public void WriteJson(Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteObjects("cases", Results, result =>
            {
                json.WriteString("name", result.Name);
                json.WriteBoolean("passed", result.Failures.Count == 0);
                json.WriteString("failure", result.Failures.Count == 0 ? null : string.Join('\n', result.Failures));
            });
            if (Coverage is var (_, missed))
            {
                json.WriteRows(
                    "unreached",
                    new Grid(
                        ["what", "place"],
                        missed.Select(item => new GridCell[] { item.What, item.Location.ToString() })
                    )
                );
            }
        });

    public Grid ToGrid() =>
        new(
            ["case", "result"],
            Results.Select(result => new GridCell[] { result.Name, result.Failures.Count == 0 ? "passed" : "failed" })
        );

    public void WriteJUnit(TextWriter writer)
    {
        var cases = Results.Select(result => new XElement(
            "testcase",
            new XAttribute("classname", TextTable.Printable(Pack)),
            new XAttribute("name", TextTable.Printable(result.Name)),
            new XAttribute("time", Math.Round(result.Time.TotalSeconds, 3)),
            Lines(result) is [var first, ..] lines
                ? new XElement("failure", new XAttribute("message", first), string.Join('\n', lines))
                : null
        ));
        XAttribute[] counts =
        [
            new("name", TextTable.Printable(Pack)),
            new("tests", Results.Count),
            new("failures", Failed),
        ];
        using (
            var xml = XmlWriter.Create(writer, new XmlWriterSettings { Indent = true, NewLineChars = writer.NewLine })
        )
        {
            new XDocument(new XElement("testsuites", counts, new XElement("testsuite", counts, cases))).Save(xml);
        }

        writer.WriteLine();

        static List<string> Lines(CaseResult result) =>
            [.. result.Failures.SelectMany(failure => failure.Split('\n')).Select(TextTable.Printable)];
    }
}
