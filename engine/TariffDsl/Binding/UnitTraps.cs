namespace TariffDsl.Binding;

internal static class UnitTraps
{
    public static IEnumerable<Trap> Find(BoundPack pack, IReadOnlyList<Symbol> order) => [];
}
