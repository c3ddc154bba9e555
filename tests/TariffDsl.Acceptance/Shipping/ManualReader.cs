using System.Text.RegularExpressions;

namespace TariffDsl.Acceptance.Shipping;

/// <summary>
/// Follows a page of the manual as a reader would: saves the files that it shows, types its commands, and compares what
/// they print with what the page says.
/// </summary>
internal sealed partial class ManualReader(InstalledTool tool, string startFolder)
{
    private const string LeftOut = "…";

    private string _folder = startFolder;
    private List<string> _printed = [];

    /// <summary>How many commands have been typed.</summary>
    public int Commands { get; private set; }

    public void Follow(string page)
    {
        foreach (var block in ManualPage.Blocks(page))
        {
            if (block.Language == "sh")
            {
                _printed = [.. block.Lines.Where(IsForTheTool).SelectMany(Type)];
            }
            else if (block.Language == "text")
            {
                Compare(block, page);
            }
            else if (FileName().Match(block.Lead) is { Success: true } name)
            {
                Save(block, name.Groups[1].Value);
            }
        }
    }

    // Building, packing and installing are what made the tool.
    private static bool IsForTheTool(string command) => !command.Split(' ').Take(2).Contains("dotnet");

    [GeneratedRegex(@"`([^` ]+\.\w+)`:$")]
    private static partial Regex FileName();

    [GeneratedRegex(@"# exits with (\d)$")]
    private static partial Regex StatedStatus();

    private string[] Type(string command)
    {
        if (command.Split(' ') is ["cd", var inner])
        {
            _folder = Path.Combine(_folder, inner);
            return [];
        }

        Commands++;
        var stated = StatedStatus().Match(command);
        var result = tool.Shell(_folder, command);
        $"{result.Status}".ShouldBe(stated.Success ? stated.Groups[1].Value : "0", $"{command}\n{result.Error}");
        return [.. (result.Out + result.Error).Split('\n').Select(line => line.TrimEnd())];
    }

    // A page may leave lines out, but those that it shows come in order.
    private void Compare(Block block, string page)
    {
        var next = 0;
        foreach (var line in block.Lines.Where(line => line != LeftOut))
        {
            next = _printed.IndexOf(line, next) + 1;
            next.ShouldBePositive($"{page} shows\n{line}\nbut the tool printed\n{string.Join('\n', _printed)}");
        }
    }

    private void Save(Block block, string name)
    {
        var path = Path.Combine(_folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var earlier = block.Lead.Contains("end of", StringComparison.Ordinal) ? File.ReadAllText(path) : "";
        File.WriteAllText(path, earlier + block.Text);
    }
}
