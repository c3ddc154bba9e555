namespace TariffDsl;

/// <summary>What verifying a record needs, and no record can supply.</summary>
public sealed record VerifyOptions
{
    /// <summary>The folder that holds the built-in packs; by default <c>rules</c>, beside the program.</summary>
    public string BuiltInPacks { get; init; } = Path.Combine(AppContext.BaseDirectory, "rules");

    /// <summary>Lets the pack's C# functions run. A record never does.</summary>
    public FunctionCompiler? Functions { get; init; }

    /// <summary>Where the result will be saved, if anywhere. The record and its files are refused.</summary>
    public string? ReportPath { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Told, from any thread, what fraction of the billing periods is done.</summary>
    public IProgress<double>? Progress { get; init; }
}
