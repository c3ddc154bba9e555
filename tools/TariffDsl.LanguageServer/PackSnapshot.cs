using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer;

/// <summary>
/// One state of a pack's text. Its location is the pack's folder, and its files' paths are relative to that.
/// </summary>
internal sealed class PackSnapshot
{
    private readonly Dictionary<string, PackFile> _files;

    // For each file, the latest text that could be read at all.
    private readonly Dictionary<string, PackFile> _readable;

    public PackSnapshot(PackSource source, PackSnapshot? earlier)
    {
        Source = source;
        Analysis = PackBinder.Analyze(source);
        _files = source.Files.ToDictionary(file => file.RelativePath);
        _readable = source.Files.ToDictionary(
            file => file.RelativePath,
            file => IsReadable(file) ? file : earlier?._readable.GetValueOrDefault(file.RelativePath) ?? file
        );
    }

    public PackSource Source { get; }

    public PackAnalysis Analysis { get; }

    /// <summary>
    /// The pack for look-ups. Half-typed text is often no YAML, so a file in that state counts as it last was.
    /// </summary>
    public BoundPack? Known =>
        field ??=
            Source.Problems.Count == 0 && Source.Files.All(file => _readable[file.RelativePath] == file)
                ? Analysis.Pack
                : PackBinder.Analyze(new PackSource(Source.Location, [.. _readable.Values])).Pack;

    public IEnumerable<PackFile> Sections => Source.Files.Where(IsSection);

    public static bool IsSection(PackFile file) => file.RelativePath != PackSource.ManifestName && !file.BelongsToData;

    public PackFile? FileAt(string relativePath) => _files.GetValueOrDefault(relativePath);

    public DocumentUri UriOf(string relativePath) =>
        DocumentUri.FromFileSystemPath(Path.GetFullPath(relativePath, Source.Location));

    public Location LocationOf(SourceSpan span) => new() { Uri = UriOf(span.File.Path), Range = Places.RangeOf(span) };

    private bool IsReadable(PackFile file) =>
        IsSection(file) ? file.Section.Declaration is not null : Analysis.Pack is not null;
}
