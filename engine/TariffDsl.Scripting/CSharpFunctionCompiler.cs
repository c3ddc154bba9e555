using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Scripting;

/// <summary>Compiles a pack's functions with Roslyn, which is not loaded until the first is compiled.</summary>
internal sealed class CSharpFunctionCompiler : FunctionCompiler
{
    internal override Func<decimal[], decimal> Compile(FunctionDefinition function)
    {
        var code = function.Code.Text.TrimEnd();
        RefuseWhatIsNoFunction(function, code);

        // Inside a method, a path that returns nothing is an error. At a script's top level it would give zero.
        var (open, close) = IsExpression(function, code) ? ("=>\n", "\n;") : ("{\n", "\n}");
        var head =
            $"static decimal Function({string.Join(", ", function.Arguments.Select(argument => $"decimal @{argument.Name}"))}) {open}";
        var call = $"Function({string.Join(", ", function.Arguments.Select((_, i) => $"values[{i}]"))})";
        var options = ScriptOptions
            .Default.WithReferences(typeof(decimal).Assembly, typeof(Enumerable).Assembly, typeof(Stack<>).Assembly)
            .WithImports("System", "System.Collections.Generic", "System.Linq")
            .WithOptimizationLevel(OptimizationLevel.Release)
            .WithCheckOverflow(true);
        var script = CSharpScript.Create<Func<decimal[], decimal>>(
            $"{head}{code}{close}\nreturn values => {call};",
            options
        );
        if (Errors(script.GetCompilation().GetDiagnostics()) is [_, ..] errors)
        {
            throw new TariffException([
                .. errors.Select(error => ScriptProblems.DoesNotCompile(function, error, head.Length)),
            ]);
        }

        // Even loading the code could run some of it, so that waits for the first call.
        var loaded = new Lazy<Func<decimal[], decimal>>(() => script.RunAsync().GetAwaiter().GetResult().ReturnValue);
        return arguments => loaded.Value(arguments);
    }

    private static void RefuseWhatIsNoFunction(FunctionDefinition function, string code)
    {
        if (code.Length > Limits.FormulaLength)
        {
            throw new TariffException(ScriptProblems.TooLong(function));
        }

        var depth = 0;
        foreach (
            var token in SyntaxFactory.ParseTokens(code, options: new CSharpParseOptions(kind: SourceCodeKind.Script))
        )
        {
            if (token.LeadingTrivia.FirstOrDefault(trivia => trivia.IsDirective) is { IsDirective: true } directive)
            {
                throw new TariffException(ScriptProblems.Directive(function, directive.Span));
            }

            depth += token.Text switch
            {
                "(" or "[" or "{" => 1,
                ")" or "]" or "}" => -1,
                _ => 0,
            };
            if (depth > Limits.FormulaNesting)
            {
                throw new TariffException(ScriptProblems.TooDeep(function, token.Span));
            }
        }
    }

    // Parsing the statements by themselves keeps a stray brace from closing the method. Later syntax errors follow from the first.
    private static bool IsExpression(FunctionDefinition function, string code)
    {
        var isExpression = Errors(SyntaxFactory.ParseExpression(code).GetDiagnostics()).Count == 0;
        return
            !isExpression && Errors(SyntaxFactory.ParseStatement($"{{\n{code}\n}}").GetDiagnostics()) is [var first, ..]
            ? throw new TariffException(ScriptProblems.DoesNotCompile(function, first, codeStart: 2))
            : isExpression;
    }

    private static List<Microsoft.CodeAnalysis.Diagnostic> Errors(
        IEnumerable<Microsoft.CodeAnalysis.Diagnostic> diagnostics
    ) =>
        [
            .. diagnostics
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
        ];
}
