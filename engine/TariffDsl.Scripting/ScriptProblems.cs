using System.Globalization;
using Microsoft.CodeAnalysis.Text;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Scripting;

/// <summary>The wording of every problem with a C# function's code (TD06xx).</summary>
internal static class ScriptProblems
{
    private const string SplitRemedy = "split it into several functions";

    /// <summary><paramref name="codeStart"/> is where the pack's code starts in the text that was compiled.</summary>
    public static Diagnostic DoesNotCompile(
        FunctionDefinition function,
        Microsoft.CodeAnalysis.Diagnostic error,
        int codeStart
    )
    {
        var span = error.Location.SourceSpan;
        var isInCode = span.Start >= codeStart;
        var at = isInCode ? PlaceOf(function, new TextSpan(span.Start - codeStart, span.Length)) : function.Span;
        var message = error.GetMessage(CultureInfo.InvariantCulture);
        return Error(
            "TD0601",
            function,
            at,
            $"'{function.Symbol.Name}' does not compile: {message} ({error.Id})",
            message.Contains("'double'", StringComparison.Ordinal)
                ? "values are decimals: write 0.5m, and cast what Math.Pow and the like take and give"
                : "write an expression, or statements that return a decimal on every path"
        );
    }

    public static Diagnostic Directive(FunctionDefinition function, TextSpan at) =>
        Error(
            "TD0602",
            function,
            PlaceOf(function, at),
            "a function cannot have #r, #load or any other directive",
            "keep all of its code here, where a reviewer can read it"
        );

    public static Diagnostic TooLong(FunctionDefinition function) =>
        Error(
            "TD0603",
            function,
            function.Span,
            $"this function is longer than the limit of {Numbers.Count(Limits.FormulaLength, "character")}",
            SplitRemedy
        );

    public static Diagnostic TooDeep(FunctionDefinition function, TextSpan at) =>
        Error(
            "TD0603",
            function,
            PlaceOf(function, at),
            $"this function is nested more deeply than the limit of {Limits.FormulaNesting}",
            SplitRemedy
        );

    // Something that is missing has no length, and stands just after the character to underline.
    private static SourceSpan PlaceOf(FunctionDefinition function, TextSpan span)
    {
        var code = function.Code.Text;
        var end = code.AsSpan(0, Math.Min(span.End, code.Length)).TrimEnd().Length;
        return end == 0 ? function.Span : function.Code.SpanOf(new Syntax.TextSpan(Math.Min(span.Start, end - 1), end));
    }

    private static Diagnostic Error(
        string code,
        FunctionDefinition function,
        SourceSpan at,
        string message,
        string remedy
    ) => new(Severity.Error, code, message, at.Location, remedy) { Section = function.Section.Label };
}
