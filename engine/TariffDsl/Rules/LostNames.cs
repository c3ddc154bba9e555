using System.Text.RegularExpressions;

namespace TariffDsl.Rules;

/// <summary>
/// Guesses what a file with a mistake in its form meant to declare, so that using those names is not reported too.
/// </summary>
internal static partial class LostNames
{
    /// <summary>Whatever stands where a key would, but was not read as a name or as a member of a table.</summary>
    public static IEnumerable<string> In(PackFile file, SectionDeclaration? kept)
    {
        NamedDeclaration[] declared = kept is null
            ? []
            : [.. kept.Inputs, .. kept.Versions.SelectMany(version => version.Names)];
        var read = declared
            .Select(declaration => declaration.Head.NameSpan.Start)
            .Concat(declared.OfType<ParameterDeclaration>().SelectMany(parameter => MemberKeys(parameter.Value)))
            .ToHashSet();

        // 'Energy Charge' may be used as EnergyCharge, and 'Rate 0.25' as Rate.
        return Key()
            .Matches(file.Source.Text)
            .Select(match => match.Groups[1])
            .Where(key => !read.Contains(key.Index))
            .Select(key => key.Value.Split([' ', '-', '.'], StringSplitOptions.RemoveEmptyEntries))
            .SelectMany(words => new[] { words[0], string.Concat(words), string.Join('_', words) });
    }

    /// <summary>The section number of a file that could not be read, if it has one.</summary>
    public static string? SectionIn(string text) =>
        SectionKey().Match(text) is { Success: true } match ? match.Groups[1].Value : null;

    private static IEnumerable<int> MemberKeys(YamlNode? value) =>
        value is YamlMap table
            ? table.Entries.SelectMany(entry => MemberKeys(entry.Value).Append(entry.Key.Span.Start))
            : [];

    [GeneratedRegex("""(?:^|[{,])(?>[^\S\n]*(?:-[^\S\n]*)?)["']?(\w[\w .-]{0,80})""", RegexOptions.Multiline)]
    private static partial Regex Key();

    [GeneratedRegex("""^["']?section["']? *: *["']?([^\s"']*)""", RegexOptions.Multiline)]
    private static partial Regex SectionKey();
}
