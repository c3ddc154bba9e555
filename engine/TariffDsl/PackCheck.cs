namespace TariffDsl;

/// <summary>All that is wrong with a pack.</summary>
/// <param name="Folder">The pack's folder, as messages name it.</param>
/// <param name="Diagnostics">Its errors and warnings.</param>
/// <param name="Contents">What the pack holds; null if it has errors.</param>
public sealed record PackCheck(string Folder, IReadOnlyList<Diagnostic> Diagnostics, PackContents? Contents)
{
    /// <summary>How many of the diagnostics are errors.</summary>
    public int ErrorCount => Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>The counts in words, such as <c>0 errors, 2 warnings</c>.</summary>
    public string Tally =>
        $"{MessageText.Count(ErrorCount, "error")}, {MessageText.Count(Diagnostics.Count - ErrorCount, "warning")}";
}

/// <summary>How much a pack holds.</summary>
/// <param name="Name">The tariff's name.</param>
/// <param name="Sections">How many sections it has.</param>
/// <param name="Versions">How many versions they have in all.</param>
/// <param name="Formulas">How many formulas those versions state.</param>
public sealed record PackContents(string Name, int Sections, int Versions, int Formulas);
