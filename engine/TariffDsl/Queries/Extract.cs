using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Queries;

/// <summary>A row of an extract: one of the party's own, one that is nobody's, or a market total.</summary>
internal sealed record ExtractedValue(Symbol Symbol, IReadOnlyList<string> Members, Extent Time, decimal Value);

internal sealed record ExtractedAttribute(DimensionAttribute Attribute, string Member, string Value);

/// <summary>The least data that reproduces one party's statement, which is also given.</summary>
internal sealed record Extract(
    string Party,
    IReadOnlyList<ExtractedValue> Values,
    IReadOnlyList<ExtractedAttribute> Attributes,
    Statement Statement
)
{
    /// <summary>
    /// False for a party that pays only fixed charges in some billing period, which then has to be listed.
    /// </summary>
    public bool HasOwnValues
    {
        get
        {
            var own = Values
                .Where(value => value.Symbol.Dimensions.Contains(Statement.Calculation.Pack.Party))
                .ToList();
            var periods = Statement
                .Lines.Where(line => !line.Piece.Rule.Symbol.IsSparse)
                .Select(line => line.Piece.Billed)
                .Distinct();
            if (own.Count == 0)
            {
                return false;
            }

            return !ExistsThroughout() || periods.All(period => own.Exists(value => value.Time.Days.Overlaps(period)));
        }
    }

    private bool ExistsThroughout()
    {
        var calculation = Statement.Calculation;
        var party = calculation.Data.MemberNamed(calculation.Pack.Party, Party);
        return calculation.Periods.All(period =>
            calculation.Supports.For(period).Members.Has(calculation.Pack.Party, party)
        );
    }
}
