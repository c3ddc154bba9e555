namespace TariffDsl;

/// <summary>Rules, data or a request that cannot give a result. Nothing partial has been produced.</summary>
public sealed class TariffException : Exception
{
    internal TariffException(Diagnostic diagnostic)
        : this([diagnostic]) { }

    internal TariffException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Every independent problem that was found.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
