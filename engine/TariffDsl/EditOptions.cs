namespace TariffDsl;

/// <summary>How to open a pack for amending.</summary>
public sealed record EditOptions
{
    /// <summary>The path by which messages name the pack's folder; by default the folder as it was given.</summary>
    public string? ShownAs { get; init; }

    /// <summary>Whether the pack ships with a program, so that a draft of it can only be saved as a copy.</summary>
    public bool IsBuiltIn { get; init; }

    /// <summary>Compiles the pack's C# functions, and runs none. If it is null, their code is not checked.</summary>
    public FunctionCompiler? Functions { get; init; }
}
