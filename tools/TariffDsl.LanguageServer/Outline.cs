using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer;

/// <summary>A section file as a tree: its inputs, and its versions with what each states.</summary>
internal static class Outline
{
    public static IEnumerable<DocumentSymbol> Of(PackFile file)
    {
        if (!PackSnapshot.IsSection(file) || file.Section.Declaration is not { } section)
        {
            return [];
        }

        DocumentSymbol[] children = [.. section.Inputs.Select(Of), .. section.Versions.Select(Of)];
        return [Node($"Section {section.Id.Text}", section.Title, SymbolKind.Module, section.Id.Span, children)];
    }

    private static DocumentSymbol Of(VersionDeclaration version)
    {
        var date = version.Span.File.Text[version.Span.Start..version.Span.End];
        DocumentSymbol[] children = [.. version.Names.Select(Of), .. version.Lines.Select(Of)];
        return Node($"Version {date}", version.Source, SymbolKind.Event, version.Span, children);
    }

    private static DocumentSymbol Of(LineDeclaration line)
    {
        var verb = line.IsCredit ? "credit" : "charge";
        return Node($"Line {line.Key}", $"{verb} {line.Amount.Text}", SymbolKind.Property, line.Amount.Span, []);
    }

    private static DocumentSymbol Of(NamedDeclaration name) =>
        Node(name.Head.Source.Text, name.Wording.About, KindOf(name), name.Head.Source.Span, []);

    private static SymbolKind KindOf(NamedDeclaration name) =>
        name switch
        {
            InputDeclaration => SymbolKind.Field,
            ParameterDeclaration => SymbolKind.Constant,
            TimeTableDeclaration => SymbolKind.Enum,
            FunctionDeclaration => SymbolKind.Function,
            CheckDeclaration => SymbolKind.Boolean,
            _ => SymbolKind.Variable,
        };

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
        var file = head.File;
        var first = file.LineOf(head.Start);
        var last = first;
        while (last + 1 < file.LineCount && IndentOf(last + 1) > IndentOf(first))
        {
            last++;
        }

        var start = file.StartOfLine(first);
        var end = file.StartOfLine(last) + file.Line(last).Length;
        return new SourceSpan(file, start, end - start);

        int IndentOf(int line) => file.Line(line).AsSpan().IndexOfAnyExcept(' ');
    }
}
