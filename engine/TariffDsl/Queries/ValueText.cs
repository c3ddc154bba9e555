using System.Globalization;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>Writes a name's value in full.</summary>
internal static class ValueText
{
    private const int DeepestLook = 4;

    /// <summary>
    /// Every digit but a division's residue. Trailing zeros are dropped, except that a rounded rate keeps its places:
    /// 3.5220, not 3.522.
    /// </summary>
    public static string Of(BoundPack pack, Symbol symbol, decimal value) =>
        symbol.Type.Kind switch
        {
            TypeKind.Condition => OfCondition(value),
            TypeKind.Text => pack.Texts[(int)value],
            TypeKind.Time => new Day((int)value).ToString(),
            _ when PlacesOf(symbol, 0) is { } places && Math.Round(value, places) == value => value.ToString(
                $"F{places}",
                CultureInfo.InvariantCulture
            ),
            _ => Numbers.Exact(CutOff.MayBeIn(symbol) ? Residue.Settle(value) : value),
        };

    public static string OfCondition(decimal value) => value == 0 ? "no" : "yes";

    private static int? PlacesOf(Symbol symbol, int depth) =>
        depth < DeepestLook && symbol.Definitions[^1] is FormulaDefinition formula
            ? PlacesOf(formula.Formula.Body, depth)
            : null;

    private static int? PlacesOf(BoundExpression expression, int depth) =>
        expression switch
        {
            BoundCall { Function: Builtin.Round, Arguments: [_, BoundNumber { Value: > 0 and <= 28 } places] } => (int)
                places.Value,
            BoundIf choice => PlacesOf(choice.Then, depth) ?? PlacesOf(choice.Else, depth),
            BoundReference reference => PlacesOf(reference.Symbol, depth + 1),
            _ => null,
        };
}
