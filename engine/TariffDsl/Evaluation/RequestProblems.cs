using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Evaluation;

/// <summary>The wording of every problem with what a run was asked for (TD045x).</summary>
internal static class RequestProblems
{
    public static TariffException BadPeriod(string text) =>
        Error(
            "TD0450",
            $"'{text}' is not a period",
            "write 2030, 2030-Q4, 2030-11 or 2030-11-03..2030-11-09, "
                + $"in the years {Limits.FirstYear} to {Limits.LastYear}"
        );

    public static TariffException LongPeriod(string text) =>
        Error("TD0450", $"past a limit: '{text}' is longer than {Limits.PeriodYears} years", "run it in parts");

    public static TariffException Unknown(string what, string name, IEnumerable<string> known) =>
        Error("TD0451", $"unknown {what} '{name}'", Spelling.Suggest(name, known, Choices(known)));

    public static TariffException BadSetting(string name, string reason, string remedy) =>
        Error("TD0452", $"cannot set {name}: {reason}", remedy);

    public static TariffException NotAnIndex(string name, string owner, IEnumerable<string> indexes) =>
        Error("TD0453", $"{owner} cannot be narrowed by '{name}'", Spelling.Suggest(name, indexes, Choices(indexes)));

    public static TariffException BadTime(string grain, string text, string example) =>
        Error("TD0453", $"'{text}' is not a time of the kind '{grain}'", $"write it like {example}");

    public static TariffException OtherPacksData(BoundPack pack) =>
        Error(
            "TD0454",
            $"this data was not read for this copy of '{pack.Name}'",
            "load the data again with the pack that settles it"
        );

    private static string Choices(IEnumerable<string> known)
    {
        const int MostShown = 12;
        var names = known.Distinct().Take(MostShown + 1).ToList();
        if (names.Count == 0)
        {
            return "there is nothing to choose from";
        }

        var shown = string.Join(", ", names.Take(MostShown));
        return names.Count > MostShown ? $"choose from {shown} and others" : $"choose from {shown}";
    }

    private static TariffException Error(string code, string message, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, Remedy: remedy));
}
