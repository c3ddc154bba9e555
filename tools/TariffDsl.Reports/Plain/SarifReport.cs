using System.Text.Json;

namespace TariffDsl.Reports.Plain;

/// <summary>
/// Diagnostics as SARIF 2.1.0, with all that GitHub's code scanning needs to show them beside a change.
/// </summary>
internal static class SarifReport
{
    private const string RootName = "%SRCROOT%";

    public static void Write(IReadOnlyList<Diagnostic> diagnostics, string packFolder, Stream stream) =>
        JsonReport.Write(stream, json =>
        {
            json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.WriteString("version", "2.1.0");
            json.WriteObjects("runs", [diagnostics], results => WriteRun(json, results, new SarifPlaces(packFolder)));
        });

    private static void WriteRun(Utf8JsonWriter json, IReadOnlyList<Diagnostic> results, SarifPlaces places)
    {
        var rules = results
            .DistinctBy(result => result.Code)
            .Select(CodeDescription.Of)
            .OrderBy(rule => rule.Code, StringComparer.Ordinal)
            .ToList();
        json.WriteNested("tool", () => json.WriteNested("driver", () => WriteDriver(json, rules)));
        json.WriteNested("originalUriBaseIds", () =>
            json.WriteNested(RootName, () => json.WriteString("uri", places.RootUri))
        );
        json.WriteString("columnKind", "utf16CodeUnits");
        json.WriteObjects("results", results, result =>
        {
            json.WriteString("ruleId", result.Code);
            json.WriteNumber("ruleIndex", rules.FindIndex(rule => rule.Code == result.Code));
            json.WriteString("level", result.Severity.ToString().ToLowerInvariant());
            json.WriteText("message", MessageOf(result));
            json.WriteObjects("locations", [places.Of(result)], at =>
                json.WriteNested("physicalLocation", () => WritePlace(json, at, places))
            );
        });
    }

    private static void WriteDriver(Utf8JsonWriter json, List<CodeDescription> rules)
    {
        json.WriteString("name", "tariff");
        json.WriteString("version", typeof(SarifReport).Assembly.GetName().Version!.ToString(3));
        json.WriteObjects("rules", rules, rule =>
        {
            json.WriteString("id", rule.Code);
            json.WriteString("name", rule.Name);
            json.WriteText("shortDescription", rule.Summary);
            json.WriteText("fullDescription", rule.Description);
            json.WriteText("help", rule.Help);
        });
    }

    private static string MessageOf(Diagnostic result)
    {
        var section = result.Section is null ? null : $"in section {result.Section}";
        string?[] lines = [result.Message, result.Remedy, .. result.Details, section];
        return string.Join('\n', lines.OfType<string>());
    }

    // A problem with a whole file is shown at its start, since code scanning requires a region.
    private static void WritePlace(Utf8JsonWriter json, SourceLocation at, SarifPlaces places)
    {
        json.WriteNested("artifactLocation", () =>
        {
            json.WriteString("uri", places.UriOf(at.File));
            json.WriteString("uriBaseId", RootName);
        });

        var line = Math.Max(at.Line, 1);
        var column = Math.Max(at.Column, 1);
        var length = at.Column > 0 ? at.Length : at.LineText?.Length ?? 0;
        json.WriteNested("region", () =>
        {
            json.WriteNumber("startLine", line);
            json.WriteNumber("startColumn", column);
            json.WriteNumber("endLine", line);
            json.WriteNumber("endColumn", column + length);
        });
    }

    private static void WriteText(this Utf8JsonWriter json, string name, string text) =>
        json.WriteNested(name, () => json.WriteString("text", text));

    private static void WriteNested(this Utf8JsonWriter json, string name, Action properties)
    {
        json.WriteStartObject(name);
        properties();
        json.WriteEndObject();
    }
}
