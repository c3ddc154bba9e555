using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace TariffDsl.LanguageServer;

/// <summary>Converts between offsets and the protocol's positions. Both count UTF-16 units.</summary>
internal static class Places
{
    public static int OffsetOf(SourceFile file, Position position)
    {
        var line = Math.Clamp(position.Line, 0, file.LineCount - 1);
        return file.StartOfLine(line) + Math.Clamp(position.Character, 0, file.Line(line).Length);
    }

    public static Range RangeOf(SourceSpan span) =>
        new(PositionOf(span.File, span.Start), PositionOf(span.File, Math.Min(span.End, span.File.Text.Length)));

    public static Range RangeOf(SourceLocation? at)
    {
        var line = Math.Max(0, (at?.Line ?? 0) - 1);
        var column = Math.Max(0, (at?.Column ?? 0) - 1);
        return new Range(line, column, line, column + (at?.Length ?? 0));
    }

    private static Position PositionOf(SourceFile file, int offset) =>
        new(file.LineOf(offset), offset - file.StartOfLine(file.LineOf(offset)));
}
