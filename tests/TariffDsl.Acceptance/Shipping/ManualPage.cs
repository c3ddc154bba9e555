using System.Text.RegularExpressions;

namespace TariffDsl.Acceptance.Shipping;

/// <summary>A fenced block of a Markdown page, with the last line of text before it.</summary>
internal sealed record Block(string Lead, string Language, string Text)
{
    public string[] Lines => Text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

internal static partial class ManualPage
{
    public static List<Block> Blocks(string path) =>
        [
            .. Fenced()
                .Matches(File.ReadAllText(path))
                .Select(match => new Block(
                    match.Groups["lead"].Value,
                    match.Groups["language"].Value,
                    match.Groups["text"].Value
                )),
        ];

    public static List<string> Commands(string path) =>
        [.. Blocks(path).Where(block => block.Language == "sh").SelectMany(block => block.Lines)];

    [GeneratedRegex(@"(?<=(?<lead>[^\n]*)\n\n)```(?<language>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
