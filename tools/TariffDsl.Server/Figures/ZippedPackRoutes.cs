using System.IO.Compression;
using TariffDsl.Server.Routing;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Figures;

/// <summary>
/// Opens an uploaded zip of packs, since a pack is read from a folder. Each entry becomes an upload, and so is held to
/// the uploads' names and limits.
/// </summary>
internal sealed class ZippedPackRoutes : IRoutes
{
    private static readonly Key Name = new("name", KeyKind.Text, "A zip among the uploaded tariffs.")
    {
        IsRequired = true,
    };

    public IEnumerable<Route> Routes =>
        [
            Route.Post(
                "/api/tariffs/unzip",
                "Replace an uploaded zip by a folder of its files, if it holds a pack.",
                Unzip
            ) with
            {
                Keys = [Name],
                IsLong = true,
            },
        ];

    private static Reply Unzip(ApiCall call)
    {
        var name = call.RequiredText(Name);
        var uploads = call.Workbench.Uploads;
        var zip = uploads
            .List()
            .FirstOrDefault(file => file.Kind == UploadKind.Tariffs && file.Name == name && IsZip(name))
            ?? throw ServerProblems.NotFound("uploaded zip of that name", "GET /api/uploads lists them");

        var holdsPack = TryUnpack(zip, call);
        if (holdsPack)
        {
            uploads.Remove(UploadKind.Tariffs, name);
        }

        return Reply.Json(new { HoldsPack = holdsPack });
    }

    private static bool TryUnpack(Upload zip, ApiCall call)
    {
        try
        {
            using var archive = ZipFile.OpenRead(Path.Join(call.Workbench.TempFolder, zip.Path));
            var entries = archive.Entries.Where(IsWanted).ToList();
            var holdsPack = entries.Exists(entry => StepsOf(entry)[^1] == RulePack.ManifestName);
            if (holdsPack)
            {
                AddAll(entries, folder: zip.Name[..^".zip".Length], call);
            }

            return holdsPack;
        }
        catch (InvalidDataException failure)
        {
            throw FigureProblems.DamagedZip(zip.Name, failure.Message);
        }
    }

    // A pack that lacks one of its files might still settle, so a failure leaves none of them.
    private static void AddAll(List<ZipArchiveEntry> entries, string folder, ApiCall call)
    {
        var uploads = call.Workbench.Uploads;
        uploads.Remove(UploadKind.Tariffs, folder);
        try
        {
            foreach (var entry in entries)
            {
                using var content = entry.Open();
                var name = string.Join('/', StepsOf(entry).Prepend(folder));
                uploads.Add(UploadKind.Tariffs, name, new FileContent(content, entry.Length), call.Cancellation);
            }
        }
        catch
        {
            uploads.Remove(UploadKind.Tariffs, folder);
            throw;
        }
    }

    private static bool IsZip(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>No folder, hidden file or addition of macOS. A name that leads elsewhere is kept, to be refused.</summary>
    private static bool IsWanted(ZipArchiveEntry entry) =>
        StepsOf(entry) is [.., not ""] steps && !steps.Any(step => step is "__MACOSX" or ['.', not '.', ..]);

    private static string[] StepsOf(ZipArchiveEntry entry) =>
        [.. entry.FullName.Split('/', '\\').Where(step => step != ".")];
}
