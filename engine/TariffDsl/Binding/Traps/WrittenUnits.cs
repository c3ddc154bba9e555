using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Reads a unit as its editor wrote it, with the words that make no difference to a figure.</summary>
internal static class WrittenUnits
{
    public static string Of(BoundNumber number) =>
        FormulaPrinter.Print(number).TrimStart("0123456789._ ".ToCharArray());

    public static string Of(Symbol symbol) =>
        symbol.Definitions[0] switch
        {
            InputDefinition input => input.UnitText,
            ParameterDefinition parameter => parameter.UnitText,
            _ => "",
        };

    /// <summary>The length of time that a word such as <c>months</c> names, if any.</summary>
    public static Grain? TimeNamed(string word) => word == "h" ? Grain.Hour : Grains.FromNoun(word.TrimEnd('s'));

    public static bool NamesATime(string unit) =>
        unit.Split(['/', '*', '-', '·'], StringSplitOptions.TrimEntries).Any(word => TimeNamed(word) is not null);
}
