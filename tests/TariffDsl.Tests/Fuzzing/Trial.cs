using System.Text;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>
/// One seeded input: its files, and the rule that each call on them ends in a result or a located refusal.
/// </summary>
internal sealed class Trial(int seed, TempFolder folder)
{
    private const int MostCharactersShown = 3000;

    /// <summary>It is about the period that was asked for, which is in no file.</summary>
    private const string NoRulesInForce = "TD0420";

    /// <summary>The pack's own check says what is wrong.</summary>
    private const string CheckDoesNotHold = "TD0424";

    private readonly StringBuilder _shown = new();

    public Random Random { get; } = new(seed);

    public bool WasRefused { get; private set; }

    public string PathOf(string relative) => folder.PathOf(relative);

    /// <summary>Writes a file over that of the trial before, and returns its path.</summary>
    public string Write(string name, byte[] bytes)
    {
        var path = folder.PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);

        // Some file systems wait for the disk when a file is overwritten, but not when it is new.
        File.Delete(path);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Writes a text file, which a failure will show.</summary>
    public string Write(string name, string text)
    {
        _shown
            .Append("\n--- ")
            .Append(name)
            .Append('\n')
            .Append(text.AsSpan(0, Math.Min(text.Length, MostCharactersShown)));
        return Write(name, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>The call's result, or null if it was properly refused. Any other exception fails the trial.</summary>
    public T? Try<T>(Func<T> call)
        where T : class
    {
        try
        {
            return call();
        }
        catch (TariffException refusal)
        {
            WasRefused = true;
            var errors = refusal.Diagnostics.Where(problem => problem.Severity == Severity.Error).ToList();
            errors.ShouldNotBeEmpty();
            errors.FindAll(error => error.Code != NoRulesInForce).ForEach(RequirePlace);
            return null;
        }
    }

    /// <summary>Runs the command, which reports an exception that nothing expected as TD0506.</summary>
    public static void Command(params string[] arguments)
    {
        var result = Tool.Run(arguments);
        var said = result.Out + result.Error;
        if (said.Contains("TD0506", StringComparison.Ordinal))
        {
            throw new BadRefusalException($"TD0506 in {arguments[0]}", $"{string.Join(' ', arguments)}\n{said}");
        }
    }

    public override string ToString() => $"TARIFF_FUZZ_SEED={seed}{_shown}";

    private static void RequirePlace(Diagnostic error)
    {
        if (error.Location is not { } place)
        {
            throw new BadRefusalException(error.Code, $"No place is given: {error}");
        }

        if (place.LineText is { } line && place.Column > line.Length + 1)
        {
            throw new BadRefusalException(error.Code, $"The place is past the end of its line: {error}");
        }

        if (error.Remedy is null && error.Code != CheckDoesNotHold)
        {
            throw new BadRefusalException(error.Code, $"No remedy is given: {error}");
        }
    }
}
