using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The wording of what can go wrong in adding up and rounding a line.</summary>
internal static class BalanceProblems
{
    public static Diagnostic NoUnitsToBear(LineRule line, string cell, decimal owed) =>
        Of(
            line,
            "TD0422",
            $"a cost with no units to bear it: {FormulaPrinter.Print(line.Recovers!.Body)} is {Numbers.Readable(owed)} "
                + $"for {cell}, and line {line.Declaration.Key} bills none of it",
            "add the missing units to the data, or correct the cost"
        );

    public static Diagnostic OutOfBalance(LineRule line, string cell, decimal owed, decimal recovered) =>
        Of(
            line,
            "TD0423",
            $"line {line.Declaration.Key} recovers {Numbers.Readable(recovered)} for {cell}, "
                + $"but {FormulaPrinter.Print(line.Recovers!.Body)} is {Numbers.Readable(owed)}",
            "look for shares that do not add up to 1, or a part of the cost with no units to bear it"
        );

    public static Diagnostic RoundedAlone(LineRule line, BoundPack pack) =>
        new(
            Severity.Warning,
            "TD0490",
            $"line {line.Declaration.Key} has rounding: exact, but the data may not hold every {pack.Party.Name}; "
                + $"each amount is rounded on its own, and may be {MinorUnit.Of(pack).Size} {pack.Currency} off",
            line.Span.Location,
            $"for the exact amounts, give the data of every {pack.Party.Name} in place of the totals"
        )
        {
            Section = line.Section.Label,
        };

    public static Diagnostic RowHasNoSides(LinePiece piece, DayRange side) =>
        Of(
            piece.Rule,
            "TD0491",
            $"{piece.Rule.Symbol.Name} is billed as one row for {PeriodText.Format(piece.Days)}, "
                + $"but a line that is split at a change needs it for {PeriodText.Format(side)}",
            "give the line that reads it on_change: prorate, first_day or last_day"
        );

    private static Diagnostic Of(LineRule line, string code, string message, string remedy) =>
        new(Severity.Error, code, message, line.Span.Location, remedy) { Section = line.Section.Label };
}
