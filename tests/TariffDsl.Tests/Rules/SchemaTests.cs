using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Rules;

/// <summary>Holds <c>rules-schema.json</c>, the loader and the shipped rule files in agreement.</summary>
public class SchemaTests
{
    private const string Sample = """
        section: 6.1
        title: 2020
        known_through: 2021-01-01
        inputs:
          Load[c,h]: { unit: kWh, kind: flow, missing: zero, cites: 6.10 }
        versions:
          - effective: 2020-01-01
            holidays:
              Holiday[d]: { Midsummer: June 24, Fair: [May 1, May 2] }
            seasons:
              Season[d]: { rows: { All: Jan-Dec }, about: One season }
            bands:
              Band[h]:
                - { band: Peak, season: All, months: [Jan, Feb], days: Mon-Fri, except: Holiday, hours: 07:00-09:00 }
            parameters:
              Share: 0.8
              Fee[z]: { North: 1, South: 2 EUR }
              Rate: { value: 0.25, unit: EUR/kWh, missing: error, output: true }
            formulas:
              One: 1
              Charge[c,P]: { formula: "Load[c,P] * Rate", kind: flow }
            functions:
              Twice: { arguments: { x: 1 }, returns: ratio, csharp: x * 2 }
            checks:
              IsSmall: { require: Share < 1, severity: warning }
            lines:
              - { section: 6.1, charge: Charge, item: 1 }
            repeal: [6.2]
            end: false
        """;

    private const string Manifest =
        Packs.Manifest + "\ninterval: { minutes: 15, index: i }\napplies_to: { max_demand: 50 kW }";

    private static readonly string SchemaText = File.ReadAllText(Repository.PathOf("rules-schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    // Where each kind of map stands in the sample, or in the tests' pack.yaml.
    private static readonly Dictionary<string, string> Places = new()
    {
        ["Pack"] = "",
        ["Dimension"] = "dimensions/zone",
        ["Interval"] = "interval",
        ["AppliesTo"] = "applies_to",
        ["Section"] = "",
        ["Input"] = "inputs/Load[c,h]",
        ["Version"] = "versions/0",
        ["Parameter"] = "versions/0/parameters/Rate",
        ["Formula"] = "versions/0/formulas/Charge[c,P]",
        ["Function"] = "versions/0/functions/Twice",
        ["TimeTable"] = "versions/0/seasons/Season[d]",
        ["BandRow"] = "versions/0/bands/Band[h]/0",
        ["Line"] = "versions/0/lines/0",
        ["Check"] = "versions/0/checks/IsSmall",
    };

    public static TheoryData<string> Kinds => [.. typeof(RuleKeys).GetProperties().Select(property => property.Name)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_schema_describes_exactly_the_keys_of_the_loader(string kind)
    {
        var definition = JsonNode.Parse(SchemaText)!["definitions"]![kind.ToLowerInvariant()]!;
        var properties = definition["properties"]!.AsObject();

        properties.Select(property => property.Key).ShouldBe(KeysOf(kind).All, ignoreOrder: true);
        (definition["required"]?.AsArray().GetValues<string>() ?? []).ShouldBe(
            KeysOf(kind).Required,
            ignoreOrder: true
        );
        properties.Where(property => property.Value!["description"] is null).ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_schema_and_the_loader_accept_and_refuse_the_same_maps(string kind)
    {
        Verdicts(kind, _ => { }).ShouldBe((true, true));
        Verdicts(kind, map => map["surplus"] = 1).ShouldBe((false, false));
        foreach (var key in KeysOf(kind).Required)
        {
            Verdicts(kind, map => map.Remove(key)).ShouldBe((false, false), key);
        }

        foreach (var key in KeysOf(kind).All)
        {
            var (schema, loader) = Verdicts(kind, map => map[key] = "x");
            loader.ShouldBe(schema && key is not ("time_zone" or "week_starts"), key);
        }
    }

    [Fact]
    public void Every_shipped_rule_file_fits_the_schema()
    {
        string[] folders = ["rules", "examples", "engine/TariffDsl/Starter"];
        var files = folders
            .SelectMany(folder =>
                Directory.GetFiles(Repository.PathOf(folder), PackSource.ManifestName, SearchOption.AllDirectories)
            )
            .SelectMany(manifest => PackSource.FromFolder(Path.GetDirectoryName(manifest)!).Files)
            .Where(file => !file.BelongsToData)
            .ToList();

        files.Count.ShouldBeGreaterThan(30);
        files.Where(file => !Fits(AsAnEditorReads(file.Source))).Select(file => file.Source.Path).ShouldBeEmpty();
    }

    private static KeySet KeysOf(string kind) => (KeySet)typeof(RuleKeys).GetProperty(kind)!.GetValue(null)!;

    private static (bool Schema, bool Loader) Verdicts(string kind, Action<JsonObject> change)
    {
        var isManifest = kind is "Pack" or "Dimension" or "Interval" or "AppliesTo";
        var root = AsAnEditorReads(new SourceFile("sample", isManifest ? Manifest : Sample));
        change(
            Places[kind]
                .Split('/', StringSplitOptions.RemoveEmptyEntries)
                .Aggregate(root, (node, step) => (step == "0" ? node[0] : node[step])!)
                .AsObject()
        );

        // JSON is YAML too.
        var file = new SourceFile("sample", root.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
        return (
            Fits(root),
            isManifest ? PackReader.Read(file, []) is not null : SectionReader.Read(file, "").Problems.Count == 0
        );
    }

    private static bool Fits(JsonNode document) => Schema.Evaluate(JsonSerializer.SerializeToElement(document)).IsValid;

    private static JsonNode AsAnEditorReads(SourceFile file) => ToJson(YamlReader.Read(file, [])!)!;

    // Editors' YAML plug-ins give unquoted numbers and flags their own types.
    private static JsonNode? ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))
            ),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            YamlScalar { IsBlank: true } => null,
            YamlScalar quoted when quoted.Span.Length != quoted.Text.Length => quoted.Text,
            YamlScalar plain when bool.TryParse(plain.Text, out var flag) => flag,
            YamlScalar plain
                when decimal.TryParse(plain.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                number,
            _ => ((YamlScalar)node).Text,
        };
}
