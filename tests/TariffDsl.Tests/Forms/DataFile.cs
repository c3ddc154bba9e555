namespace TariffDsl.Tests.Forms;

internal sealed record DataFile(string Name, byte[] Bytes);
