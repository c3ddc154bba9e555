using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace TariffDsl.LanguageServer.Fixing;

/// <summary>Offers the mechanical remedies of the problems on some lines, each only once it is seen to work.</summary>
internal static class QuickFixes
{
    // Each one costs a check of the whole pack, and a selection may hold hundreds.
    private const int MostProblems = 10;

    public static IEnumerable<CodeAction> For(Range selection, Cursor cursor) =>
        from problem in cursor
            .Pack.Analysis.Diagnostics.Where(problem => IsWithin(problem, selection, cursor))
            .Take(MostProblems)
        from proposal in ProposalsFor(problem, cursor)
        where proposal.Mends(problem, cursor.Pack)
        select ToProtocol(proposal, problem, cursor.Pack);

    private static bool IsWithin(Diagnostic problem, Range selection, Cursor cursor)
    {
        var line = Places.RangeOf(problem.Location).Start.Line;
        return problem.Location?.File == cursor.File.Source.Path
            && line >= selection.Start.Line
            && line <= selection.End.Line;
    }

    private static IEnumerable<Proposal> ProposalsFor(Diagnostic problem, Cursor cursor) =>
        problem switch
        {
            { Fix: { } fix } => [new Proposal(cursor.File, fix)],
            { Code: UnitSlips.MixedUnitsCode } => UnitSlips.In(cursor.Pack),
            _ => [],
        };

    private static CodeAction ToProtocol(Proposal proposal, Diagnostic problem, PackSnapshot pack)
    {
        var edit = new TextEdit { Range = Places.RangeOf(proposal.Span), NewText = proposal.Fix.Text };
        var at = proposal.Span.Location;
        var isElsewhere = at.File != problem.Location!.File || at.Line != problem.Location.Line;
        return new CodeAction
        {
            Title = isElsewhere ? $"{proposal.Fix.Title} at {at.File}:{at.Line}" : proposal.Fix.Title,
            Kind = CodeActionKind.QuickFix,
            Diagnostics = new[] { DiagnosticPublisher.ToProtocol(problem) },
            Edit = new WorkspaceEdit
            {
                Changes = new Dictionary<DocumentUri, IEnumerable<TextEdit>> { [pack.UriOf(at.File)] = [edit] },
            },
        };
    }
}
