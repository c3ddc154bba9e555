namespace TariffDsl.Server;

/// <summary>What a <see cref="WorkbenchServer"/> serves. Requests can reach no other files, but for their uploads.</summary>
/// <param name="PackFolder">The folder that holds a <c>pack.yaml</c>.</param>
public sealed record WorkbenchOptions(string PackFolder)
{
    /// <summary>The path by which messages name the pack's folder; by default the folder as it was given.</summary>
    public string? PackShownAs { get; init; }

    /// <summary>Whether the pack ships with the tool, and so must never be written to.</summary>
    public bool PackIsBuiltIn { get; init; }

    /// <summary>Folders and files of period data.</summary>
    public IReadOnlyList<string> Data { get; init; } = [];

    /// <summary>The port on the loopback address; 0 picks a free one.</summary>
    public int Port { get; init; }

    /// <summary>Compiles the pack's C# functions when it is checked. No request ever runs one.</summary>
    public FunctionCompiler? FunctionChecker { get; init; }

    internal ServerLimits Limits { get; init; } = new();
}
