namespace TariffDsl.Binding;

internal static class FormulaTraps
{
    public static IEnumerable<Trap> Find(BoundPack pack) => [];
}
