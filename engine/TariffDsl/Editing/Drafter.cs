using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Queries;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>Takes an amendment from what was typed, to new text for its section's file, to a checked pack.</summary>
internal sealed class Drafter(OpenedPack opened, ProposedAmendment amendment)
{
    private readonly List<DraftProblem> _problems = [];
    private bool _isRetroactive;

    private bool HasErrors => _problems.Exists(problem => problem.Diagnostic.Severity == Severity.Error);

    public AmendmentDraft Draft()
    {
        try
        {
            var section = AmendableLister.SectionOf(opened.Bound, amendment.Section);
            var day = AmendableLister.DayOf(amendment.Effective);
            _isRetroactive = section.Versions.Any(version => version.Effective > day);
            return Draft(new NewVersion(opened.Bound, section, day, amendment.Source.Trim()));
        }
        catch (TariffException refusal)
        {
            Add(refusal, change: null);
            return Unwritten();
        }
    }

    private AmendmentDraft Draft(NewVersion version)
    {
        TakeChanges(version);
        var canBeWritten = !HasErrors;

        // The rest is checked all the same, as an editor may type the values before the source.
        if (version.Source.Length == 0)
        {
            Add(AmendProblems.NoSource(), change: null);
        }

        if (!canBeWritten)
        {
            return Unwritten();
        }

        var file = opened.FileOf(version.Section);
        var stored = new StoredText(opened.Files.BytesOf(file.RelativePath));
        var edit = new VersionInserter(stored.SourceAt(file.Source.Path)).Insert(version);
        var after = Check(file, edit, version);
        if (after is not null)
        {
            _problems.AddRange(new NewMembers(opened.Bound, version).ProblemsIn(after));
        }

        _problems.AddRange(DraftRemarks.Of(version, after));

        // Messages point into what was typed, so only a sound draft is laid out.
        var typed = stored.With(edit.Insertions);
        var text = HasErrors ? typed : KeptLayout.Of(stored.Text, typed, file.Source.Path);
        if (text != typed)
        {
            after = Analyze(file, new SourceFile(file.Source.Path, text)).Require();
        }

        return new AmendmentDraft(opened, amendment)
        {
            Problems = _problems,
            IsRetroactive = _isRetroactive,
            Drafted = HasErrors ? null : after,
            Files = [new DraftedFile(file.RelativePath, stored.Text, text)],
            Values = [.. version.Changes.Select(change => new DraftedValue(change.Name, change.Before, change.After))],
        };
    }

    private void TakeChanges(NewVersion version)
    {
        if (amendment.Changes.Count == 0)
        {
            Add(AmendProblems.NoChanges(), change: null);
        }

        foreach (var (place, change) in amendment.Changes.Index())
        {
            try
            {
                version.Add(TypedChange.Read(place, change));
            }
            catch (TariffException refusal)
            {
                Add(refusal, place);
            }
        }
    }

    /// <summary>Binds the pack with the new text. Null if it cannot be bound.</summary>
    private BoundPack? Check(PackFile file, TextEdit edit, NewVersion version)
    {
        var drafted = new SourceFile(file.Source.Path, edit.Text);
        var analysis = Analyze(file, drafted);
        var found = PackChecker.WithoutCompiling(analysis).Where(problem => !opened.HadWarning(problem));

        var blame = new Blame(drafted, edit.Placements, version.Changes);
        _problems.AddRange(found.Select(blame.Tie));
        _problems.AddRange(opened.FunctionProblems.Select(problem => new DraftProblem(problem)));
        return analysis.Errors.Count == 0 ? analysis.Pack : null;
    }

    // The other files have been read as sections already, and keep that.
    private PackAnalysis Analyze(PackFile file, SourceFile text)
    {
        var files = opened.Source.Files.Select(other => other == file ? new PackFile(file.RelativePath, text) : other);
        return PackBinder.Analyze(opened.Source with { Files = [.. files] });
    }

    private void Add(TariffException refusal, int? change) =>
        _problems.AddRange(refusal.Diagnostics.Select(problem => new DraftProblem(problem, change)));

    private AmendmentDraft Unwritten() =>
        new(opened, amendment) { Problems = _problems, IsRetroactive = _isRetroactive };
}
