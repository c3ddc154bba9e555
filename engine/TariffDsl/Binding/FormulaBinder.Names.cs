using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// Names: indexes in scope, and references to inputs, parameters and formulas.
internal sealed partial class FormulaBinder
{
    /// <summary>A name at its own indexes, as a line or a bare <c>recovers</c> means it.</summary>
    public BoundFormula BindAtOwnIndexes(Symbol symbol)
    {
        var span = Place.Whole(_source).Part;
        var indexes = symbol
            .Dimensions.Select(dimension => dimension.Index)
            .Concat(symbol.Grain is { } grain ? [grain.Letter()] : []);
        return Bind(
            new NameSyntax(
                new Token(symbol.Name, span),
                [.. indexes.Select(index => new NameSyntax(new Token(index, span), [], span))],
                span
            ),
            BoundType.Number
        );
    }

    private BoundExpression BindName(NameSyntax syntax)
    {
        var name = syntax.Name.Text;
        if (syntax.Indexes.Count == 0 && FindIndex(name, At(syntax)) is { } index)
        {
            return index;
        }

        if (_pack.Find(name) is { Kind: SymbolKind.Input or SymbolKind.Value } symbol)
        {
            return BindReference(syntax, symbol);
        }

        if (_brokenNames.Contains(name) || !_reportedNames.Add(name))
        {
            return new BoundError(At(syntax));
        }

        var (at, isTime) = (At(syntax.Name).Span, Grains.FromLetter(name) is not null);
        if (isTime || _pack.DimensionIndexed(name) is not null)
        {
            LacksAnIndex = true;
            _unboundIndexes.Add(syntax.Name);
            return Fail(syntax, BindingProblems.IndexNotInScope(at, name, isTime));
        }

        var values = _pack
            .Symbols.Where(known => known.Kind is SymbolKind.Input or SymbolKind.Value)
            .Select(known => known.Name);
        return Fail(
            syntax,
            _pack.Find(name) is { } other ? BindingProblems.NotAValue(at, other)
                : _pack.Dimensions.Any(dimension => dimension.StatedMembers.Contains(name))
                    ? BindingProblems.UnquotedMember(at, name)
                : name is [>= 'a' and <= 'z']
                || _pack.DimensionNamed(name) is not null
                || Grains.FromNoun(name) is not null
                    ? BindingProblems.UnknownIndex(at, name, _pack)
                : BindingProblems.UnknownName(at, name, values.Concat(_scope.Select(variable => variable.Name)))
        );
    }

    // A time letter that is not in scope is the step that holds the formula's own time, or failing that the innermost loop's.
    private BoundExpression? FindIndex(string name, Place place)
    {
        if (_scope.FindLast(variable => variable.Name == name) is { } named)
        {
            return new BoundVariable(place, named);
        }

        if (Grains.FromLetter(name) is not { } grain)
        {
            return null;
        }

        var finer = _scope.FindAll(variable => variable.IsTime && variable.Type.Grain.NestsIn(grain));
        var source = finer.Contains(_time)
            ? finer.FindLast(variable => variable.Name == _time.Name)
            : finer.LastOrDefault();
        return source is null ? null : Enclosing(place, new BoundVariable(place, source), grain, isImplied: true);
    }

    private static BoundExpression Enclosing(Place place, BoundExpression time, Grain grain, bool isImplied) =>
        time.Type.Grain == grain ? time : new BoundEnclosingTime(place, time, grain, isImplied);

    private BoundExpression BindReference(NameSyntax syntax, Symbol symbol)
    {
        var indexes = syntax.Indexes.Select(BindAny).ToList();
        var timeIsWritten = indexes.Count == symbol.Dimensions.Count + 1;
        if (indexes.Exists(IsBroken))
        {
            return new BoundError(At(syntax));
        }

        var members = symbol.Dimensions.Zip(indexes, AsMember).ToList();
        var time =
            !timeIsWritten ? new BoundVariable(At(syntax), _time)
            : symbol.Grain == Grain.Year ? AsYear(indexes[^1])
            : indexes[^1];
        if (members.Exists(IsBroken))
        {
            return new BoundError(At(syntax));
        }

        var countFits = timeIsWritten || (indexes.Count == symbol.Dimensions.Count && symbol.Grain is null);
        if (
            !countFits
            || time.Type.Kind != TypeKind.Time
            || !members.Select(member => member.Type.Dimension).SequenceEqual(symbol.Dimensions)
        )
        {
            return _brokenNames.Contains(symbol.Name)
                ? new BoundError(At(syntax))
                : Fail(syntax, BindingProblems.WrongIndexes(At(syntax).Span, symbol));
        }

        return symbol.Grain is { } own && !own.NestsIn(time.Type.Grain) && !time.Type.Grain.NestsIn(own)
            ? Fail(
                syntax,
                BindingProblems.DoesNotNest(time.Place.Span, Grain.Week, own == Grain.Week ? time.Type.Grain : own)
            )
            : new BoundReference(At(syntax), At(syntax.Name), symbol, members, time, timeIsWritten);
    }

    private BoundExpression AsMember(Dimension dimension, BoundExpression index)
    {
        if (index is not BoundText text)
        {
            return index;
        }

        if (!dimension.Allows(text.Value))
        {
            _problems.Add(BindingProblems.UnknownMember(text.Place.Span, text.Value, dimension));
            return new BoundError(text.Place);
        }

        dimension.StatedMembers.Add(text.Value);
        return new BoundText(text.Place, text.Value, BoundType.Member(dimension));
    }
}
