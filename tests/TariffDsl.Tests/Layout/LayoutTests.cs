using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Rules.Layout;

namespace TariffDsl.Tests.Layout;

public class LayoutTests
{
    private const string Formulas = "versions:\n  - formulas:\n      ";

    [Theory]
    [InlineData("F[c, M] :  A[ c , M - 1 ]*(1+Rate)", "F[c,M]: A[c,M-1] * (1 + Rate)")]
    [InlineData("F: 20_000kWh*0.80 USD/kWh+((5 %))", "F: 20_000 kWh * 0.80 USD/kWh + ((5%))")]
    [InlineData(
        "F: sum( A[a,m]for a,m in M - 3..M where not(a . kind=='x  y'))",
        "F: sum(A[a,m] for a, m in M-3 .. M where not (a.kind == 'x  y'))"
    )]
    [InlineData("F: nth_greatest(2,A[h] for h in month(Y - 1,7))", "F: nth_greatest(2, A[h] for h in month(Y-1, 7))")]
    [InlineData("F: X[2012 - 1 - 1]- - B", "F: X[2012 - 1 - 1] - -B")]
    [InlineData("F: N  not  in[100,200]", "F: N not in [100, 200]")]
    [InlineData("F: \"A[c]+1\"", "F: A[c] + 1")]
    [InlineData("F: >-\n         A\n         +B", "F: A + B")]
    [InlineData("F: {formula: 'A[c]+1',about: A+1}", "F: { formula: \"A[c] + 1\", about: A+1 }")]
    [InlineData("F: >\n        undefined( \"it's: #1\" )", "F: 'undefined(\"it''s: #1\")'")]
    public void A_formula_is_spaced(string written, string expected) =>
        ShouldBecome(Formulas + written, $"{Formulas}{expected}\n");

    [Theory]
    [InlineData(
        "a:\n-   b:   1  \n\n\n    c: [ 1,2 ]\n-\n  - x\n- {}",
        "a:\n  - b: 1\n    c: [1, 2]\n  - - x\n  - {}\n"
    )]
    [InlineData("a: &x {b: 1}\nc:   *x\nd: &y\n     e: &z   2", "a: &x { b: 1 }\nc: *x\nd: &y\n  e: &z 2\n")]
    [InlineData("a:\n     one\n        two\n", "a: one\n  two\n")]
    [InlineData("a: |\n      x  \n\n        # y\n\n\nb: 1", "a: |\n  x  \n\n    # y\nb: 1\n")]
    [InlineData("a: |+4\n      x\n    y\n\nb: 1", "a: |+2\n    x\n  y\n\nb: 1\n")]
    [InlineData("a: \"x\\ \n     y\"", "a: \"x\\ \n  y\"\n")]
    [InlineData("%YAML 1.2\n---\na:  😀  # c\n...\n", "%YAML 1.2\n---\na: 😀 # c\n...\n")]
    [InlineData("\uFEFFa:  1\r\nb: |\r\n    x\r\nc: 2", "\uFEFFa: 1\r\nb: |\r\n  x\r\nc: 2\r\n")]
    [InlineData("about: >  \n    x  \n       \n    y \n      \nb: 1", "about: >\n  x\n\n  y\nb: 1\n")]
    [InlineData("a: {about: Load,net}", "a: { about: Load, net }\n")]
    [InlineData("# only a comment\n", "# only a comment\n")]
    public void Yaml_is_indented(string written, string expected) => ShouldBecome(written, expected);

    [Theory]
    [InlineData(
        "# 1\n\n\n# 2\na:   # 3\n       # 4\n    b: 1    # 5  \n# 6",
        "# 1\n\n# 2\na: # 3\n  # 4\n  b: 1 # 5\n# 6\n"
    )]
    [InlineData("a:\n    b: 1\n    # c: 2\n# d\nd: 3", "a:\n  b: 1\n  # c: 2\n# d\nd: 3\n")]
    [InlineData("a:\n- # 1\n  b: 1\n- 2 # 2", "a:\n  # 1\n  - b: 1\n  - 2 # 2\n")]
    [InlineData("a: { b: 1, # 1\n  c: 2 } # 2\nd: [1]  # 3", "a:\n  b: 1 # 1\n  c: 2\n# 2\nd: [1] # 3\n")]
    [InlineData("a: >  # 1\n    x # y\nb: 'x # y'", "a: > # 1\n  x # y\nb: 'x # y'\n")]
    [InlineData(Formulas + "F: > # 1\n         A+B", Formulas + "F: A + B # 1\n")]
    public void Comments_stay_with_their_entries(string written, string expected) => ShouldBecome(written, expected);

    [Fact]
    public void A_long_formula_is_wrapped_at_its_loosest_joints()
    {
        const string Wrapped = """
            F[c,M]: > # why
                    if IsExempt[c,M] then 0
                    else if M < 2020-01-01 then OldCharge[c,M]
                    else sum(MeteredWithdrawals[c,s,h] * LocalReliabilityRate[s,h] * SeasonalWeighting[h]
                             for s, h in M where s.zone == "North")
                         + StandingCharge[c,M]
            """;
        var formula = string.Join(' ', Wrapped.Split('\n').Skip(1).Select(line => line.Trim()));

        ShouldBecome($"{Formulas}F[c,M]: {formula} # why", $"{Formulas}{Wrapped}\n");
    }

    [Theory]
    [InlineData("F: A+B # 1", "F: A - B # 1")]
    [InlineData("F: A+B # 1", "F: (A + B) # 1")]
    [InlineData("F: A+B # 1", "F: A + B")]
    [InlineData("F: A+B", "F: A + B # 1")]
    [InlineData("F: 0.80", "F: 0.8")]
    [InlineData("F: 5 USD / kWh", "F: 5 USD/kWh")]
    [InlineData("F: { formula: A, about: A+B }", "F: { formula: A, about: A + B }")]
    [InlineData("F: { formula: A, unit: USD }", "F: { unit: USD, formula: A }")]
    [InlineData("F: A", "F: [A")]
    public void The_guard_sees_a_change(string before, string after)
    {
        var root = YamlReader.Read(new SourceFile("", Formulas + before), [])!;

        Meaning.FindChange(root, new SourceFile("", Formulas + after)).ShouldNotBeNull();
    }

    [Fact]
    public void A_formula_that_is_also_prose_keeps_its_file_as_it_is()
    {
        const string Text = Formulas + "F: &f A+B\nabout:  *f\n";

        var result = RuleFormatter.Format(Text, "1.yaml");

        result.Text.ShouldBe(Text);
        result.Diagnostics.ShouldHaveSingleItem().ToString().ShouldStartWith("1.yaml:3:10: error TD1040");
    }

    private static void ShouldBecome(string written, string expected)
    {
        var result = RuleFormatter.Format(written, "1.yaml");

        result.Diagnostics.ShouldBeEmpty();
        result.Text.ShouldBe(expected);
        RuleFormatter.Format(expected, "1.yaml").IsChanged.ShouldBeFalse();
    }
}
