namespace TariffDsl.Server;

/// <summary>A refusal with an HTTP status of its own. A plain <see cref="TariffException"/> is answered with 422.</summary>
internal sealed class RefusedRequestException(int status, Diagnostic diagnostic) : Exception(diagnostic.ToString())
{
    public int Status => status;

    public Diagnostic Diagnostic => diagnostic;
}
