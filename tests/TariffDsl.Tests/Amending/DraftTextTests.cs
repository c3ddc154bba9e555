using System.Text;
using System.Text.RegularExpressions;
using static TariffDsl.Tests.Amending.AmendedFolder;

namespace TariffDsl.Tests.Amending;

/// <summary>In these samples, what an amendment adds stands between « and ».</summary>
public class DraftTextTests
{
    [Theory]
    [InlineData(
        "versions:\n- effective: 2030-01-01 # first\n  parameters:\n      Fee: 1\n      # was 2«\n- effective: 2030-06-01\n  source: Order 3\n  parameters:\n      Fee: 5»\n# the rest\nabout: x\n"
    )]
    [InlineData(
        "versions:\n    -   effective: 2030-01-01\n        parameters: { Fee: 1 }«\n\n    -   effective: 2030-06-01\n        source: Order 3\n        parameters:\n          Fee: 5»\n\n    # next year\n    -   effective: 2031-01-01\n"
    )]
    [InlineData(
        "versions:\n  -\n    effective: 2030-01-01\n    parameters: { Fee: 1 }\n    about: |\n      Text\n      # more text«\n  - effective: 2030-06-01\n    source: Order 3\n    parameters:\n      Fee: 5»\n\n...\n"
    )]
    [InlineData(
        "versions:\n  - { effective: 2030-01-01, parameters: { Fee: 1 } }«\n  - effective: 2030-06-01\n    source: Order 3\n    parameters:\n      Fee: 5»"
    )]
    [InlineData(
        "versions: [{ effective: 2030-01-01, parameters: { Fee: 1 } }«, { effective: 2030-06-01, source: Order 3, parameters: { Fee: 5 } }»] # 😀\n"
    )]
    [InlineData(
        "about: 😀\nversions: [\n  {effective: 2030-01-01, parameters: {Fee: 1}}«,\n  { effective: 2030-06-01, source: Order 3, parameters: { Fee: 5 } }», # first\n]\n"
    )]
    [InlineData(
        "versions:\n  - effective: 2030-01-01\n    parameters: { Fee: 1, Tax: &one 1 }\n«  # Source of the change to Fee: Order 3\n»  - effective: 2030-06-01\n    parameters:\n      Tax: *one # again«\n      Fee: 5»\n    about: x\n"
    )]
    [InlineData(
        "versions:\n  - { effective: 2030-01-01, parameters: { Fee: 1 } }\n  - { effective: 2030-06-01, source: Order 3«, parameters: { Fee: 5 }» }\n"
    )]
    public void New_lines_follow_the_style_around_them(string marked)
    {
        var before = Heading + string.Concat(marked.Split('«', '»').Where((_, place) => place % 2 == 0));
        using var folder = new AmendedFolder(before);

        var draft = folder.Draft(June, "Fee=5");

        draft.RequireSound();
        draft.Files.ShouldHaveSingleItem().After.ShouldBe(Heading + string.Concat(marked.Split('«', '»')));
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF", "\r\n")]
    [InlineData("utf-8", "", "\r")]
    [InlineData("utf-16", "\uFEFF", "\r\n")]
    [InlineData("utf-16BE", "", "\n")]
    public void The_encoding_and_line_ends_stay(string encoding, string mark, string lineEnd)
    {
        const string Added = "  - effective: 2030-12-01\n    source: Order 3\n    parameters:\n      Fee: 5\n";
        using var folder = new AmendedFolder();
        File.WriteAllBytes(folder.SectionPath, Encode(EveryKind));

        var draft = folder.Draft(December, "Fee=5");
        draft.Save(draft.Fingerprint);

        File.ReadAllBytes(folder.SectionPath).ShouldBe(Encode(EveryKind + Added));

        byte[] Encode(string text) =>
            Encoding.GetEncoding(encoding).GetBytes($"{mark}# é\n{text}".ReplaceLineEndings(lineEnd));
    }

    [Theory]
    [InlineData("Order\n    end: true")]
    [InlineData("x, end: true }")]
    [InlineData("\"quoted\" \\ # not a comment")]
    [InlineData("*alias &anchor !tag")]
    [InlineData("- [item]:")]
    [InlineData("null")]
    [InlineData("a\u2028b\tc ¶ 😀")]
    public void Any_text_stays_one_value(string text)
    {
        using var folder = new AmendedFolder();

        var draft = folder.Open().Draft(Order(December, $"Label={text}") with { Source = text });

        Differences(draft).ShouldHaveSingleItem().ShouldStartWith("Label: ");
        draft.RequireSound().History("1")[^1].Source.ShouldBe(Regex.Replace(text, @"\s+", " "));
        var joined = folder.Open().Draft(Order(September, "Tax=7%") with { Source = text });
        Differences(joined).ShouldBe(["Tax: 6% -> 7%"]);
    }

    [Fact]
    public void A_cell_joins_its_table_in_a_version_of_the_same_date()
    {
        using var folder = new AmendedFolder();

        var draft = folder.Draft(September, "Rate[Rest]=0.2", "Service=Fee");

        draft.RequireSound();
        draft
            .Files[0]
            .After.ShouldEndWith("{ Peak: 0.45, Rest: 0.2 USD/kWh }\n    formulas:\n      Service[a,P]: Fee\n");
    }

    [Fact]
    public void Nothing_is_added_to_a_map_that_another_version_shares()
    {
        using var folder = new AmendedFolder(
            Heading
                + """
                versions:
                  - { effective: 2030-01-01, parameters: { Fee: 1, Tax: 1 } }
                  - { effective: 2030-06-01, parameters: &same { Tax: 2 } }
                  - { effective: 2030-09-01, parameters: *same }
                """
        );

        folder.Draft(June, "Fee=5").Problems.ShouldHaveSingleItem().Diagnostic.Code.ShouldBe("TD1026");
    }

    [Fact]
    public void A_file_in_the_formatter_s_layout_stays_so()
    {
        var laidOut = RuleFormatter.Format(EveryKind, "1.yaml").Text;
        using var folder = new AmendedFolder(laidOut);
        var longFormula = string.Join('+', Enumerable.Repeat("Fee*(1+Tax)", 12));

        var after = folder.Draft(December, $"Service={longFormula}", "Delivery[tier 1].up_to=2*70kWh").Files[0].After;

        after.ShouldStartWith(laidOut);
        after.ShouldContain("Fee * (1 + Tax) + Fee");
        RuleFormatter.Format(after, "1.yaml").IsChanged.ShouldBeFalse();
    }
}
