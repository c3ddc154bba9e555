using System.Text.Json;
using TariffDsl.Binding;
using TariffDsl.Scripting;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Scripting;

public sealed class CSharpFunctionTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("amount * 2 - @base // an expression", "19.9")]
    [InlineData(
        "var total = 0m;\nforeach (var i in Enumerable.Range(1, 3)) total += i * amount;\n"
            + "return Math.Round(total + @base, 1);",
        "60.1"
    )]
    [InlineData("decimal Twice(decimal x) => x * 2;\nreturn Twice(@base);", "0.2")]
    public void Arguments_are_named_decimals(string code, string result) =>
        Compile(Section(code))([10m, 0.1m]).ShouldBe(decimal.Parse(result, null));

    [Theory]
    [InlineData("var x = 1m;\nreturn x + «amuont»;", "TD0601")]
    [InlineData("var x = «1»\nreturn x;", "TD0601")]
    [InlineData("«amount * 0.5»", "TD0601")]
    [InlineData("«#r \"System.Net.Http\"»\nreturn 1;", "TD0602")]
    [InlineData("var x = 1;\n  «#load \"other.csx\"»\nreturn x;", "TD0602")]
    public void An_error_points_at_its_line_and_column_in_the_YAML(string code, string expected)
    {
        var marked = Marked.Parse(Section(code));

        var problem = Should.Throw<TariffException>(() => Compile(marked.Text)).Diagnostics.ShouldHaveSingleItem();

        (problem.Code, Marked.PlaceOf(problem), problem.Section).ShouldBe(
            (expected, marked.Places.Single(), "1 (Made-up fee)")
        );
    }

    [Theory]
    [InlineData("if (amount > 0) return 1;", "not all code paths return")]
    [InlineData("return 1; } static decimal Other() { return 2;", "does not compile")]
    public void Code_must_be_one_function_that_always_returns(string code, string words) =>
        Should.Throw<TariffException>(() => Compile(Section(code))).Message.ShouldContain(words);

    [Theory]
    [InlineData('(', 100)]
    [InlineData('-', 20_000)]
    public void Code_past_a_limit_is_refused(char letter, int times) =>
        Should
            .Throw<TariffException>(() => Compile(Section(new string(letter, times))))
            .Diagnostics.ShouldHaveSingleItem()
            .Code.ShouldBe("TD0603");

    [Fact]
    public void Whole_numbers_do_not_overflow_in_silence() =>
        Should.Throw<OverflowException>(() => Compile(Section("int.MaxValue + (int)amount"))([1m, 0m]));

    [Fact]
    public void Nothing_runs_without_the_flag()
    {
        var trace = _folder.PathOf("trace.txt");
        var pack = WritePack(
            $"System.IO.File.WriteAllText({JsonSerializer.Serialize(trace)}, \"ran\");\nreturn amount;"
        );
        var data = _folder.Write("data.csv", "customer,month,Cost\nA,2020-01,12.34\n");
        string[] run = ["run", data, "--rules", pack, "--period", "2020-01", "--format", "csv"];

        Tool.Run("check", "--rules", pack).Succeeded();
        Tool.Run("check", "--rules", pack, "--allow-scripts").Succeeded();
        Tool.Run(run).Refusal().ShouldContain("--allow-scripts");
        Tool.Run("eval", "Constant", "--rules", pack, "--period", "2020-01").Refusal().ShouldContain("--allow-scripts");
        File.Exists(trace).ShouldBeFalse();

        Tool.Run([.. run, "--allow-scripts"]).Succeeded().Out.ShouldContain(",12.34,");
        File.Exists(trace).ShouldBeTrue();
    }

    [Fact]
    public void Check_reports_code_that_does_not_compile() =>
        Tool.Run("check", "--rules", WritePack("nope")).Refusal().ShouldContain("1.yaml:12:11: error TD0601");

    [Fact]
    public void A_pack_without_functions_needs_neither_Roslyn_nor_the_language_server()
    {
        // A copy of the tool that lacks those assemblies fails the moment that it needs one.
        var tool = Directory.CreateDirectory(_folder.PathOf("tool")).FullName;
        string[] leftOut = ["Microsoft.CodeAnalysis", "OmniSharp", "tariff.deps"];
        foreach (
            var file in new DirectoryInfo(AppContext.BaseDirectory)
                .GetFiles()
                .Where(file => !leftOut.Any(file.Name.StartsWith))
        )
        {
            file.CopyTo(Path.Combine(tool, file.Name));
        }

        Run("init", "plain").Succeeded();
        Run("check", "--rules", "plain").Succeeded();
        Run("run", "plain/data", "--rules", "plain", "--period", "2025-06", "--allow-scripts").Succeeded();
        Run("check", "--rules", WritePack("amount")).Error.ShouldContain("Microsoft.CodeAnalysis");

        ToolResult Run(params string[] arguments) =>
            Tool.Finish(
                new("dotnet", [Path.Combine(tool, "tariff.dll"), .. arguments]) { WorkingDirectory = _folder.Root }
            );
    }

    private static string Section(string code) =>
        $$"""
            section: "1"
            title: Made-up fee
            inputs:
              Cost[c,M]: { unit: EUR }
            versions:
              - effective: 2020-01-01
                functions:
                  Fee:
                    arguments: { amount: EUR, base: ratio }
                    returns: EUR
                    csharp: |
                      {{code.Replace("\n", "\n          ")}}
                formulas:
                  Charge[c,M]: Fee(Cost[c,M], 1)
                  Constant: Fee(1, 1)
                checks:
                  NeedsNoData: Constant > 0
                lines:
                  - charge: Charge
            """;

    private static Func<decimal[], decimal> Compile(string section) =>
        new CSharpFunctionCompiler().Compile(Packs.Bind(section).Definitions.OfType<FunctionDefinition>().Single());

    private string WritePack(string code)
    {
        _folder.Write("pack/pack.yaml", Packs.Manifest);
        return Path.GetDirectoryName(_folder.Write("pack/1.yaml", Section(code)))!;
    }
}
