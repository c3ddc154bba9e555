using System.Text;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;

namespace TariffDsl.LanguageServer;

/// <summary>Renames an input, parameter, formula, function or check across its pack: everywhere or nowhere.</summary>
internal static class Renames
{
    // The protocol's code for a sound request that could not be met.
    private const int RequestFailed = -32803;

    public static RangeOrPlaceholderRange? Prepare(Cursor cursor) =>
        cursor.Symbol is null ? null : new RangeOrPlaceholderRange(Places.RangeOf(cursor.WordSpan));

    public static WorkspaceEdit? To(string newName, Cursor cursor)
    {
        if (cursor.Symbol is not { } symbol || symbol.Name == newName)
        {
            return null;
        }

        var pack = cursor.Pack;
        var spans = Mentions.Of(symbol, pack).Select(mention => mention.Span).ToLookup(span => span.File.Path);
        if (Objection(symbol, newName, pack, spans) is { } objection)
        {
            throw new RpcErrorException(
                RequestFailed,
                null!,
                $"Cannot rename '{symbol.Name}' to '{newName}': {objection}."
            );
        }

        return new WorkspaceEdit
        {
            Changes = spans.ToDictionary(
                file => pack.UriOf(file.Key),
                file => file.Select(span => new TextEdit { Range = Places.RangeOf(span), NewText = newName })
            ),
        };
    }

    private static string? Objection(
        Symbol symbol,
        string newName,
        PackSnapshot pack,
        ILookup<string, SourceSpan> spans
    )
    {
        if (!Tokens.IsName(newName))
        {
            return "a name is letters, digits and _, starts with a letter, and is no keyword";
        }

        if (pack.Known?.Find(newName) is { } taken)
        {
            return $"that name is already defined at {taken.Definitions[0].Span.Location}";
        }

        if (UnreadFiles(symbol, pack).FirstOrDefault() is { } file)
        {
            return $"some uses could be missed until the errors in {file} are mended";
        }

        return NewError(newName, pack, spans)?.Message;
    }

    /// <summary>The files whose errors may hide a use of the name.</summary>
    private static IEnumerable<string?> UnreadFiles(Symbol symbol, PackSnapshot pack)
    {
        var unopened = pack.Source.Problems.Select(problem => problem.Location?.File);
        var broken = pack
            .Sections.Where(file => file.Section.Problems.Count > 0)
            .Where(file => file.Source.Text.Contains(symbol.Name, StringComparison.Ordinal))
            .Select(file => file.RelativePath);
        var unread = unopened.Concat(broken);
        return pack.Analysis.Pack is null ? unread.Append(PackSource.ManifestName) : unread;
    }

    // Trying the rename finds every other clash: with an index, a column, a built-in function or a loop's variable.
    private static Diagnostic? NewError(string newName, PackSnapshot pack, ILookup<string, SourceSpan> spans)
    {
        var files = pack.Source.Files.Select(file =>
            spans.Contains(file.RelativePath) ? Renamed(file, spans[file.RelativePath], newName) : file
        );
        var known = pack.Analysis.Errors.Select(Identity).ToHashSet();
        return PackBinder
            .Analyze(pack.Source with { Files = [.. files] })
            .Errors.FirstOrDefault(error => !known.Contains(Identity(error)));

        static string Identity(Diagnostic error) => $"{error.Code} {error.Location?.File} {error.Location?.Line}";
    }

    private static PackFile Renamed(PackFile file, IEnumerable<SourceSpan> spans, string newName)
    {
        var text = new StringBuilder(file.Source.Text);
        foreach (var span in spans.Reverse())
        {
            text.Remove(span.Start, span.Length).Insert(span.Start, newName);
        }

        return new PackFile(file.RelativePath, new SourceFile(file.RelativePath, text.ToString()));
    }
}
