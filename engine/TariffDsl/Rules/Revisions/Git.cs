using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace TariffDsl.Rules.Revisions;

/// <summary>What one run of git gave.</summary>
internal sealed record GitResult(bool Succeeded, byte[] Output, string Error)
{
    public string Text => Encoding.UTF8.GetString(Output);

    /// <summary>An answer of one line, without its line end.</summary>
    public string Line => Text.TrimEnd('\n');
}

/// <summary>Runs git in a folder, without a shell.</summary>
/// <param name="Folder">Where it runs.</param>
/// <param name="ObeysEnvironment">Whether variables such as <c>GIT_DIR</c> choose the repository.</param>
internal sealed record Git(string Folder, bool ObeysEnvironment)
{
    private static readonly string[] RepositoryVariables =
    [
        "GIT_DIR",
        "GIT_WORK_TREE",
        "GIT_IMPLICIT_WORK_TREE",
        "GIT_COMMON_DIR",
        "GIT_INDEX_FILE",
        "GIT_PREFIX",
        "GIT_OBJECT_DIRECTORY",
        "GIT_ALTERNATE_OBJECT_DIRECTORIES",
        "GIT_SHALLOW_FILE",
        "GIT_GRAFT_FILE",
    ];

    /// <summary>Whether any variable points git at a repository, as some do in a hook.</summary>
    public static bool EnvironmentNamesRepository =>
        RepositoryVariables.Any(name => Environment.GetEnvironmentVariable(name) is not null);

    /// <summary>One fact from <c>git rev-parse</c>; null if git cannot tell.</summary>
    public string? Ask(string option) => Run(["rev-parse", option]) is { Succeeded: true } result ? result.Line : null;

    public GitResult Run(string[] arguments, string input = "")
    {
        try
        {
            using var git = Process.Start(StartInfo(arguments))!;
            using var output = new MemoryStream();
            var copying = git.StandardOutput.BaseStream.CopyToAsync(output);
            var errors = git.StandardError.ReadToEndAsync();
            git.StandardInput.Write(input);
            git.StandardInput.Close();
            copying.GetAwaiter().GetResult();
            git.WaitForExit();
            return new GitResult(git.ExitCode == 0, output.ToArray(), errors.GetAwaiter().GetResult().Trim());
        }
        catch (Win32Exception)
        {
            throw DiffProblems.NoGit();
        }
    }

    private ProcessStartInfo StartInfo(string[] arguments)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo("git", ["--literal-pathspecs", .. arguments])
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        if (!ObeysEnvironment)
        {
            Array.ForEach(RepositoryVariables, name => start.Environment.Remove(name));
        }

        return start;
    }
}
