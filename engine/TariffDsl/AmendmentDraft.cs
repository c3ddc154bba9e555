using TariffDsl.Binding;
using TariffDsl.Editing;

namespace TariffDsl;

/// <summary>An amendment that has been made in memory and checked. Nothing is written until it is saved.</summary>
public sealed class AmendmentDraft
{
    private readonly OpenedPack _opened;

    internal AmendmentDraft(OpenedPack opened, ProposedAmendment amendment)
    {
        _opened = opened;
        Amendment = amendment;
    }

    /// <summary>What was asked for.</summary>
    public ProposedAmendment Amendment { get; }

    /// <summary>All that <c>tariff check</c> would refuse, and the warnings and notes that the amendment brings.</summary>
    public IReadOnlyList<DraftProblem> Problems { get; internal init; } = [];

    /// <summary>The rules without the amendment.</summary>
    public RulePack Before => field ??= new RulePack(_opened.Bound);

    /// <summary>The rules with the amendment; null if one of the <see cref="Problems"/> is an error.</summary>
    public RulePack? After => Drafted is null ? null : field ??= new RulePack(Drafted);

    /// <summary>The files that change; empty if the amendment could not be written down at all.</summary>
    public IReadOnlyList<DraftedFile> Files { get; internal init; } = [];

    /// <summary>Each change's old and new text, in the order given; empty if <see cref="Files"/> is.</summary>
    public IReadOnlyList<DraftedValue> Values { get; internal init; } = [];

    /// <summary>Whether the section has a version with a later date.</summary>
    public bool IsRetroactive { get; internal init; }

    /// <summary>The <see cref="EditablePack.Fingerprint"/> of the files that it was drafted from.</summary>
    public string Fingerprint => _opened.Files.Fingerprint;

    internal BoundPack? Drafted { get; init; }

    /// <summary>Compares the rules with and without the amendment, for a redline or an impact.</summary>
    /// <exception cref="TariffException">The draft has errors.</exception>
    public RuleComparison Compare(CompareOptions options) =>
        RuleComparison.Between(
            new ComparedRules(Before, "current rules"),
            new ComparedRules(RequireSound(), "draft"),
            options
        );

    /// <summary>Writes the amendment into the pack's folder, whole or not at all.</summary>
    /// <param name="fingerprint">The <see cref="Fingerprint"/> of the files that the editor was shown.</param>
    /// <exception cref="TariffException">
    /// The draft has errors, the pack is built in, a rule file has changed on disk, or the file cannot be written.
    /// </exception>
    public void Save(string fingerprint)
    {
        RequireSound();
        new DraftSaver(_opened, Files.Single()).Save(fingerprint);
    }

    /// <summary>Writes a copy of the pack, with its golden cases and the amendment, whole or not at all.</summary>
    /// <param name="folder">A new or empty folder, outside the pack.</param>
    /// <exception cref="TariffException">
    /// The draft has errors, a rule file has changed on disk, or the folder is in use or cannot be written.
    /// </exception>
    public void SaveCopy(string folder)
    {
        RequireSound();
        new DraftSaver(_opened, Files.Single()).SaveCopy(folder);
    }

    /// <summary>The files that <see cref="SaveCopy"/> would write, for an archive.</summary>
    /// <exception cref="TariffException">The draft has errors, or a rule file has changed on disk.</exception>
    public IReadOnlyList<NewPackFile> CopyFiles()
    {
        RequireSound();
        return new DraftSaver(_opened, Files.Single()).CopyFiles();
    }

    /// <summary>The rules with the amendment.</summary>
    /// <exception cref="TariffException">The draft has errors, which the exception lists.</exception>
    public RulePack RequireSound()
    {
        var errors = Problems.Select(problem => problem.Diagnostic).Where(found => found.Severity == Severity.Error);
        return After ?? throw new TariffException([.. errors]);
    }
}

/// <summary>A message about a draft.</summary>
/// <param name="Diagnostic">The message. A place in the section's file is in the drafted text.</param>
/// <param name="Change">The place, from 0, of the change that caused it; null if no one change did.</param>
/// <param name="Column">Where in that change's text, from 1; 0 for its name, or for the change as a whole.</param>
/// <param name="Length">How many characters of the text are meant.</param>
public sealed record DraftProblem(Diagnostic Diagnostic, int? Change = null, int Column = 0, int Length = 0);

/// <summary>A rule file that a draft changes. The texts have the file's own line ends, and no byte-order mark.</summary>
/// <param name="Path">Its path within the pack's folder, with <c>/</c> between names.</param>
/// <param name="Before">Its text on disk.</param>
/// <param name="After">Its text with the amendment.</param>
public sealed record DraftedFile(string Path, string Before, string After);

/// <summary>What one change does on the amendment's date.</summary>
/// <param name="Name">The value's name, as <see cref="AmendableValue"/> gives it.</param>
/// <param name="Before">The text that was in force; empty for a new cell.</param>
/// <param name="After">The new text, with its unit; empty for a cell that is taken out.</param>
public sealed record DraftedValue(string Name, string Before, string After);
