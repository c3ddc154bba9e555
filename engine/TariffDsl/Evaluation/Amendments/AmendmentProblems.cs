using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The wording of what a change inside a billing period stops.</summary>
internal static class AmendmentProblems
{
    private const string CannotSplitCode = "TD0421";
    private const string Choices = "on_change: prorate, first_day or last_day";

    public static Diagnostic CannotSplit(Amendment amendment, string reason)
    {
        var rule = RuleOf(amendment);
        var subject = rule is LineRule line ? $"line {line.Declaration.Key}" : amendment.Symbol.Name;
        var message =
            $"{subject} changes on {amendment.FirstChange}, inside {PeriodText.Format(amendment.Window)}, "
            + $"and cannot be split there: {reason}";
        return new Diagnostic(Severity.Error, CannotSplitCode, message, rule.Span.Location, RemedyFor(amendment))
        {
            Section = rule.Section.Label,
        };
    }

    /// <param name="amendment">The change.</param>
    /// <param name="members">Whose figures these are.</param>
    /// <param name="pin">The one version that gave them; null if each day had its own.</param>
    /// <param name="sides">The sum of the sides.</param>
    /// <param name="whole">The amount for the whole time.</param>
    public static Diagnostic SidesDoNotAddUp(
        Amendment amendment,
        string members,
        Pin? pin,
        decimal sides,
        decimal whole
    )
    {
        var rules = pin is null ? "as the formula is written" : $"under the rules of {pin.Day} alone";
        var amount = members.Length > 0 ? $"{amendment.Symbol.Name} for {members}" : amendment.Symbol.Name;
        var figures =
            $"{rules}, {amount} is {Numbers.Readable(whole)} for the whole period, "
            + $"but {Numbers.Readable(sides)} side by side";
        const string Reason = "its sides do not add up to the whole, as with a fee, tier, cap, peak or average";
        return CannotSplit(amendment, Reason) with { Details = [figures] };
    }

    public static Diagnostic HasNoSides(Amendment amendment) =>
        new(
            Severity.Error,
            CannotSplitCode,
            $"{amendment.Symbol.Name} is settled for the whole of {PeriodText.Format(amendment.Window)} "
                + $"(on_change: {amendment.Way.Word()}), but a line that is split at a change needs it for one side",
            RuleOf(amendment).Span.Location,
            $"give the line that reads it {Choices} too"
        );

    /// <summary>A failure that only the change brings about, with the editor's way out.</summary>
    public static Diagnostic WithChoices(Diagnostic failure, Amendment amendment)
    {
        if (failure.Code == CannotSplitCode)
        {
            return failure;
        }

        var remedy = RemedyFor(amendment);
        if (failure.Code == RunProblems.TwoVersionsCode)
        {
            return failure with { Remedy = remedy };
        }

        var change = $"the rules behind {amendment.Symbol.Name} change on {amendment.FirstChange}";
        return failure with { Details = [.. failure.Details, $"{change}; to settle it whole, {remedy}"] };
    }

    public static Diagnostic Forecast(
        Amendment amendment,
        LineRule line,
        SourceSpan version,
        string reason,
        bool isSure
    ) =>
        new(
            Severity.Warning,
            "TD0427",
            $"this version starts inside {PeriodText.Format(amendment.Window)}, and {(isSure ? "will" : "may")} stop "
                + $"line {line.Declaration.Key} then: {reason}",
            version.Location,
            $"give that line {Choices}"
        )
        {
            Details = [$"the line is at {line.Span.Location}"],
        };

    private static string RemedyFor(Amendment amendment) =>
        RuleOf(amendment) is LineRule ? $"give its line {Choices}" : $"give the line that reads it {Choices}";

    private static Rule RuleOf(Amendment amendment)
    {
        var line = amendment.Sides.LastOrDefault(side => side.Line is not null)?.Line;
        return line ?? (Rule?)amendment.Symbol.On(amendment.Window.Last) ?? amendment.Symbol.Definitions[^1];
    }
}
