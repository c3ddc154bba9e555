using TariffDsl.Binding;
using TariffDsl.Queries;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>All that drafts of one pack share.</summary>
internal sealed class OpenedPack
{
    private readonly Lazy<HashSet<string>> _warnings;

    /// <exception cref="TariffException">The rules have errors.</exception>
    public OpenedPack(string folder, EditOptions options)
    {
        Folder = folder;
        Options = options;

        // The bytes come first, so that an edit between the two readings leaves the fingerprint stale, and no save passes.
        Files = RuleFiles.Read(folder);
        Source = PackSource.FromFolder(folder, options.ShownAs);
        var analysis = PackBinder.Analyze(Source);
        Bound = analysis.Require();
        FunctionProblems = PackChecker.OfFunctions(Bound, options.Functions, CancellationToken.None);
        _warnings = new(() => [.. PackChecker.WithoutCompiling(analysis).Select(IdentityOf)]);
    }

    public string Folder { get; }

    public EditOptions Options { get; }

    public RuleFiles Files { get; }

    public PackSource Source { get; }

    public BoundPack Bound { get; }

    /// <summary>No amendment changes a function, so they are compiled once.</summary>
    public IReadOnlyList<Diagnostic> FunctionProblems { get; }

    public PackFile FileOf(Section section) => Source.Files.First(file => file.Source == section.Span.File);

    /// <summary>Whether a message about a draft is a warning that the pack has without it.</summary>
    public bool HadWarning(Diagnostic found) =>
        found.Severity != Severity.Error && _warnings.Value.Contains(IdentityOf(found));

    // New lines move those below them, so a place is told by its text.
    private static string IdentityOf(Diagnostic found) =>
        string.Join('\n', found.Code, found.Location?.File, found.Location?.LineText, found.Message);
}
