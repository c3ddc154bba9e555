using TariffDsl.LanguageServer;
using TariffDsl.LanguageServer.Colouring;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Editing;

public class ColourTests
{
    private const string Neighbour = """
        section: "1"
        title: Made-up energy
        inputs:
          Load[c,h]: { unit: kWh }
        versions:
          - effective: 2020-01-01
            parameters:
              Rate: 0.25 EUR/kWh
            formulas:
              Cost[c,P]: Load[c,P] * Rate
        """;

    private const string Start = """
        section: "2"
        title: Load and Rate are only words here # and Cost here
        versions:
          - effective: 2020-01-01

        """;

    [Theory]
    [InlineData("max(Cost[c,P], 5 EUR) * Rate")]
    [InlineData("'max(Cost[c,P], 5 EUR) * Rate'")]
    [InlineData("\"max(Cost[c,P],\\t5 EUR) \\\n        * Rate\"")]
    [InlineData("max(Cost[c,P], 5\n        EUR)\n\n        * Rate # Load")]
    [InlineData(">- # Load\n        max(Cost[c,P],\n          5 EUR) * Rate")]
    [InlineData("|\r\n        max(Cost[c,P],\r\n        5 EUR) * Rate\r\n")]
    [InlineData("{ about: \"😀 Load é\", formula: \"max(Cost[c,P], 5 EUR) * Rate\" }")]
    [InlineData("&shared max(Cost[c,P], 5 EUR) * Rate")]
    public void A_formula_has_the_same_colours_however_it_is_written(string written) =>
        ColoursOf($"    formulas:\n      Fee: {written}")
            .ShouldBe(
                "Fee:Formula! max:Function Cost:Formula c:Index P:Index 5:Number EUR:Unit *:Operator Rate:Parameter"
            );

    [Theory]
    [InlineData("c.class == \"😀 é\" or Load", "c:Index class:Input ==:Operator \"😀 é\":Text or:Keyword Load:Input")]
    [InlineData("\"\\\"\\u00e9\\\" != Load\"", "\\\"\\u00e9\\\":Text !=:Operator Load:Input")]
    [InlineData("'''a'' != Load'", "''a'':Text !=:Operator Load:Input")]
    [InlineData("Load == \"two\n        lines\"", "Load:Input ==:Operator \"two:Text lines\":Text")]
    [InlineData(
        "sum(1 for m in M .. M)",
        "sum:Function 1:Number for:Keyword m:Index in:Keyword M:Index ..:Operator M:Index"
    )]
    [InlineData(
        "if 2030-01-31 then 5% else 2 EUR/kW-month",
        "if:Keyword 2030-01-31:Number then:Keyword 5:Number %:Unit else:Keyword 2:Number EUR/kW-month:Unit"
    )]
    [InlineData("Laod * (Rate + \"open", "*:Operator Rate:Parameter +:Operator \"open:Text")]
    public void Each_kind_of_word_has_its_colour_even_beside_a_mistake(string formula, string expected) =>
        ColoursOf($"    formulas:\n      Fee: {formula}").ShouldBe($"Fee:Formula! {expected}");

    [Fact]
    public void Tiers_checks_lines_and_values_are_coloured()
    {
        const string Version = """
                parameters:
                  Cap[z]: { unit: kW, values: { North: -5 } }
                  Kind: { unit: text, value: Load 2 }
                tiers:
                  Block:
                    of: Load
                    rows:
                      - { tier: Rate, up_to: "Cap[z]", price: 1 EUR }
                functions:
                  twice: { arguments: { x: kWh }, returns: EUR, csharp: return Rate; }
                checks:
                  Sane: { require: twice(Block) > 0, message: Load }
                lines:
                  - { charge: Block, recovers: Cost, title: Load }
                repeal: [Cap]
            """;

        ColoursOf(Version)
            .ShouldBe(
                "Cap:Parameter! z:Index kW:Unit -:Operator 5:Number Kind:Parameter! text:Unit Load 2:Text "
                    + "Block:Formula! Load:Input Cap:Parameter z:Index 1:Number EUR:Unit twice:Function! kWh:Unit EUR:Unit "
                    + "Sane:Formula! twice:Function Block:Formula >:Operator 0:Number Block:Formula Cost:Formula Cap:Parameter"
            );
    }

    [Fact]
    public void A_name_is_what_its_own_version_makes_it() =>
        ColoursOf(
                "    parameters: { A: 1 }\n    formulas: { B: A }\n  - effective: 2021-01-01\n    formulas: { B: A, A: 2 }"
            )
            .ShouldBe("A:Parameter! 1:Number B:Formula! A:Parameter B:Formula! A:Formula A:Formula! 2:Number");

    [Theory]
    [InlineData("      Half: \"Load", "Half:Formula! ")]
    [InlineData("      Half: { formula: Load[c,P] }", "Half:Formula! ")]
    [InlineData("      Half", "")]
    [InlineData("\tHalf: 1", "")]
    public void A_line_that_is_not_yaml_costs_only_its_own_colours(string line, string left) =>
        ColoursOf($"    formulas:\n      A: Rate\n{line}\n      B: A")
            .ShouldBe($"A:Formula! Rate:Parameter {left}B:Formula! A:Formula");

    [Fact]
    public void A_file_keeps_its_first_colours_while_the_rest_is_typed()
    {
        for (var length = Neighbour.IndexOf("versions", StringComparison.Ordinal); length <= Neighbour.Length; length++)
        {
            var text = Neighbour[..length];
            var tokens = Colours.Of(EditedPack.AtStartOfLast(text));
            EditedPack
                .Decode(text, tokens.Data, Enum.GetNames<Colour>())
                .ShouldStartWith("Load:Input! c:Index h:Index kWh:Unit", customMessage: text);
        }
    }

    [Fact]
    public void Every_name_in_the_built_in_pack_has_a_colour()
    {
        var source = PackSource.FromFolder(Repository.PathOf("rules/nyiso"));
        foreach (var file in source.Files.Where(PackSnapshot.IsSection))
        {
            var coloured = SectionColourer.Read(file, Packs.Nyiso).Select(found => found.Span).ToHashSet();
            var names = Mentions.In(file).Where(mention => Packs.Nyiso.Find(mention.Name) is not null);
            names
                .Where(mention => !coloured.Contains(mention.Span))
                .Select(mention => mention.Span.Location)
                .ShouldBeEmpty();
        }
    }

    private static string ColoursOf(string rules)
    {
        var text = Start + rules;
        var tokens = Colours.Of(EditedPack.AtStartOfLast(Neighbour, text));
        return EditedPack.Decode(text, tokens.Data, Enum.GetNames<Colour>());
    }
}
