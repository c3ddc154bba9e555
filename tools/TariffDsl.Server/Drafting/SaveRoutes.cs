using TariffDsl.Reports;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Drafting;

/// <summary>The routes that write: an amendment, a copy of a built-in pack, and a golden case.</summary>
internal sealed class SaveRoutes : IRoutes
{
    private static readonly Key Fingerprint = new(
        "fingerprint",
        KeyKind.Text,
        "What /api/amend/section or /api/amend/draft gave when the draft began. If the files differ now, 409."
    )
    {
        IsRequired = true,
    };
    private static readonly Key Folder = new(
        "folder",
        KeyKind.Text,
        "For a built-in pack: a plain name for the copy's folder, which is made in the server's working folder."
    );
    private static readonly Key Name = new("name", KeyKind.Text, "A plain name for the case's folder under tests.")
    {
        IsRequired = true,
    };
    private static readonly Key About = new("about", KeyKind.Text, "What the case shows, and how it was checked.");

    public IEnumerable<Route> Routes =>
        [
            Route.Get("/api/pack/place", "Say where the pack lies, and whether it is built in.", Place),
            Route.Post("/api/pack/copy", "Copy the built-in pack, and serve the copy from now on.", Copy) with
            {
                Keys = [Folder with { IsRequired = true }],
            },
            Route.Post("/api/amend/save", "Write an amendment into the pack, or a built-in pack's copy.", Save) with
            {
                Keys = [.. DraftKeys.All, Fingerprint, Folder],
            },
            Route.Post("/api/cases", "Keep a statement as a golden case, with a copy of its data.", Keep) with
            {
                Keys = [Name, About, .. RunKeys.All],
                IsLong = true,
            },
        ];

    private static Reply Place(ApiCall call) => Reply.Json(PlaceOf(call));

    private static Reply Copy(ApiCall call)
    {
        Desk.Of(call.Workbench).Copy(call.RequiredText(Folder));
        return Place(call);
    }

    private static Reply Save(ApiCall call)
    {
        try
        {
            var desk = Desk.Of(call.Workbench);
            var draft = desk.Save(call.Amendment(), call.RequiredText(Fingerprint), call.Text(Folder));
            return Reply.Json(new { Pack = PlaceOf(call), Files = draft.Files.Select(file => file.Path) });
        }
        catch (TariffException refusal) when (refusal.Diagnostics[0].Code == DraftingProblems.ChangedOnDiskCode)
        {
            throw DraftingProblems.Conflict(refusal.Diagnostics[0]);
        }
    }

    private static Reply Keep(ApiCall call)
    {
        var data = call.DataChoice();
        if (data.Corrections.Count > 0)
        {
            throw DraftingProblems.CorrectionsInCase();
        }

        var run = call.RunOptions() with { Progress = call.Stage("Working") };
        var wanted = new CaseToKeep(call.RequiredText(Name), data.Paths, run)
        {
            About = call.Text(About),
            CyclesPath = data.CyclesPath,
        };
        var kept = Desk.Of(call.Workbench).Keep(wanted);
        return call.Answer("case", (format, stream) => Report.Write(kept, format, stream));
    }

    private static PlaceAnswer PlaceOf(ApiCall call)
    {
        var workbench = call.Workbench;
        return new PlaceAnswer(
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(workbench.Place.Folder)),
            workbench.Place.IsBuiltIn,
            Desk.Of(workbench).WorkingFolder,
            HasData: workbench.DataPaths.Count > 0,
            CaseToKeep.MostDataBytes
        );
    }

    private sealed record PlaceAnswer(
        string Folder,
        bool BuiltIn,
        string WorkingFolder,
        bool HasData,
        long CaseDataBytes
    );
}
