using System.Text.Json;
using DiffPlex;
using DiffPlex.Chunkers;
using TariffDsl.Comparison;
using TariffDsl.Reports.Diff;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Drafting;

/// <summary>A draft for a form: each problem with the value that caused it, the redline, and the lines to be saved.</summary>
internal static class ReviewJson
{
    public static void Write(DraftReview review, Stream stream) => JsonReport.Write(stream, json =>
        {
            var draft = review.Draft;
            json.WriteBoolean("sound", draft.After is not null);
            json.WriteString("fingerprint", draft.Fingerprint);
            json.WriteObjects("problems", draft.Problems, problem => Write(json, problem, draft.Amendment));
            json.WriteObjects("changes", review.Comparison?.Diff.Changes ?? [], change => Write(json, change));
            json.WriteObjects("files", draft.Files, file => Write(json, file));
        });

    private static void Write(Utf8JsonWriter json, DraftProblem problem, ProposedAmendment amendment)
    {
        var diagnostic = problem.Diagnostic;
        json.WriteString("severity", diagnostic.Severity.ToString().ToLowerInvariant());
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        json.WriteString("remedy", diagnostic.Remedy);
        json.WriteTexts("details", diagnostic.Details);
        json.WriteString("name", problem.Change is { } place ? amendment.Changes[place].Name : null);
        json.WriteNumberOrNull("text_column", problem.Column > 0 ? problem.Column : null);
        json.WriteNumberOrNull("text_length", problem.Column > 0 ? problem.Length : null);
    }

    private static void Write(Utf8JsonWriter json, Change change)
    {
        json.WriteString("section", change.Section);
        json.WriteString("name", change.Subject());
        json.WriteString("label", change.Label());
        json.WriteString("when", change.When());
        json.WriteString("effect", change.Effect());
        json.WriteBoolean("retroactive", change.IsRetroactive);
        json.WriteObjects("parts", PartsOf(change), part =>
        {
            json.WriteString("before", part.Old);
            json.WriteString("after", part.New);
            json.WriteBoolean("changed", part.IsChanged);
        });
    }

    private static List<TextPart> PartsOf(Change change)
    {
        var before = change.Before ?? "";
        var after = change.After ?? "";
        return change.IsBrief() ? [new TextPart(before, after, IsChanged: true)] : Redline.Of(before, after);
    }

    private static void Write(Utf8JsonWriter json, DraftedFile file)
    {
        var lines = Differ.Instance.CreateDiffs(
            file.Before,
            file.After,
            ignoreWhiteSpace: false,
            ignoreCase: false,
            LineChunker.Instance
        );
        var removed = lines.DiffBlocks.SelectMany(block =>
            lines.PiecesOld.Skip(block.DeleteStartA).Take(block.DeleteCountA)
        );
        var added = lines.DiffBlocks.SelectMany(block =>
            lines.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB)
        );
        json.WriteString("path", file.Path);
        json.WriteTexts("removed", removed);
        json.WriteTexts("added", added);
    }
}
