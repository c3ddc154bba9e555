using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Interest;

/// <summary>The wording of problems with interest.</summary>
internal static class InterestProblems
{
    /// <summary>The note by which a listing says that it left out values that the rules call undefined.</summary>
    public const string LeftUndefinedCode = "TD0440";

    public static Diagnostic MissingRate(Diagnostic missingData, string ratesFile, LocalDate due) =>
        new(
            Severity.Error,
            "TD0942",
            $"cannot work out interest: {missingData.Message}",
            new SourceLocation(ratesFile),
            missingData.Remedy
        )
        {
            Details = [$"interest runs from the day after payment through {Day.Of(due)}"],
        };

    public static TariffException Undefined(Diagnostic note) =>
        new(
            new Diagnostic(
                Severity.Error,
                "TD0943",
                $"the interest rules give some amounts no interest: {note.Message}",
                Remedy: "make Interest a number for every amount, with 0 where none is due"
            )
        );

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
