using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer.Fixing;

/// <summary>An edit to one file that may mend a problem.</summary>
internal sealed record Proposal(PackFile File, Fix Fix)
{
    public SourceSpan Span => new(File.Source, Fix.Start, Fix.Length);

    /// <summary>Makes the edit on a copy of the pack. It may bring later mistakes to light, but must not break the YAML.</summary>
    public bool Mends(Diagnostic problem, PackSnapshot pack)
    {
        var edited = new PackFile(File.RelativePath, new SourceFile(File.Source.Path, Fix.ApplyTo(File.Source.Text)));
        if (IsYaml(File) && !IsYaml(edited))
        {
            return false;
        }

        var files = pack.Source.Files.Select(file => file == File ? edited : file);
        var left = PackBinder.Analyze(pack.Source with { Files = [.. files] }).Diagnostics;
        var place = $"{Moved(problem.Location!)}";
        return !left.Any(other => other.Code == problem.Code && $"{other.Location}" == place);
    }

    private SourceLocation Moved(SourceLocation place)
    {
        var edit = Span.Location;
        var isAfterEdit = place.File == edit.File && place.Line == edit.Line && place.Column > edit.Column;
        return isAfterEdit && place.Column >= edit.Column + edit.Length
            ? place with
            {
                Column = place.Column + Fix.Text.Length - Fix.Length,
            }
            : place;
    }

    private static bool IsYaml(PackFile file) => YamlReader.Read(file.Source, []) is not null;
}
