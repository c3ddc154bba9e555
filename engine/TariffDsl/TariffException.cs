namespace TariffDsl;

/// <summary>Rules, data or a request that cannot give a result. Nothing partial has been produced.</summary>
public sealed class TariffException : Exception
{
    /// <summary>A refusal for one reason.</summary>
    public TariffException(Diagnostic diagnostic)
        : this([diagnostic]) { }

    /// <summary>A refusal for several reasons.</summary>
    public TariffException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Every independent problem that was found.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
