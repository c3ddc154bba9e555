using System.Runtime.CompilerServices;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Rules;
using ProtocolDiagnostic = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;

namespace TariffDsl.LanguageServer;

/// <summary>Tells the editor of a pack's problems, in open and closed files alike, and of those that have gone.</summary>
internal sealed class DiagnosticPublisher(IFunctionCompiler functions, Action<PublishDiagnosticsParams> send)
{
    private readonly Dictionary<string, ILookup<string, Diagnostic>> _shown = [];

    // An unchanged file keeps its scalars, so its functions are compiled once.
    private readonly ConditionalWeakTable<YamlScalar, IReadOnlyList<Diagnostic>> _compiled = [];

    /// <summary>The edited document always gets an answer; the others only if theirs has changed.</summary>
    public void Publish(PackSnapshot pack, DocumentUri? edited, int? version)
    {
        var code = pack.Analysis.Errors.Count > 0 ? [] : pack.Analysis.Pack!.Definitions.OfType<FunctionDefinition>();
        var forecast = pack.Analysis is { Errors: [], Pack: { } sound } ? AmendmentForecast.Of(sound) : [];
        var problems = pack
            .Analysis.Diagnostics.Concat(forecast)
            .Concat(code.SelectMany(function => _compiled.GetValue(function.Code, _ => ProblemsOf(function))));
        var (now, before) = (problems.ToLookup(FileOf), _shown.GetValueOrDefault(pack.Source.Location));
        _shown[pack.Source.Location] = now;
        foreach (
            var file in now.Concat(before?.AsEnumerable() ?? [])
                .Select(group => group.Key)
                .Concat(pack.Source.Files.Select(file => file.RelativePath))
                .Distinct()
        )
        {
            var uri = pack.UriOf(file);
            var isEdited = edited is not null && uri == edited;
            if (
                isEdited
                || !now[file]
                    .Select(problem => problem.ToString())
                    .SequenceEqual((before?[file] ?? []).Select(problem => problem.ToString()))
            )
            {
                send(
                    new PublishDiagnosticsParams
                    {
                        Uri = uri,
                        Version = isEdited ? version : null,
                        Diagnostics = now[file].Select(ToProtocol).ToList(),
                    }
                );
            }
        }
    }

    private static string FileOf(Diagnostic problem) =>
        problem.Location?.File is [_, ..] file ? file : PackSource.ManifestName;

    private static ProtocolDiagnostic ToProtocol(Diagnostic problem) =>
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
