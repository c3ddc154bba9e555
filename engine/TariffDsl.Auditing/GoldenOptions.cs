namespace TariffDsl;

/// <summary>Which golden cases to run, and how.</summary>
/// <param name="Folder">The folder under which each <c>case.yaml</c> is a case.</param>
public sealed record GoldenOptions(string Folder)
{
    /// <summary>Only cases whose path holds this text, in which <c>*</c> stands for anything; null for all.</summary>
    public string? Filter { get; init; }

    /// <summary>Whether expected files that differ are rewritten, instead of failing their cases.</summary>
    public bool Update { get; init; }

    /// <summary>Whether to find the rules, versions and branches that no case reaches.</summary>
    public bool Coverage { get; init; }

    /// <summary>Null unless the pack's C# functions may run.</summary>
    public FunctionCompiler? Functions { get; init; }

    /// <summary>Told, from any thread, what fraction of the cases is done.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the cases with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The cases that a pack keeps in its own <c>tests</c> folder.</summary>
    public static GoldenOptions ForPack(string packFolder)
    {
        var tests = Rules.PackSource.TestsFolder;
        return new GoldenOptions(packFolder == "." ? tests : Path.Combine(packFolder, tests));
    }
}
