using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// <c>billed(Name[c,P])</c>: the rows that the statement shows for a name. It rests on all that the name rests on, and
/// has its unit, so it is a reference wherever its value is not needed.
/// </summary>
internal sealed class BoundBilled(
    Place place,
    Place namePlace,
    Symbol symbol,
    IReadOnlyList<BoundExpression> members,
    BoundExpression time
) : BoundReference(place, namePlace, symbol, members, time, timeIsWritten: true)
{
    public const string Word = "billed";

    public Grain Grain => Time.Type.Grain;

    public IEnumerable<BoundExpression> WrittenMembers => Members.Where(member => member is not BoundEveryMember);

    public override IEnumerable<BoundExpression> Children => [.. WrittenMembers, Time];
}

/// <summary>Stands for an index that <c>billed</c> leaves out, since the statement adds over it.</summary>
internal sealed class BoundEveryMember(Place place, Dimension dimension)
    : BoundExpression(place, BoundType.Member(dimension));
