using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Evaluation;

/// <summary>The wording of the work limit.</summary>
internal static class WorkProblems
{
    public static Diagnostic TooMuchWork(string formula, BoundExpression loop) =>
        new(
            Severity.Error,
            "TD0414",
            $"past the work limit: {formula} would take more than {Numbers.Count(Limits.LoopSteps, "step")} "
                + $"in one billing period, in {FormulaPrinter.Print(loop)}",
            loop.Place.Span.Location,
            "loops inside loops multiply, and an hourly formula is itself a loop over hours: "
                + "narrow a range, or give an inner loop a formula of its own with only the indexes that it needs"
        );
}
