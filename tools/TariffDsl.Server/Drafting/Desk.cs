using System.Runtime.CompilerServices;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Drafting;

/// <summary>What one server keeps between drafts, and the only way in which it writes to its pack.</summary>
internal sealed class Desk
{
    private static readonly ConditionalWeakTable<Workbench, Desk> Desks = [];

    private readonly Workbench _workbench;
    private readonly Lock _opening = new();
    private readonly Lock _writing = new();
    private PackPlace? _openedPlace;
    private EditablePack? _opened;

    private Desk(Workbench workbench) => _workbench = workbench;

    /// <summary>The folder in which a copy of a built-in pack gets a folder of its own.</summary>
    public string WorkingFolder { get; set; } = Environment.CurrentDirectory;

    /// <summary>The pack as it is on disk now. It is the same object until a rule file changes.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public EditablePack Pack
    {
        get
        {
            lock (_opening)
            {
                var place = _workbench.Place;
                _opened = place == _openedPlace ? _opened!.Refreshed() : Open(place);
                _openedPlace = place;
                return _opened;
            }
        }
    }

    public static Desk Of(Workbench workbench) => Desks.GetValue(workbench, owner => new Desk(owner));

    /// <summary>Saves into the pack or, if that is built in, into a copy, which is served from then on.</summary>
    /// <param name="amendment">What to save.</param>
    /// <param name="fingerprint">That of the rule files when the draft began.</param>
    /// <param name="copyName">The name of the copy's folder; null unless the pack is built in.</param>
    public AmendmentDraft Save(ProposedAmendment amendment, string fingerprint, string? copyName)
    {
        lock (_writing)
        {
            // Before the draft is judged: the new files may be why it is no longer sound.
            var pack = Pack;
            if (pack.Fingerprint != fingerprint)
            {
                throw DraftingProblems.ChangedOnDisk();
            }

            var draft = pack.Draft(amendment);
            if (copyName is not null)
            {
                SaveCopy(draft, copyName);
                return draft;
            }

            RequireOwnPack("give 'folder', the name of a new folder for the copy");
            draft.Save(fingerprint);
            _workbench.Open(_workbench.Place);
            return draft;
        }
    }

    /// <summary>Copies the built-in pack as it is, and serves the copy from then on.</summary>
    public void Copy(string name)
    {
        lock (_writing)
        {
            RequireMayCopy();
            Serve(PackCopy.Write(_workbench.Place.Folder, WorkingFolder, name), name);
        }
    }

    public KeptCase Keep(CaseToKeep wanted)
    {
        RequireOwnPack("make a copy first, with POST /api/pack/copy");
        return _workbench.Pack.Keep(_workbench.Place.Folder, wanted);
    }

    private EditablePack Open(PackPlace place)
    {
        var options = new EditOptions
        {
            ShownAs = place.ShownAs,
            IsBuiltIn = place.IsBuiltIn,
            Functions = _workbench.Options.FunctionChecker,
        };
        return EditablePack.Open(place.Folder, options);
    }

    private void SaveCopy(AmendmentDraft draft, string name)
    {
        RequireMayCopy();
        var folder = PackCopy.PlaceFor(WorkingFolder, name);
        draft.SaveCopy(folder);
        Serve(folder, name);
    }

    private void Serve(string folder, string name) => _workbench.Open(new PackPlace(folder, name));

    private void RequireOwnPack(string remedy)
    {
        if (_workbench.Place.IsBuiltIn)
        {
            throw DraftingProblems.BuiltIn(remedy);
        }
    }

    private void RequireMayCopy()
    {
        // So requests can make at most one folder outside the pack.
        if (!_workbench.Place.IsBuiltIn)
        {
            throw DraftingProblems.NotBuiltIn(_workbench.Place.ShownAs);
        }

        var parent = FolderTree.RealPath(WorkingFolder);
        if (_workbench.Options.Data.FirstOrDefault(HoldsCopy) is { } data)
        {
            throw DraftingProblems.CopyAmongData(data);
        }

        bool HoldsCopy(string path) => FolderTree.IsWithin(parent, FolderTree.RealPath(Path.GetFullPath(path)));
    }
}
