using NodaTime;
using TariffDsl.Editing;

namespace TariffDsl;

/// <summary>
/// A pack's folder as it was when it was opened, from which amendments are drafted in memory. It never changes, and
/// any number of threads may use it at once. Keep it between drafts, which then read only the file that they change.
/// </summary>
public sealed class EditablePack
{
    private readonly OpenedPack _opened;

    private EditablePack(OpenedPack opened) => _opened = opened;

    /// <summary>The rules as they were read.</summary>
    public RulePack Pack => field ??= new RulePack(_opened.Bound);

    /// <summary>A hash of every rule file's path and bytes.</summary>
    public string Fingerprint => _opened.Files.Fingerprint;

    /// <summary>Reads the folder that holds a <c>pack.yaml</c>. None of its C# functions is run.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public static EditablePack Open(string folder, EditOptions options) => new(new OpenedPack(folder, options));

    /// <summary>This pack if no rule file has changed on disk, or else the folder opened again.</summary>
    /// <exception cref="TariffException">The rules now have errors.</exception>
    public EditablePack Refreshed() =>
        RuleFiles.Read(_opened.Folder).Fingerprint == Fingerprint ? this : Open(_opened.Folder, _opened.Options);

    /// <summary>Lists what can be amended in a section, as it stands on a date.</summary>
    /// <exception cref="TariffException">There is no such section.</exception>
    public AmendableSection Amendable(string section, LocalDate date) =>
        AmendableLister.List(Pack.Bound, section, date);

    /// <summary>Drafts an amendment, and writes nothing. What is wrong with it is in the draft, and is not thrown.</summary>
    public AmendmentDraft Draft(ProposedAmendment amendment) => new Drafter(_opened, amendment).Draft();
}
