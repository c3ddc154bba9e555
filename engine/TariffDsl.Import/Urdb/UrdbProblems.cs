namespace TariffDsl.Import.Urdb;

/// <summary>Why a record cannot become a pack.</summary>
internal static class UrdbProblems
{
    public static TariffException Unreadable(SourceLocation place, string reason) =>
        Refusal("TD0820", $"the record cannot be read: {reason}", place, "a record is one JSON object, in UTF-8");

    public static TariffException BadField(SourceLocation place, string field, string fault, string remedy) =>
        Refusal("TD0821", $"{PlainText.Of(field)} {fault}", place, remedy);

    public static TariffException Missing(SourceLocation place, string field, string reason) =>
        Refusal("TD0822", $"{field} is missing", place, reason);

    public static TariffException NoCharges(SourceLocation place) =>
        Refusal(
            "TD0823",
            "the record states no charge: it has no energyratestructure, and no demand, fixed or minimum charge",
            place,
            "fetch the record with detail=full, or write its rates in"
        );

    public static TariffException Foreign(SourceLocation place, string country) =>
        Refusal(
            "TD0824",
            $"country is '{country}', and the record does not name its currency",
            place,
            "remove the field to import its amounts as USD, then change the currency in the pack"
        );

    public static TariffException OutOfOrder(UrdbRecord earlier, UrdbRecord later) =>
        Refusal(
            "TD0825",
            $"{later.Label} supersedes {earlier.Label}, but its startdate is not later",
            later.Location,
            "correct the dates, or import the records as separate packs"
        );

    private static TariffException Refusal(string code, string message, SourceLocation place, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, place, remedy));
}
