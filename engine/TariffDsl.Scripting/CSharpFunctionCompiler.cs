using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using CompilerMessage = Microsoft.CodeAnalysis.Diagnostic;

namespace TariffDsl.Scripting;

/// <summary>Compiles a pack's functions with Roslyn, which is not loaded until the first is compiled.</summary>
internal sealed class CSharpFunctionCompiler : FunctionCompiler
{
    private const string BlockStart = "{\n";
    private const string BlockEnd = "\n}";

    internal override Func<decimal[], decimal> Compile(FunctionDefinition function)
    {
        var code = function.Code.Text.TrimEnd();
        RefuseWhatIsNoFunction(function, code);
        var script = IsExpression(code) ? ScriptOf(function, "=>\n", code, "\n;") : ScriptOfStatements(function, code);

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
        var asScript = new CSharpParseOptions(kind: SourceCodeKind.Script);
        foreach (var token in SyntaxFactory.ParseTokens(code, options: asScript))
        {
            var directive = token.LeadingTrivia.FirstOrDefault(trivia => trivia.IsDirective);
            if (directive.IsDirective)
            {
                throw new TariffException(ScriptProblems.Directive(function, directive.Span));
            }

            depth += DepthChange(token.Text);
            if (depth > Limits.FormulaNesting)
            {
                throw new TariffException(ScriptProblems.TooDeep(function, token.Span));
            }
        }
    }

    private static int DepthChange(string token) =>
        token switch
        {
            "(" or "[" or "{" => 1,
            ")" or "]" or "}" => -1,
            _ => 0,
        };

    private static bool IsExpression(string code) =>
        Errors(SyntaxFactory.ParseExpression(code).GetDiagnostics()).Count == 0;

    private static Script<Func<decimal[], decimal>> ScriptOfStatements(FunctionDefinition function, string code)
    {
        // Parsing the statements by themselves keeps a stray brace from closing the method.
        var errors = Errors(SyntaxFactory.ParseStatement(BlockStart + code + BlockEnd).GetDiagnostics());
        if (errors.Count > 0)
        {
            // Later syntax errors follow from the first.
            throw new TariffException(ScriptProblems.DoesNotCompile(function, errors[0], BlockStart.Length));
        }

        return ScriptOf(function, BlockStart, code, BlockEnd);
    }

    // Inside a method, a path that returns nothing is an error. At a script's top level it would give zero.
    private static Script<Func<decimal[], decimal>> ScriptOf(
        FunctionDefinition function,
        string open,
        string code,
        string close
    )
    {
        var parameters = string.Join(", ", function.Arguments.Select(argument => $"decimal @{argument.Name}"));
        var arguments = string.Join(", ", function.Arguments.Select((_, position) => $"values[{position}]"));
        var head = $"static decimal Function({parameters}) {open}";
        var text = $"{head}{code}{close}\nreturn values => Function({arguments});";

        var script = CSharpScript.Create<Func<decimal[], decimal>>(text, Options());
        var errors = Errors(script.GetCompilation().GetDiagnostics());
        if (errors.Count > 0)
        {
            var problems = errors.ConvertAll(error => ScriptProblems.DoesNotCompile(function, error, head.Length));
            throw new TariffException(problems);
        }

        return script;
    }

    private static ScriptOptions Options() =>
        ScriptOptions
            .Default.WithReferences(typeof(decimal).Assembly, typeof(Enumerable).Assembly, typeof(Stack<>).Assembly)
            .WithImports("System", "System.Collections.Generic", "System.Linq")
            .WithOptimizationLevel(OptimizationLevel.Release)
            .WithCheckOverflow(true);

    private static List<CompilerMessage> Errors(IEnumerable<CompilerMessage> messages) =>
        messages
            .Where(message => message.Severity == DiagnosticSeverity.Error)
            .OrderBy(message => message.Location.SourceSpan.Start)
            .ToList();
}
