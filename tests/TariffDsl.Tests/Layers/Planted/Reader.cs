namespace TariffDsl.Tests.Layers.Planted.Early;

/// <summary>A use against the flow, hidden in a lambda, for <see cref="LayeringTests"/> to find.</summary>
internal static class Reader
{
    public static Func<string> Read() => () => Late.Writer.Write();
}
