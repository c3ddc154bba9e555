using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Rules;
using TariffDsl.Settlement;

namespace TariffDsl.Queries;

/// <summary>Finds all that can be found wrong with a pack without any data.</summary>
internal static class PackChecker
{
    public static PackCheck Check(PackSource source, CheckOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var analysis = PackBinder.Analyze(source);
        if (analysis.Errors.Count > 0)
        {
            return new PackCheck(source.Location, analysis.Diagnostics, Contents: null);
        }

        var pack = analysis.Require();
        var check = new PackCheck(source.Location, [.. analysis.Diagnostics, .. Compile(pack, options)], null);
        return check.ErrorCount > 0 ? check : check with { Contents = ContentsOf(pack) };
    }

    /// <summary>What a check finds but for the C# functions, without the time that compiling every formula takes.</summary>
    public static IReadOnlyList<Diagnostic> WithoutCompiling(PackAnalysis analysis) =>
        analysis.Errors.Count > 0 ? analysis.Diagnostics : [.. analysis.Diagnostics, .. OfFigures(analysis.Require())];

    public static List<Diagnostic> OfFunctions(
        BoundPack pack,
        FunctionCompiler? compiler,
        CancellationToken cancellation
    )
    {
        var problems = new List<Diagnostic>();
        foreach (var function in pack.Definitions.OfType<FunctionDefinition>())
        {
            cancellation.ThrowIfCancellationRequested();
            problems.AddRange(ProblemsOf(function, compiler));
        }

        return problems;
    }

    private static List<Diagnostic> OfFigures(BoundPack pack) =>
        [.. AmendmentForecast.Of(pack), .. CheckRunner.WithoutData(pack)];

    private static List<Diagnostic> Compile(BoundPack pack, CheckOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var kernels = Calculation.KernelsOf(pack);
        var compiling = Task.Run(() => kernels.Prepare(pack.Rules), options.Cancellation);
        List<Diagnostic> problems = [.. OfFigures(pack), .. OfFunctions(pack, options.Functions, options.Cancellation)];

        // This thread works from the other end, so the two meet in the middle.
        kernels.Prepare(pack.Rules.Reverse());
        compiling.GetAwaiter().GetResult();
        return problems;
    }

    private static IReadOnlyList<Diagnostic> ProblemsOf(FunctionDefinition function, FunctionCompiler? compiler)
    {
        try
        {
            compiler?.Compile(function);
            return [];
        }
        catch (TariffException failure)
        {
            return failure.Diagnostics;
        }
    }

    private static PackContents ContentsOf(BoundPack pack) =>
        new(
            pack.Name,
            Sections: pack.Sections.Count,
            Versions: pack.Sections.Sum(section => section.Versions.Count),
            Formulas: pack.Definitions.OfType<FormulaDefinition>().Count()
        );
}
