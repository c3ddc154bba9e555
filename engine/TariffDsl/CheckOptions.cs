namespace TariffDsl;

/// <summary>How to check a pack.</summary>
public sealed record CheckOptions
{
    /// <summary>The path by which messages name the pack's folder; by default the folder as it was given.</summary>
    public string? ShownAs { get; init; }

    /// <summary>Compiles the pack's C# functions, and runs none. If it is null, their code is not checked.</summary>
    public FunctionCompiler? Functions { get; init; }

    /// <summary>Stops the check, between two of its steps, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
