namespace TariffDsl.Tests.Reference;

/// <summary>The manual says that the run stops here.</summary>
internal sealed class RefusalException(string why) : Exception(why);
