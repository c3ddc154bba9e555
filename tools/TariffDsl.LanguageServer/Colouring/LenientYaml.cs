using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer.Colouring;

/// <summary>Reads as much of a half-typed file as is YAML, with everything at its own offset.</summary>
internal static class LenientYaml
{
    private const int MostAttempts = 20;

    public static YamlNode? Read(SourceFile file)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var problems = new List<Diagnostic>();
            if (YamlReader.Read(file, problems) is { } root)
            {
                return root;
            }

            if (problems is not [{ Location: { Line: > 0 } at }, ..] || Blanked(file, at) is not { } simpler)
            {
                return null;
            }

            file = simpler;
        }

        return null;
    }

    // The line's key is spared at first, since the lines below may hang from it.
    private static SourceFile? Blanked(SourceFile file, SourceLocation slip)
    {
        var index = slip.Line - 1;
        while (index > 0 && string.IsNullOrWhiteSpace(file.Line(index)))
        {
            index--;
        }

        var line = file.Line(index).TrimEnd(' ');
        var colon = line.IndexOf(": ", StringComparison.Ordinal);
        var kept = colon >= 0 && colon < slip.Column - 1 ? colon + 1 : 0;
        var start = file.StartOfLine(index) + kept;
        var length = line.Length - kept;
        return length == 0
            ? null
            : new SourceFile(file.Path, file.Text.Remove(start, length).Insert(start, new string(' ', length)));
    }
}
