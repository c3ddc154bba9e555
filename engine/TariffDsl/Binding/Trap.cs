namespace TariffDsl.Binding;

/// <summary>A rule that works as documented, but probably not as its editor meant.</summary>
/// <param name="Rule">The rule. A run that draws on it repeats the warning.</param>
/// <param name="Warning">What will happen, and what to write instead.</param>
internal sealed record Trap(Rule Rule, Diagnostic Warning)
{
    /// <summary>A trap's warning, as a strict pack reports it.</summary>
    public static Diagnostic AsError(Diagnostic warning) =>
        warning with
        {
            Severity = Severity.Error,
            Details = [.. warning.Details, "an error because pack.yaml has 'strict: true'"],
        };
}
