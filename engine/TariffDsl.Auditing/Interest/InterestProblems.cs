using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Interest;

/// <summary>The wording of problems with interest.</summary>
internal static class InterestProblems
{
    public static TariffException DueBeforePaid(LocalDate due, LocalDate paid) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD0940",
                $"the due date, {Day.Of(due)}, is before the paid date, {Day.Of(paid)}",
                Remedy: "interest runs from the day after the first bill was paid through the day on which the adjustment is due"
            )
        );

    public static TariffException NotAnInterestPack(string folder, string lacking) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD0941",
                $"these rules cannot work out interest: they have no {lacking}",
                new SourceLocation(folder),
                "start from a copy of the built-in ones: tariff init DIR --from ferc-interest"
            )
        );
}
