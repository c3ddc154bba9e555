namespace TariffDsl.Binding;

/// <summary>
/// A cell that the table's formula may need more than once. Each use gets nodes of its own, since later stages tell
/// the parts of a formula apart by identity.
/// </summary>
internal sealed class TierCell(Func<BoundExpression> bind)
{
    private bool _isUsed;

    /// <summary>The nodes of its first use.</summary>
    public BoundExpression First { get; } = bind();

    public Place Place => First.Place;

    public BoundExpression Use()
    {
        if (_isUsed)
        {
            return bind();
        }

        _isUsed = true;
        return First;
    }
}

/// <summary>The cells of one row.</summary>
internal sealed record TierCells(Rules.YamlScalar? Name, TierCell? UpTo, BoundExpression Price);
