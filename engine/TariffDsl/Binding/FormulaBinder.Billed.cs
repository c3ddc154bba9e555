using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// billed(Name[c,P]). Whether a line bills the name is for BilledChecker to say, once the lines are bound.
internal sealed partial class FormulaBinder
{
    private bool IsBilledCall(CallSyntax syntax) =>
        syntax.Name.Text == BoundBilled.Word && _pack.Find(BoundBilled.Word) is not { Kind: SymbolKind.Function };

    private BoundExpression BindBilled(CallSyntax syntax)
    {
        if (syntax.Arguments is not [NameSyntax read])
        {
            return FailWithUsage(syntax, $"billed(Name[{_pack.Party.Index},P]), with one name that a line bills");
        }

        if (_pack.Find(read.Name.Text) is not { Kind: SymbolKind.Input or SymbolKind.Value } symbol)
        {
            return IsBroken(BindName(read)) ? new BoundError(At(syntax)) : FailAsNotBilled(syntax, read);
        }

        var indexes = read.Indexes.Select(BindAny).ToList();
        if (indexes.Exists(IsBroken) || _brokenNames.Contains(symbol.Name))
        {
            return new BoundError(At(syntax));
        }

        if (symbol.Grain is null || !symbol.Dimensions.Contains(_pack.Party))
        {
            return FailAsNotBilled(syntax, read);
        }

        return BindBilledAt(syntax, read, symbol, indexes);
    }

    private BoundExpression BindBilledAt(
        CallSyntax syntax,
        NameSyntax read,
        Symbol symbol,
        List<BoundExpression> indexes
    )
    {
        var endsInTime = indexes is [_, .., { Type.Kind: TypeKind.Time }];
        var members = endsInTime ? RowMembers(At(read), symbol, indexes[..^1]) : null;
        if (members is null)
        {
            return Fail(syntax, LineProblems.NotARow(At(read).Span, symbol, _pack.Party));
        }

        var time = indexes[^1];
        if (time.Type.Grain < Grain.Period)
        {
            return Fail(syntax, LineProblems.NoRowsFor(time.Place.Span, symbol, time.Type.Grain, _pack.Party));
        }

        return members.Exists(IsBroken)
            ? new BoundError(At(syntax))
            : new BoundBilled(At(syntax), At(read.Name), symbol, members, time);
    }

    /// <summary>A member for each of the name's dimensions; null unless they are the party and at most one more.</summary>
    private List<BoundExpression>? RowMembers(Place place, Symbol symbol, List<BoundExpression> written)
    {
        // Quoted text could be a member of any dimension, so those that the name's lines are itemized by come first.
        var items = symbol.Dimensions.Where(dimension => IsItemOf(symbol, dimension)).Union(symbol.Dimensions);
        var candidates = items.Select(item => RowDimensions(symbol, item));
        if (candidates.FirstOrDefault(dimensions => AreMembersOf(dimensions, written)) is not { } row)
        {
            return null;
        }

        return [.. symbol.Dimensions.Select(MemberOf)];

        BoundExpression MemberOf(Dimension dimension) =>
            row.Contains(dimension)
                ? AsMember(dimension, written[row.IndexOf(dimension)])
                : new BoundEveryMember(place, dimension);
    }

    private bool IsItemOf(Symbol symbol, Dimension dimension) =>
        _pack.Lines.Exists(line =>
            line.Declaration.Amount.Text.Trim() == symbol.Name
            && (line.Declaration.Item == dimension.Name || line.Declaration.Item == dimension.Index)
        );

    private List<Dimension> RowDimensions(Symbol symbol, Dimension item) =>
        [.. symbol.Dimensions.Where(dimension => dimension == _pack.Party || dimension == item)];

    private static bool AreMembersOf(List<Dimension> dimensions, List<BoundExpression> written) =>
        dimensions.Count == written.Count && dimensions.Zip(written, CanBeMember).All(fits => fits);

    private static bool CanBeMember(Dimension dimension, BoundExpression index) =>
        index is BoundText || index.Type.Dimension == dimension;

    private BoundError FailAsNotBilled(CallSyntax syntax, NameSyntax read) =>
        Fail(syntax, LineProblems.NotBilled(At(read.Name).Span, read.Name.Text));
}
