namespace TariffDsl.Tests.Layers.Planted.Late;

/// <summary>Uses an earlier folder, as it may.</summary>
internal static class Writer
{
    public static string Write() => Early.Reader.Read().Method.Name;
}
