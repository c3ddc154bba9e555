using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer;

/// <summary>A section file as a tree: its inputs, and its versions with what each states.</summary>
internal static class Outline
{
    public static IEnumerable<DocumentSymbol> Of(PackFile file) =>
        !PackSnapshot.IsSection(file) || file.Section.Declaration is not { } section
            ? []
            :
            [
                Node(
                    $"Section {section.Id.Text}",
                    section.Title,
                    SymbolKind.Module,
                    section.Id.Span,
                    [.. section.Inputs.Select(Of), .. section.Versions.Select(Of)]
                ),
            ];

    private static DocumentSymbol Of(VersionDeclaration version) =>
        Node(
            $"Version {version.Span.File.Text.Substring(version.Span.Start, version.Span.Length)}",
            version.Source,
            SymbolKind.Event,
            version.Span,
            [
                .. version.Names.Select(Of),
                .. version.Lines.Select(line =>
                    Node(
                        $"Line {line.Key}",
                        $"{(line.IsCredit ? "credit" : "charge")} {line.Amount.Text}",
                        SymbolKind.Property,
                        line.Amount.Span,
                        []
                    )
                ),
            ]
        );

    private static DocumentSymbol Of(NamedDeclaration name) =>
        Node(
            name.Head.Source.Text,
            name.Wording.About,
            name switch
            {
                InputDeclaration => SymbolKind.Field,
                ParameterDeclaration => SymbolKind.Constant,
                FunctionDeclaration => SymbolKind.Function,
                CheckDeclaration => SymbolKind.Boolean,
                _ => SymbolKind.Variable,
            },
            name.Head.Source.Span,
            []
        );

    private static DocumentSymbol Node(
        string name,
        string? detail,
        SymbolKind kind,
        SourceSpan head,
        DocumentSymbol[] children
    )
    {
        var ranges = children
            .Select(child => child.Range)
            .Append(Places.RangeOf(BlockOf(head)))
            .Append(Places.RangeOf(head))
            .ToList();
        return new DocumentSymbol
        {
            Name = name,
            Detail = detail,
            Kind = kind,
            SelectionRange = Places.RangeOf(head),
            Range = new(ranges.Min(range => range.Start)!, ranges.Max(range => range.End)!),
            Children = children,
        };
    }

    // A key's line, and the lines that are indented under it.
    private static SourceSpan BlockOf(SourceSpan head)
    {
        var (file, first) = (head.File, head.File.LineOf(head.Start));
        var last = first;
        while (last + 1 < file.LineCount && IndentOf(last + 1) > IndentOf(first))
        {
            last++;
        }

        return new SourceSpan(
            file,
            file.StartOfLine(first),
            file.StartOfLine(last) + file.Line(last).Length - file.StartOfLine(first)
        );

        int IndentOf(int line) => file.Line(line).AsSpan().IndexOfAnyExcept(' ');
    }
}
