using System.Runtime.CompilerServices;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Rules;
using ProtocolDiagnostic = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;

namespace TariffDsl.LanguageServer;

/// <summary>
/// Tells the editor of a pack's problems, in open and closed files alike, and of those that have gone.
/// </summary>
internal sealed class DiagnosticPublisher(IFunctionCompiler functions, Action<PublishDiagnosticsParams> send)
{
    private static readonly ILookup<string, Diagnostic> NoProblems = Array.Empty<Diagnostic>().ToLookup(FileOf);

    private readonly Dictionary<string, ILookup<string, Diagnostic>> _shown = [];

    // An unchanged file keeps its scalars, so its functions are compiled once.
    private readonly ConditionalWeakTable<YamlScalar, IReadOnlyList<Diagnostic>> _compiled = [];

    /// <summary>The edited document always gets an answer; the others only if theirs has changed.</summary>
    public void Publish(PackSnapshot pack, DocumentUri? edited, int? version)
    {
        var before = _shown.GetValueOrDefault(pack.Source.Location) ?? NoProblems;
        var current = ProblemsOf(pack).ToLookup(FileOf);
        _shown[pack.Source.Location] = current;

        var filesWithProblems = current.Concat(before).Select(problems => problems.Key);
        foreach (var file in filesWithProblems.Union(pack.Source.Files.Select(file => file.RelativePath)))
        {
            var uri = pack.UriOf(file);
            var isEdited = edited is not null && uri == edited;
            if (isEdited || !ReadAlike(current[file], before[file]))
            {
                Send(uri, isEdited ? version : null, current[file]);
            }
        }
    }

    private static bool ReadAlike(IEnumerable<Diagnostic> some, IEnumerable<Diagnostic> others) =>
        some.Select(problem => problem.ToString()).SequenceEqual(others.Select(problem => problem.ToString()));

    private static string FileOf(Diagnostic problem) =>
        problem.Location?.File is [_, ..] file ? file : PackSource.ManifestName;

    public static ProtocolDiagnostic ToProtocol(Diagnostic problem) =>
        new()
        {
            Range = Places.RangeOf(problem.Location),
            Severity = problem.Severity == Severity.Error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            Code = problem.Code,
            Source = "tariff",
            Message = string.Join(
                '\n',
                problem.Details.Prepend(problem.Remedy).Prepend(problem.Message).OfType<string>()
            ),
        };

    private void Send(DocumentUri uri, int? version, IEnumerable<Diagnostic> problems) =>
        send(
            new PublishDiagnosticsParams
            {
                Uri = uri,
                Version = version,
                Diagnostics = problems.Select(ToProtocol).ToList(),
            }
        );

    private IEnumerable<Diagnostic> ProblemsOf(PackSnapshot pack)
    {
        var analysis = pack.Analysis;
        if (analysis.Errors.Count > 0)
        {
            return analysis.Diagnostics;
        }

        var sound = analysis.Pack!;
        var inCode = sound
            .Definitions.OfType<FunctionDefinition>()
            .SelectMany(function => _compiled.GetValue(function.Code, _ => ProblemsOf(function)));
        return analysis.Diagnostics.Concat(AmendmentForecast.Of(sound)).Concat(inCode);
    }

    private IReadOnlyList<Diagnostic> ProblemsOf(FunctionDefinition function)
    {
        try
        {
            functions.Compile(function);
            return [];
        }
        catch (TariffException failure)
        {
            return failure.Diagnostics;
        }
    }
}
