namespace TariffDsl.Tests.Fuzzing;

/// <summary>An input was refused, but not in a way that its author could act on.</summary>
internal sealed class BadRefusalException(string code, string message) : Exception(message)
{
    public string Code => code;
}
