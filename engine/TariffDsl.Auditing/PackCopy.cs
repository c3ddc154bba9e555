using TariffDsl.Auditing.Keeping;

namespace TariffDsl;

/// <summary>Makes a copy of a pack that may be changed, as one of a built-in pack must be.</summary>
public static class PackCopy
{
    /// <summary>The folder that a copy would go in. Nothing is written.</summary>
    /// <param name="parent">The folder in which the copy's own folder is made.</param>
    /// <param name="name">That folder's name: letters, digits, <c>-</c>, <c>_</c> and <c>.</c>.</param>
    /// <exception cref="TariffException">The name is not plain, or is taken.</exception>
    public static string PlaceFor(string parent, string name) => NewFolder.In(parent, name).Target;

    /// <summary>Copies a pack with its golden cases, whole or not at all, and gives the new folder's full path.</summary>
    /// <param name="packFolder">The pack.</param>
    /// <param name="parent">The folder in which the copy's own folder is made.</param>
    /// <param name="name">That folder's name: letters, digits, <c>-</c>, <c>_</c> and <c>.</c>.</param>
    /// <exception cref="TariffException">The name is not plain or is taken, or the copy cannot be written.</exception>
    public static string Write(string packFolder, string parent, string name)
    {
        var folder = NewFolder.In(parent, name);
        folder.Write(stagedIn: parent, staged =>
        {
            foreach (var file in NewPack.CopyOf(packFolder))
            {
                File.WriteAllBytes(NewFolder.RoomFor(staged, file.Path), file.Content.Span);
            }
        });
        return folder.Target;
    }
}
