namespace TariffDsl.Tests.Reference;

/// <summary>The manual says that the run stops here.</summary>
internal sealed class RefusalException(string why) : Exception(why)
{
    /// <summary>The rules themselves give no value. That stops a bill, but a listing only leaves the cell out.</summary>
    public bool IsUndefined { get; init; }
}
