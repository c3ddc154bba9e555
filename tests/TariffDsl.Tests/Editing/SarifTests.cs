using System.Text.Json.Nodes;
using TariffDsl.Reports.Plain;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Editing;

public sealed class SarifTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public SarifTests() => _folder.Write("my pack/pack.yaml", Packs.Manifest);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_error_is_a_result_with_its_rule_and_region()
    {
        _folder.Write(
            "my pack/#1.yaml",
            "section: 1\ntitle: Fees\nversions:\n- effective: 2020-01-01\n  formulas:\n    Fee: 2 * Fe\n"
        );

        var result = Tool.RunIn(_folder.Root, "check", "--rules", "./my pack", "--format", "sarif");

        result.Status.ShouldBe(2);
        var log = JsonNode.Parse(result.Out)!;
        ((string?)log["version"], (string?)log["runs"]![0]!["tool"]!["driver"]!["rules"]![0]!["id"]).ShouldBe(
            ("2.1.0", "TD0203")
        );
        JsonNode
            .DeepEquals(
                log["runs"]![0]!["results"],
                JsonNode.Parse(
                    """
                    [{
                      "ruleId": "TD0203", "ruleIndex": 0, "level": "error",
                      "message": { "text": "unknown name 'Fe'\ndid you mean 'Fee'?\nin section 1 (Fees)" },
                      "locations": [{ "physicalLocation": {
                        "artifactLocation": { "uri": "my%20pack/%231.yaml", "uriBaseId": "%SRCROOT%" },
                        "region": { "startLine": 6, "startColumn": 14, "endLine": 6, "endColumn": 16 }
                      } }]
                    }]
                    """
                )
            )
            .ShouldBeTrue(result.Out);
    }

    [Fact]
    public void A_problem_with_the_whole_pack_is_put_on_its_manifest_and_named_from_the_top_of_the_repository()
    {
        _folder.Write(".git/HEAD", "");

        var run = JsonNode.Parse(
            Tool.Run("check", "--rules", _folder.PathOf("tariffs/none"), "--format", "sarif").Out
        )!["runs"]![0]!;

        var place = run["results"]![0]!["locations"]![0]!["physicalLocation"]!;
        ((string?)place["artifactLocation"]!["uri"]).ShouldBe("tariffs/none/pack.yaml");
        ((int?)place["region"]!["startLine"]).ShouldBe(1);
        var rule = run["tool"]!["driver"]!["rules"]![0]!;
        ((string?)rule["name"]).ShouldBe("NotAPack");
        ((string?)rule["shortDescription"]!["text"]).ShouldBe("Not a pack.");
        rule["fullDescription"]!["text"]!.ToString().ShouldContain("pack.yaml");
        rule["help"]!["text"]!.ToString().ShouldContain("docs/diagnostics.md");
    }

    [Fact]
    public void A_code_that_the_manual_lacks_is_described_by_its_message() =>
        CodeDescription
            .Of(new Diagnostic(Severity.Error, "TD9999", "something new"))
            .Description.ShouldContain("something new");

    [Fact]
    public void A_sound_pack_has_an_empty_list_of_results() =>
        JsonNode.Parse(Tool.Run("check", "--rules", _folder.PathOf("my pack"), "--format", "sarif").Succeeded().Out)![
            "runs"
        ]![0]!["results"]!
            .AsArray()
            .ShouldBeEmpty();
}
