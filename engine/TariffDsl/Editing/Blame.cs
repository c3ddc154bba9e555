using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;

namespace TariffDsl.Editing;

/// <summary>Ties a message about the drafted pack to the change that caused it.</summary>
internal sealed class Blame(
    SourceFile drafted,
    IReadOnlyList<Placement> placements,
    IReadOnlyList<AppliedChange> changes
)
{
    public DraftProblem Tie(Diagnostic found) => ByPlace(found) ?? new DraftProblem(found, ByName(found)?.Place);

    private DraftProblem? ByPlace(Diagnostic found)
    {
        if (found.Location is not { Column: > 0 } place || place.File != drafted.Path)
        {
            return null;
        }

        var start = drafted.StartOfLine(place.Line - 1) + place.Column - 1;
        var placement = placements.FirstOrDefault(written => written.Holds(start));
        return placement?.Tie(found, start, start + place.Length);
    }

    // A check that fails, or a formula that no longer fits, lies outside the new lines.
    private AppliedChange? ByName(Diagnostic found)
    {
        var words = string.Join('\n', [found.Message, found.Location?.LineText, .. found.Details]);
        var named = changes.FirstOrDefault(change => Regex.IsMatch(words, $@"\b{Regex.Escape(change.Symbol.Name)}\b"));
        return named ?? (changes is [var only] ? only : null);
    }
}
